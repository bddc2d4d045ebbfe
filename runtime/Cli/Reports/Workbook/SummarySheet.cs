using CellFormation.Cli.Reports.Content;
using CellFormation.Cli.Reports.Files;
using CellFormation.Diagnostics;
using ClosedXML.Excel;
using static CellFormation.Cli.Reports.Workbook.SheetWriting;

namespace CellFormation.Cli.Reports.Workbook;

/// <summary>The first sheet: a column for each run, with its answer, its figures and what was asked.</summary>
internal static class SummarySheet
{
    private const int LabelWidth = 30;
    private const int MostMessages = 10;

    public static void Add(XLWorkbook book, Report report, IReadOnlyList<ReportRun> runs)
    {
        var sheet = book.AddWorksheet("Summary");
        sheet.Column(1).Width = LabelWidth;
        int valueWidth = runs.Count == 1 ? 90 : 44;
        sheet.Columns(2, runs.Count + 1).Width = valueWidth;

        int row = 0;
        foreach (var (label, valueOf) in Lines(report, runs))
        {
            var values = runs.Select(valueOf).ToList();
            if (values.Exists(value => !value.IsBlank))
            {
                sheet.Cell(++row, 1).SetValue(Text(label)).Style.Font.SetBold();
                sheet.Row(row).Height = values.Where(value => value.IsText)
                    .Select(value => RowHeight.For(value.GetText(), valueWidth))
                    .Append(RowHeight.For(label, LabelWidth)).Max();
                foreach (var (column, value) in values.Index())
                {
                    var style = sheet.Cell(row, column + 2).SetValue(value).Style;
                    style.NumberFormat.Format = value.IsNumber ? NumberFormat(value.GetNumber()) : "General";
                }
            }
        }

        var all = sheet.Range(1, 1, row, runs.Count + 1).Style;
        all.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        all.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
        sheet.Range(1, 1, 1, runs.Count + 1).StyleAsHeading();
        sheet.SheetView.Freeze(1, 1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages((runs.Count + 2) / 3, 0);
        if (runs.Count < report.Runs.Count)
        {
            sheet.Cell(row + 2, 1).Value = $"{runs.Count} of the {Wording.Number(report.Runs.Count)} runs have their details in "
                + "this workbook. The Comparison sheet has the figures of all, and a CSV report has all their assignments.";
        }
    }

    private static IEnumerable<(string Label, Func<ReportRun, XLCellValue> Value)> Lines(
        Report report, IReadOnlyList<ReportRun> runs)
    {
        var measures = ShownMeasure.For(runs);
        var questions = runs.ToDictionary(run => run, run => RunStory.Question(run.Result).ToDictionary());
        return
        [
            (report.Source, run => Text(report.Runs.Count > 1 ? $"Run {run.Number}: {run.Name}" : "Cell formation report")),
            ("Answer", run => $"{RunStory.Headline(run)}.{(run.Placed is { } placed ? $" {RunStory.PartsAtHome(placed)}" : "")}"),
            ("Sweep", run => Messages(run == report.Lead ? report.Conclusions : [])),
            ("Status", run => run.Result.Status.Name()),
            ("Verdict", run => Verdict.Of(run.Result) is var (headline, detail) ? Text($"{headline}. {detail}") : default),
            ("Messages", run => Messages(run.Result.Diagnostics.Select(diagnostic => diagnostic.Message))),
            ("Broken limits and rules", run => Messages(run.Result.Violations.Select(violation => violation.Message))),
            .. measures.Select(measure => Line(measure.Name, run => measure.In(run.Result))),
            ("Ones", run => run.Result.Measures?.Ones),
            ("Objective", run => run.Result.ObjectiveName),
            ("Value", run => run.Result.Value),
            ("Bound", run => run.Result.Bound),
            ("Baseline", run => Text(run.Result.Baseline is { } before ? $"{before.Name}: {Phrases.Gain(run.Result)}" : null)),
            .. measures.Where(measure => !measure.IsEffort)
                .Select(measure => Line($"Baseline {measure.Spelling}", run => measure.InBaselineOf(run.Result))),
            ("Machines to move", run => run.Result.Baseline?.Moves.Length),
            ("Baseline breaks", run => Messages((run.Result.Baseline?.Violations ?? []).Select(violation => violation.Message))),
            .. questions.Values.SelectMany(question => question.Keys).Distinct()
                .Select(label => Line(label, run => Text(questions[run].GetValueOrDefault(label)))),
            ("Warnings about the input",
                run => Messages(run == runs[0] ? report.Warnings.Select(warning => warning.Message) : [])),
        ];
    }

    private static (string, Func<ReportRun, XLCellValue>) Line(string label, Func<ReportRun, XLCellValue> value) =>
        (label, value);

    private static XLCellValue Messages(IEnumerable<string> messages)
    {
        var all = messages.ToList();
        string rest = all.Count > MostMessages ? $" And {Wording.Number(all.Count - MostMessages)} more." : "";
        return Text(string.Join(' ', all.Take(MostMessages).Select(RunStory.Sentence)) + rest);
    }
}
