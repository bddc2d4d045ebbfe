using CellFormation.Data.Columns;
using static CellFormation.Data.Evidence;

namespace CellFormation.Data;

/// <summary>A machine varies within a part, and is used by many. It is not a decimal, a time or a date.</summary>
internal static class MachineEvidence
{
    public static Evidence Of(ColumnMap map) => map switch
    {
        { Machine: { } column } => OfColumn(map, column),
        { Route: { } route } => RouteEvidence.Route(map, route),
        _ => RouteEvidence.Steps(map),
    };

    private static Evidence OfColumn(ColumnMap map, int column)
    {
        var (header, values, routes) = (map.Header, map.Header.Profile(column), new SampleRoutes(map));
        double weight = HeadingEvidence.ForMachine(header, column);
        bool isClear = weight > VagueHeading;

        // The first rows of a long table may have no part twice, and then say nothing against it.
        bool mayVary = routes.Vary || (!routes.HasSeveralRows && !header.Table.IsAllInSample);
        var evidence = OfNames(weight, values)
            .Against(values.AreFractions && !map.HasLists, Unusual, "its values are decimals, as times are")
            .Against(routes.LongRoutes > 2 && !routes.Vary && !map.ListsParts, Unlikely, "it never changes within a part")
            .Against(values.Values.Count * 2 < header.Sample.Count, isClear ? Unusual : -Sign)
            .For(mayVary, Sign)
            .For(routes.ShareMachines && routes.SeldomReturn, FaintSign)
            .For(values.NameMachines, Sign);
        return isClear ? evidence : WithoutClearHeading(evidence, map, column, routes.Vary);
    }

    /// <summary>"Process" also stands beside a matrix, and "Operation" or "Location" in tables that have no machines.</summary>
    private static Evidence WithoutClearHeading(Evidence evidence, ColumnMap map, int column, bool varies)
    {
        var (header, values) = (map.Header, map.Header.Profile(column));
        int width = header.Headings.Length,
            marks = header.Columns.Count(other => !map.Uses(other) && header.Profile(other).AreMarks);
        bool isCutWrongly = header.Table.Separator == ' '
            && header.Sample.Count(row => row.Values.Length == width) * 2 < header.Sample.Count;
        bool isOperationNumber = values.AreNumbers && Headings.Find(Role.Sequence, header.Headings[column]) is not null;
        bool onlyCounts = (values.Restart && map.Sequence is null) || values.CountRows || values.AreMarks;
        bool isKey = evidence.Heading == 0 && values is { IsUnique: true, NameMachines: false } && map.Sequence is null;
        return evidence
            .Against(isCutWrongly, WrongKind)
            .Against(marks > 1 && marks * 2 >= width - 2, Unusual)
            .Against(isOperationNumber, Unusual)
            .Against(!varies && header.Table.IsAllInSample && !values.NameMachines, Unlikely)
            .Against(onlyCounts, Unusual / 2)
            .Against(isKey, -Sign);
    }
}
