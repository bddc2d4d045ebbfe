using CellFormation.Data.Columns;
using static CellFormation.Data.Evidence;

namespace CellFormation.Data;

/// <summary>A part repeats in runs of a few rows. It is not a row number, a quantity or a date.</summary>
internal static class PartEvidence
{
    /// <summary>In fewer rows than this, it means nothing if no part repeats, or if there is only one.</summary>
    private const int FewRows = 4;

    public static Evidence Of(ColumnMap map)
    {
        var (values, heading) = (map.Header.Profile(map.Part), map.Header.Headings[map.Part]);
        double weight = HeadingEvidence.ForPart(map);
        bool isQuantity = values.AreNumbers && Headings.Find(Role.Demand, heading) is not null;
        bool isRawMaterial = Headings.StartsWith(heading, "mat") && values.NameRawMaterials;
        bool isPlanOfAPart = Headings.NamesPlan(heading) && map.Header.Guesses(Role.Part).Exists(guess => !guess.Fit.IsVague);
        var evidence = OfNames(weight, values)
            .Against(isQuantity, WrongKind, "its values are quantities")
            .Against(isRawMaterial, Unusual - Sign, "its values are raw materials")
            .Against(isPlanOfAPart || Headings.IsComponent(heading), Unusual)
            .Against(weight <= 0 && values.AreMarks, Unusual)
            .Against(values.AreFractions, weight > 0 ? -Sign : Unusual);
        return map.Machine is { } machine ? BesideOperations(evidence, map, map.Header.Profile(machine)) : evidence
            .Against(values.CountRows && Headings.StartsWith(heading, "item"), Unusual)
            .For(map.HasOneRowPerPart, Sign)
            .For(values.IsUnique, FaintSign);
    }

    private static Evidence BesideOperations(Evidence evidence, ColumnMap map, ColumnProfile machines)
    {
        var (values, routes, rows) = (map.Header.Profile(map.Part), new SampleRoutes(map), map.Header.Sample.Count);
        bool repeats = routes.HasSeveralRows;
        bool isNumberedOnce = map.Sequence is { } sequence && routes.Differ(sequence);

        // In a table that is sorted by machine or by operation, the parts come round again and again.
        bool isSortedOtherwise = machines.Runs * 2 <= rows || isNumberedOnce;

        // A list of machines may have a "Model" beside their counts.
        bool listsMachines = evidence.Heading <= VagueHeading && machines.IsUnique && map.FindFree(Role.Count) is not null;
        return evidence
            .Against(values.Restart && !isSortedOtherwise, Unusual, "its values count up again and again, like operation numbers")
            .Against(listsMachines, Unusual)
            .Against(!repeats && values.CountRows && machines.Runs * 2 > rows, -Sign)
            .Against(!repeats && rows >= FewRows && map.Header.Table.IsAllInSample, -Sign)
            .Against(values.Distinct.Count == 1 && rows >= FewRows - 1, -Sign)
            .For(repeats, values.AreInRuns ? Sign : FaintSign)
            .For(repeats && routes.SeldomReturn, FaintSign)
            .For(repeats && isNumberedOnce, Sign);
    }
}
