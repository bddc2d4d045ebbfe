using CellFormation.Data.Columns;
using CellFormation.Data.Matrices;
using CellFormation.Data.Times;
using static CellFormation.Data.Evidence;

namespace CellFormation.Data;

/// <summary>Weighs the columns that a map takes for the part and for the machines, by their headings and their values.</summary>
internal static class RoleEvidence
{
    /// <summary>A part repeats in runs of a few rows. It is not a row number, a quantity or a date.</summary>
    public static Evidence Part(ColumnMap map)
    {
        var (header, values) = (map.Header, map.Header.Profile(map.Part));
        string heading = header.Headings[map.Part];
        var evidence = NoOtherKind(new(PartHeading(map)), values)
            .Against(values.AreNumbers && Headings.Find(Role.Demand, heading) is not null, WrongKind, "its values are quantities")
            .Against(values.NameRawMaterials && Headings.Key(heading).StartsWith("mat", StringComparison.Ordinal), Unusual - 1, "its values are raw materials")
            .Against(values.AreFractions || (values.AreMarks && PartHeading(map) <= 0), PartHeading(map) > 0 ? -1 : Unusual);
        if (map.Machine is not { } machine)
        {
            // "Item" often heads the number of a line.
            return evidence.Against(values.CountRows && Headings.Key(heading).StartsWith("item", StringComparison.Ordinal), Unusual).For(map.HasOneRowPerPart, 1).For(values.IsUnique, 0.5);
        }

        var routes = new SampleRoutes(map);
        bool isWhole = header.Table.IsAllInSample, isByMachine = header.Profile(machine).Runs * 2 <= header.Sample.Count;
        return evidence
            .Against(values.Restart && !isByMachine, Unusual, "its values count up again and again, as operation numbers do")
            .Against(values.CountRows && !isByMachine && !routes.HasSeveralRows, -1)
            .Against(header.Sample.Count >= 4 && isWhole && !routes.HasSeveralRows, -1)
            .Against(evidence.Heading <= VagueHeading && header.Profile(machine).IsUnique && map.FindFree(Role.Count) is not null, Unusual)
            .Against(Headings.IsComponent(heading), Unusual)
            .Against(values.Distinct.Count == 1 && header.Sample.Count >= 3, -1)
            .For(routes.HasSeveralRows, values.AreInRuns ? 1 : 0.5)
            .For(routes.HasSeveralRows && routes.SeldomReturn, 0.5)
            .For(routes.HasSeveralRows && map.Sequence is { } sequence && routes.Differ(sequence), 1);
    }

    /// <summary>A machine varies within a part, and is used by many. It is not a decimal, a time or a date.</summary>
    public static Evidence Machines(ColumnMap map)
    {
        var header = map.Header;
        if (map.Machine is not { } column)
        {
            return map.Route is { } route ? Route(map, route) : Steps(map);
        }

        var (values, routes) = (header.Profile(column), new SampleRoutes(map));
        double heading = HeadingOf(header, Role.Machine, column);
        bool isVague = heading <= VagueHeading;
        int marks = header.Columns.Count(other => isVague && !map.Uses(other) && header.Profile(other).AreMarks);
        return NoOtherKind(new(heading), values)
            .Against(values.AreFractions && !map.HasLists, Unusual, "its values are decimals, as times are")
            .Against(isVague && header.Table.Separator == ' ' && header.Sample.Count(row => row.Values.Length == header.Headings.Length) * 2 < header.Sample.Count, WrongKind)
            .Against(isVague && marks > 1 && marks * 2 >= header.Headings.Length - 2, Unusual)
            .Against(isVague && values.AreNumbers && Headings.Find(Role.Sequence, header.Headings[column]) is not null, Unusual)
            .Against(isVague && ((values.Restart && map.Sequence is null) || values.CountRows || values.AreMarks), Unusual / 2)
            .Against(isVague && !routes.Vary && header.Table.IsAllInSample && !values.NameMachines, -2)
            .Against(heading == 0 && values is { IsUnique: true, NameMachines: false } && map.Sequence is null, -1)
            .Against(values.Values.Count * 2 < header.Sample.Count, Unusual / (isVague ? 3 : 1))
            .Against(routes.LongRoutes > 2 && !routes.Vary && !map.ListsParts, -2, "it never changes within a part")
            .For(routes.Vary || (!routes.HasSeveralRows && !header.Table.IsAllInSample), 1)
            .For(routes.ShareMachines && routes.SeldomReturn, 0.5)
            .For(values.NameMachines, 1);
    }

    /// <summary>Whether a heading says that the column is something else than a part or a machine.</summary>
    public static bool NamesOtherThing(string heading) => TimeHeading.Parse(heading) is not null || Array.Exists(
        [Role.Detail, Role.Demand, Role.Sequence, Role.Plan, Role.Start, Role.End, Role.Lifecycle, Role.BaseQuantity],
        role => Headings.Find(role, heading) is not null) || Headings.EndsInDetail(heading);

