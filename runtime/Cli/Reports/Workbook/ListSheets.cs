using CellFormation.Cli.Reports.Content;
using ClosedXML.Excel;
using static CellFormation.Cli.Reports.Content.LoadPhrases;
using static CellFormation.Cli.Reports.Workbook.SheetWriting;

namespace CellFormation.Cli.Reports.Workbook;

/// <summary>The lists that describe layouts. The runs share each list, and a first column may tell them apart.</summary>
internal sealed class ListSheets(XLWorkbook book, IReadOnlyList<ReportRun> runs, bool namesRuns)
{
    private readonly bool hasBaseline = runs.Any(run => run.Result.Baseline is not null);
    private readonly bool hasCenters = runs.Any(run => run.Placed!.HasWorkCenters);
    private readonly bool hasLoads = runs.Any(run => run.Placed!.Loads is not null);
    private readonly bool hasLines = runs.Any(run => run.Placed!.Lines is not null);

    public void AddAll()
    {
        if (hasBaseline || runs.Any(run => run.Placed!.Measures is not { Purchases: 0, PlanCosts: 0 }))
        {
            Add("Actions", ["Action", "Machine or part", "Count", "From", "To", "Plan", "Cost"], Actions);
        }

        if (hasBaseline)
        {
            Add("Before and after", ["Measure", "Before", "After", "Change"], BeforeAndAfter);
        }

        Add("Cells",
        [
            "Cell", "Machines", "Parts", "Exceptions", "Voids", "Machine names",
            .. If(hasLoads, "Work (h)", "Share of the work (%)"),
            .. If(hasLines, "Line", "Backward flow", "Line proven best"),
        ], Cells);
        Add("Machines",
        [
            "Machine", "Cell", "Parts served", "Exceptions", "Voids", .. If(hasBaseline, "Baseline cell", "Must move"),
            .. If(hasCenters, "Count"),
        ], Machines);
        if (hasLoads)
        {
            Add("Loads",
            [
                "Cell", "Machine", "Count", "Load (h)", "Available (h)", "Utilization (%)",
                "Own parts (h)", "Other cells' parts (h)",
                "Share of split operations (h)",
            ], Loads);
        }

        Add("Parts", ["Part", "Cell", "Plan", "Demand", "Exceptions", "Voids", "Route", .. If(hasLoads, "Load (h)")], Parts);
        Add("Exceptions",
            ["Part", "Part's cell", "Machine", "Machine's cell", "Demand", .. If(hasCenters, "Cause"),
                .. If(hasLoads, "Load (h)")],
            Exceptions);
        Add("Bottlenecks",
        [
            "Machine", "Stands in cell", "Another in cell", "Exceptions removed", "By demand", .. If(hasLoads, "Kept inside (h)"),
            .. If(hasCenters, "Price"),
        ], Bottlenecks);
    }

    /// <summary>Headings that are null stand for columns that these runs have no use for.</summary>
    private static string?[] If(bool isNeeded, params string[] headings) => isNeeded ? headings : new string?[headings.Length];

    private static IEnumerable<XLCellValue[]> Actions(PlacedShop placed) =>
        ActionRow.ForMachines(placed).Concat(ActionRow.ForParts(placed)).Select(XLCellValue[] (row) =>
            [row.Verb, Text(row.Subject), row.Count, Text(row.From), Text(row.To), Text(row.Plan), row.Cost]);

    private static IEnumerable<XLCellValue[]> BeforeAndAfter(PlacedShop placed) =>
        from measure in ShownMeasure.For(placed.Run)
        let before = measure.InBaselineOf(placed.Run)
        let after = measure.In(placed.Run)
        where before is not null
        select new XLCellValue[] { measure.Name, before, after, after - before };

    private static IEnumerable<XLCellValue[]> Cells(PlacedShop placed) =>
        placed.Breakdown.Cells.Select(XLCellValue[] (cell, index) =>
        [
            CellLabel(placed, index), cell.MachineCount, cell.Parts.Count, cell.Tally.Exceptions, cell.Tally.Voids,
            Text(string.Join(", ", cell.Stations.Select(placed.Label))),
            InHours(placed.Loads?.Work[index]), 100 * placed.Loads?.ShareOf(index),
            Text(string.Join(" → ", placed.Lines?[index].Order.Select(station => placed.Machines[station.Machine]) ?? [])),
            placed.Lines?[index].Backward, YesOrNo(placed.Lines?[index].IsProven),
        ]);

    private static IEnumerable<XLCellValue[]> Machines(PlacedShop placed) =>
        from station in placed.Stations.All
        let tally = placed.Breakdown.Rows[station.Row]
        select new[]
        {
            Text(placed.Machines[station.Machine]), CellLabel(placed, station.Cell), tally.Ones, tally.Exceptions, tally.Voids,
            Text(placed.FormerCellsOf(station)), YesOrNo(placed.Run.Baseline is null ? null : placed.ArrivalsAt(station).Any()),
            station.Count,
        };

    private static IEnumerable<XLCellValue[]> Loads(PlacedShop placed) => (placed.Loads?.Rows ?? []).Select(XLCellValue[] (row) =>
    [
        CellLabel(placed, row.Station.Cell), Text(placed.Machines[row.Station.Machine]), row.Station.Count, InHours(row.Total),
        InHours(row.Available), 100 * row.Utilization, InHours(row.Own), InHours(row.Visiting), InHours(row.Split),
    ]);

    private static IEnumerable<XLCellValue[]> Parts(PlacedShop placed) =>
        from j in placed.Breakdown.Cells.SelectMany(cell => cell.Parts)
        let plan = placed.PlanOf(j)
        select new[]
        {
            Text(placed.Parts[j].Name), CellLabel(placed, placed.Layout.PartCells[j]), Text(plan.Name),
            placed.Parts[j].Demand, placed.Breakdown.Parts[j].Exceptions, placed.Breakdown.Parts[j].Voids,
            Text(string.Join(plan.IsOrdered ? " → " : ", ", plan.Operations.Select(machine => placed.Machines[machine]))),
            InHours(placed.Loads is null ? null : placed.Routed[j].Load),
        };

    private static IEnumerable<XLCellValue[]> Exceptions(PlacedShop placed) =>
        placed.Bottlenecks.Parts.SelectMany(part => part.Elements).Select(XLCellValue[] (element) =>
        [
            Text(element.Part.Part.Name), CellLabel(placed, element.Part.Cell), Text(placed.Machines[element.Machine]),
            PlacesLabel(placed, element.Places), element.Part.Demand, element.Cause.Name(),
            InHours(placed.Loads is null ? null : element.Load),
        ]);

    private static IEnumerable<XLCellValue[]> Bottlenecks(PlacedShop placed) =>
        placed.Bottlenecks.Machines.Select(XLCellValue[] (copy) =>
        [
            Text(placed.Machines[copy.Machine]),
            PlacesLabel(placed, [.. placed.Stations.Of(copy.Machine).Select(each => each.Cell)]),
            CellLabel(placed, copy.Cell), copy.Exceptions, copy.Demand, InHours(placed.Loads is null ? null : copy.Seconds),
            placed.Run.Problem.Instance.CenterOf(copy.Machine).Price,
        ]);

    private void Add(string name, string?[] headings, Func<PlacedShop, IEnumerable<XLCellValue[]>> rows) => TableSheet.Add(
        book,
        name,
        namesRuns ? ["Run", .. headings] : headings,
        runs.SelectMany(run => rows(run.Placed!).Select(row => namesRuns ? [run.Number, .. row] : row)));
}
