using CellFormation.Data.Columns;
using CellFormation.Data.Times;
using static CellFormation.Data.Evidence;

namespace CellFormation.Data;

/// <summary>Weighs what a column's heading, or a statement, says for its being the part or the machine.</summary>
internal static class HeadingEvidence
{
    private static readonly Role[] OtherThings =
        [Role.Detail, Role.Demand, Role.Sequence, Role.Plan, Role.Start, Role.End, Role.Lifecycle, Role.BaseQuantity];

    public static double ForPart(ColumnMap map)
    {
        string heading = map.Header.Headings[map.Part];
        double? fitting = Fitting(map.Header, Role.Part, map.Part);

        // A job or a drawing is seldom anything but what is made.
        bool isMade = Headings.Find(Role.Order, heading) is not null || Headings.StartsWith(heading, "drawing");

        // Left of whole routes, a column called "No" or nothing at all can only be the part.
        bool leadsRoutes = map is { Machine: null, Header.Row: not null } && map.Part < map.FirstMachine;
        return fitting == VagueHeading && isMade ? Enough
            : fitting is { } weight ? weight
            : leadsRoutes && Headings.IsPlainName(heading) ? VagueHeading
            : NamesOtherThing(heading) ? Unusual
            : Headings.Find(Role.Machine, heading) is not null ? Unlikely
            : 0;
    }

    public static double ForMachine(Header header, int column)
    {
        string heading = header.Headings[column];
        bool namesRows = Headings.Find(Role.Part, heading) is not null || (heading.Length > 0 && Headings.IsPlainName(heading));
        return ColumnMaps.TypedKey(header) == column ? BestHeading + Sign
            : Fitting(header, Role.Machine, column) is { } weight ? weight
            : NamesOtherThing(heading) ? Unusual
            : namesRows ? Unlikely
            : 0;
    }

    /// <summary>Whether a heading says that the column is something other than a part or a machine.</summary>
    public static bool NamesOtherThing(string heading) => TimeHeading.Parse(heading) is not null || Headings.EndsInDetail(heading)
        || Array.Exists(OtherThings, role => Headings.Find(role, heading) is not null);

    /// <summary>Null if neither a statement nor the heading gives the column this role.</summary>
    private static double? Fitting(Header header, Role role, int column)
    {
        var filled = header.Guesses(role).FindAll(guess => header.Values(guess.Column).Count > 0 || header.Sample.Count == 0);
        var own = filled.Find(guess => guess.Column == column);
        return header.Stated(role) == column ? Statement
            : own is null ? null
            : own.Fit.IsVague ? VagueHeading
            : own == filled[0] ? BestHeading
            : ClearHeading;
    }
}