    private static Evidence NoOtherKind(Evidence evidence, ColumnProfile values) => evidence
        .Against(values.AreDates, WrongKind, "its values are dates or times")
        .Against(values.AreMoney, WrongKind, "its values are sums of money");

    private static double HeadingOf(Header header, Role role, int column)
    {
        var guesses = header.Guesses(role).FindAll(guess => header.Values(guess.Column).Count > 0 || header.Sample.Count == 0);
        return header.Stated(role) == column ? Stated
            : role == Role.Machine && ColumnMaps.TypedKey(header) == column ? BestHeading + 1
            : guesses.Find(guess => guess.Column == column) is { } own ? own.Fit.IsVague ? VagueHeading : own == guesses[0] ? BestHeading : ClearHeading
            : NamesOtherThing(header.Headings[column]) ? Unusual
            : role == Role.Machine && (Headings.Find(Role.Part, header.Headings[column]) is not null
                || (header.Row is not null && header.Headings[column].Length > 0 && Headings.IsPlainName(header.Headings[column]))) ? -2
            : role == Role.Part && Headings.Find(Role.Machine, header.Headings[column]) is not null ? -2
            : 0;
    }

    // A job or a drawing is seldom anything but what is made. Left of the routes, "No" or nothing at all can only be the part.
    private static double PartHeading(ColumnMap map)
    {
        double weight = HeadingOf(map.Header, Role.Part, map.Part);
        string heading = map.Header.Headings[map.Part];
        return weight == VagueHeading && (Headings.Find(Role.Order, heading) is not null || Headings.Key(heading).StartsWith("drawing", StringComparison.Ordinal)) ? Enough
            : weight < VagueHeading && map.Header.Row is not null && map.Machine is null && Headings.IsPlainName(heading) && map.Part < (map.Route ?? map.Steps[0]) ? VagueHeading
            : weight;
    }

    private static Evidence Route(ColumnMap map, int column)
    {
        var (header, values) = (map.Header, map.Header.Profile(column));
        string heading = header.Headings[column];
        double named = (Headings.Find(Role.Route, heading) ?? Headings.Find(Role.Sequence, heading)) is not null ? ClearHeading
            : Headings.Find(Role.Machine, heading) is { } fit ? fit.IsVague ? VagueHeading : ClearHeading
            : NamesOtherThing(heading) ? Unusual
            : 0;
        bool saysKey = Headings.Find(Role.Route, heading) is { Affix: > 0 };
        bool isKey = values.AreLists ? header.Sample.Count >= (saysKey ? 3 : 12) && values.HaveOwnPieces
            : header.Sample.Count > 1 && (values.AreWhole || saysKey);
        return new Evidence(header.Stated(Role.Route) is not null ? Stated : named)
            .Against(values.AreDates, WrongKind, "its values are dates or times")
            .Against(isKey, Unusual - 1, "its values are keys to routes, not lists of machines")
            .Against(values.ArePhrases && Headings.Find(Role.Route, heading) is not { IsVague: false }, Unusual, "its values are phrases, not lists of machines")
            .For(values.AreLists, values.AreClearLists ? 2 : 1);
    }

    private static Evidence Steps(ColumnMap map)
    {
        var header = map.Header;
        string stem = StepColumns.Stem(header.Headings[map.Steps[0]]);
        var values = map.Steps.SelectMany(header.Values).Where(value => !StepColumns.IsGap(value)).ToList();
        bool areNumbers = values.Count(value => Entry.Amount(value) is not null) * 2 > values.Count;
        bool namesMachines = Headings.Find(Role.Machine, stem) is { IsVague: false };
        bool isOther = Headings.Find(Role.Detail, stem) is not null || Headings.Find(Role.Part, stem) is { IsVague: false } || TimeHeading.Parse(stem) is not null;
        return new Evidence(header.Stated(Role.Route) is not null ? Stated : isOther ? 0 : BestHeading)
            .Against(!namesMachines && map.Steps.Count(column => header.Profile(column).AreFractions) * 2 >= map.Steps.Length, WrongKind, "its values are decimals, as times are")
            .Against(areNumbers && TimeHeading.Parse(header.Table.Origin.Sheet ?? "") is not null, WrongKind, "its sheet is one of times")
            .Against(areNumbers && !namesMachines && header.Sample.Count >= 8 && values.Distinct().Count() * 3 > values.Count * 2, Unusual - 1, "its numbers seldom recur, as times do")
            .Against(values.Count(Entry.IsMark) * 3 >= values.Count(value => !Entry.IsZero(value)) * 2 && values.Count > 3 && map.Steps.Length > 2, WrongKind, "its values are marks, as in a matrix")
            .Against(header.Profile(map.Steps[0]).AreDates, WrongKind, "its values are dates or times");
    }
}
