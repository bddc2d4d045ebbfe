using CellFormation.Cli.Reports.Files;
using ClosedXML.Excel;
using static CellFormation.Cli.Reports.Workbook.SheetWriting;

namespace CellFormation.Cli.Reports.Workbook;

/// <summary>What each list in the workbook holds.</summary>
internal static class ListSheets
{
    public static void AddComparison(XLWorkbook book, IReadOnlyList<ReportRun> runs)
    {
        var measures = ShownMeasure.For(runs);
        XLCellValue[] Row(ReportRun run) =>
        [
            run.Number, Text(run.Name), run.Result.Status.Name(), run.Result.ObjectiveName, run.Result.Value, run.Result.Bound,
            .. measures.Select(measure => (XLCellValue)measure.In(run)), Math.Round(run.Result.Elapsed.TotalSeconds, 2),
        ];
        TableSheet.Add(
            book,
            "Comparison",
            ["Run", "Model", "Status", "Objective", "Value", "Bound", .. measures.Select(measure => measure.Name), "Seconds"],
            runs.Select(Row));
    }

    /// <summary>The runs share each list. With <paramref name="namesRuns"/>, a first column tells them apart.</summary>
    public static void AddDetails(XLWorkbook book, IReadOnlyList<ReportRun> runs, bool namesRuns)
    {
        void Add(string name, string[] headings, Func<PlacedShop, IEnumerable<XLCellValue[]>> rows) => TableSheet.Add(
            book,
            name,
            namesRuns ? ["Run", .. headings] : headings,
            runs.SelectMany(run => rows(run.Placed!).Select(row => namesRuns ? [run.Number, .. row] : row)));

        string[] baseline = runs.Any(run => run.Result.Baseline is not null) ? ["Baseline cell", "Must move"] : [];
        Add("Cells", ["Cell", "Machines", "Parts", "Exceptions", "Voids", "Machine names"], Cells);
        Add("Machines", ["Machine", "Cell", "Parts served", "Exceptions", "Voids", .. baseline], Machines);
        Add("Parts", ["Part", "Cell", "Plan", "Demand", "Exceptions", "Voids", "Route"], Parts);
        Add("Exceptions", ["Part", "Part's cell", "Machine", "Machine's cell", "Demand"], Exceptions);
        Add("Bottlenecks", ["Machine", "Stands in cell", "Another in cell", "Exceptions removed", "By demand"], Bottlenecks);
    }

    private static IEnumerable<XLCellValue[]> Cells(PlacedShop placed) =>
        placed.Breakdown.Cells.Select(XLCellValue[] (cell, index) =>
        [
            CellLabel(placed.Run, index), cell.Machines.Length, cell.Parts.Length, cell.Tally.Exceptions, cell.Tally.Voids,
            Text(string.Join(", ", cell.Machines.Select(machine => placed.Machines[machine]))),
        ]);

    private static IEnumerable<XLCellValue[]> Machines(PlacedShop placed)
    {
        var moved = (placed.Run.Baseline?.Moves ?? []).Select(move => move.Machine).ToHashSet();
        return
            from i in placed.Breakdown.Cells.SelectMany(cell => cell.Machines)
            let tally = placed.Breakdown.Machines[i]
            select new[]
            {
                Text(placed.Machines[i]), CellLabel(placed.Run, placed.Layout.MachineCells[i]), tally.Ones, tally.Exceptions,
                tally.Voids, Text(placed.FormerCellOf(i)),
                Text(placed.Run.Baseline is null ? null : moved.Contains(i) ? "yes" : "no"),
            };
    }

    private static IEnumerable<XLCellValue[]> Parts(PlacedShop placed) =>
        from j in placed.Breakdown.Cells.SelectMany(cell => cell.Parts)
        let plan = placed.PlanOf(j)
        select new[]
        {
            Text(placed.Parts[j].Name), CellLabel(placed.Run, placed.Layout.PartCells[j]), Text(plan.Name),
            placed.Parts[j].Demand, placed.Breakdown.Parts[j].Exceptions, placed.Breakdown.Parts[j].Voids,
            Text(string.Join(plan.IsOrdered ? " → " : ", ", plan.Operations.Select(machine => placed.Machines[machine]))),
        };

    private static IEnumerable<XLCellValue[]> Exceptions(PlacedShop placed) =>
        from leaving in placed.Bottlenecks.Parts
        let part = placed.Parts[leaving.Part]
        from machine in leaving.Machines
        select new[]
        {
            Text(part.Name), CellLabel(placed.Run, placed.Layout.PartCells[leaving.Part]),
            Text(placed.Machines[machine]), CellLabel(placed.Run, placed.Layout.MachineCells[machine]), part.Demand,
        };

    private static IEnumerable<XLCellValue[]> Bottlenecks(PlacedShop placed) =>
        from copy in placed.Bottlenecks.Machines
        select new[]
        {
            Text(placed.Machines[copy.Machine]), CellLabel(placed.Run, placed.Layout.MachineCells[copy.Machine]),
            CellLabel(placed.Run, copy.Cell), copy.Exceptions, copy.Demand,
        };
}
