using CellFormation.Data.Columns;
using CellFormation.Syntax;

namespace CellFormation.Data.Times;

/// <summary>Which columns of a routing table give the operations' times.</summary>
internal sealed record TimeMap(IReadOnlyList<TimeSource> Sources)
{
    public int? Lot { get; private init; }

    public int? BaseQuantity { get; private init; }

    /// <summary>The column that says whether a time is for a piece or for a lot.</summary>
    public int? Basis { get; private init; }

    /// <summary>In a log with a row for each start and each end, both are the one column of timestamps.</summary>
    public (int Start, int End)? Clock { get; private init; }

    /// <summary>Null if the table has no times.</summary>
    public static TimeMap? Find(ColumnMap map)
    {
        var (header, request) = (map.Header, map.Header.Request);
        bool Stated(Role role) => request[role.Keyword()] is { } mapping && !mapping.Is("none");
        bool isClockStated = Stated(Role.Start) || Stated(Role.End), isRunStated = Stated(Role.Time) || Stated(Role.TotalTime);
        if (request["time"]?.Is("none") == true && !isClockStated && !isRunStated && !Stated(Role.SetupTime))
        {
            return null;
        }

        // Only one column is recognised as the running time. One that is stated leaves no room for a guess.
        var piece = Stated(Role.Time) || !(isRunStated || isClockStated) ? TimeSource.Find(map, Role.Time) : null;
        var clock = isClockStated || (!isRunStated && piece?.Rank != TimeHeading.PerPiece) ? FindClock(map) : null;
        piece = clock is null || Stated(Role.Time) ? piece : null;
        bool looksForTotal = Stated(Role.TotalTime) || (piece is null && clock is null && !isClockStated);
        List<TimeSource> sources =
        [
            .. new[] { piece, looksForTotal ? TimeSource.Find(map, Role.TotalTime) : null, TimeSource.Find(map, Role.SetupTime) }
                .OfType<TimeSource>(),
        ];
        int? baseQuantity = piece is null ? null : map.BaseQuantity;
        return sources.Count == 0 && clock is null ? null : new(sources)
        {
            Clock = clock,
            BaseQuantity = baseQuantity,
            Basis = piece is null ? null : TimeBasis.FindLotFlag(header),
            Lot = header.Find(Role.Lot, guess => !map.Uses(guess.Column)),
        };
    }

    /// <summary>The statements that spell this out.</summary>
    public List<Stated> Mapping(Header header) =>
    [
        .. Sources.Select(source => new Stated(source.Role.Keyword(), source.Statement(header))),
        .. header.Spell(Role.Start, Clock?.Start), .. header.Spell(Role.End, Clock?.End == Clock?.Start ? null : Clock?.End),
        .. header.Spell(Role.BaseQuantity, BaseQuantity), .. header.Spell(Role.Lot, Lot),
    ];

    // Dates without a time of day are more often those between which a routing is valid.
    private static (int, int)? FindClock(ColumnMap map)
    {
        var header = map.Header;
        bool HoldsMoments(Guess guess) => header.Values(guess.Column).Any(text => text.Contains(':')
            && !text.Contains("00:00:00", StringComparison.Ordinal) && Timestamp.Parse(text).IsValid);
        int? start = header.Find(Role.Start, HoldsMoments);
        int? end = map.Lifecycle is null ? header.Find(Role.End, HoldsMoments) : header.Stated(Role.End) ?? start;
        return map.Machine is not null && start is not null && end is not null ? (start.Value, end.Value) : null;
    }
}
