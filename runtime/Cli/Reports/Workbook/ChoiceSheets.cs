using CellFormation.Cli.Reports.Content;
using CellFormation.Cli.Reports.Files;
using CellFormation.Problems;
using ClosedXML.Excel;
using static CellFormation.Cli.Reports.Workbook.SheetWriting;

namespace CellFormation.Cli.Reports.Workbook;

/// <summary>The lists that set several runs side by side.</summary>
internal static class ChoiceSheets
{
    public static void AddAll(XLWorkbook book, Report report)
    {
        AddComparison(book, report.Runs);
        if (report.Staircases.Count > 0)
        {
            string[] headings = ["Run", "Model", "Setting", "Limit", "Status", "Value", "Gain", "What changes", "No longer"];
            TableSheet.Add(book, "Staircase", headings, report.Staircases.SelectMany(Steps));
        }

        if (report.Alternatives.Count > 0)
        {
            string[] headings = ["Run", "Model", "Alternative", "Value", "Gives up", "Relocations from the first", "Differences"];
            TableSheet.Add(book, "Alternatives", headings, report.Alternatives.SelectMany(Layouts));
            TableSheet.Add(
                book, "Together in all", ["Model", "Group", "Machine", "Count"], report.Alternatives.SelectMany(Groups));
        }
    }

    private static void AddComparison(XLWorkbook book, IReadOnlyList<ReportRun> runs)
    {
        var measures = ShownMeasure.For(runs);
        XLCellValue[] Row(ReportRun run) =>
        [
            run.Number, Text(run.Name), run.Result.Status.Name(), run.Result.ObjectiveName, run.Result.Value, run.Result.Bound,
            .. measures.Select(measure => (XLCellValue)measure.In(run.Result)), Math.Round(run.Result.Elapsed.TotalSeconds, 2),
        ];
        TableSheet.Add(
            book,
            "Comparison",
            ["Run", "Model", "Status", "Objective", "Value", "Bound", .. measures.Select(measure => measure.Name), "Seconds"],
            runs.Select(Row));
    }

    private static IEnumerable<XLCellValue[]> Steps(Staircase staircase) => staircase.Steps.Select(XLCellValue[] (step) =>
    [
        step.Run.Number, Text(staircase.Name), staircase.Setting.Spelling(), step.Limit, step.Run.Result.Status.Name(),
        step.Run.Value,
        step.Gain, Text(string.Join("; ", step.Story(step == staircase.First))),
        Text(string.Join("; ", Change.Describe(step.Dropped))),
    ]);

    private static IEnumerable<XLCellValue[]> Layouts(AlternativeSet set) => set.All.Select(XLCellValue[] (each) =>
    [
        each.Run.Number, Text(set.Name), each.Rank, each.Run.Value, each.GivesUp, each.Difference.Relocations,
        Text(string.Join("; ", each.Difference.Cells.Where(cell => !cell.IsSame)
            .Select(cell => $"{each.NameOf(cell)}: {string.Join(", ", each.Describe(cell))}"))),
    ]);

    private static IEnumerable<XLCellValue[]> Groups(AlternativeSet set) =>
        from entry in set.Together.Index()
        from member in entry.Item
        select new[] { Text(set.Name), entry.Index + 1, Text(set.First.Machines[member.Machine]), member.Count };
}
