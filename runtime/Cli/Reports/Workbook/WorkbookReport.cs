using CellFormation.Cli.Reports.Content;
using CellFormation.Cli.Reports.Files;
using ClosedXML.Excel;

namespace CellFormation.Cli.Reports.Workbook;

/// <summary>Writes the workbook. Widths are counted in letters and never measured, so it needs no installed font.</summary>
internal static class WorkbookReport
{
    private const int MostRunsInDetail = 30;

    /// <summary>Runs get their details until the lists have about this many rows, each of which costs time and memory.</summary>
    private const int DetailRows = 150_000;

    public static void Write(Report report, Stream stream)
    {
        using var book = new XLWorkbook();
        book.Properties.Title = "Cell formation report";
        var detailed = RunsInDetail(report);
        SummarySheet.Add(book, report, detailed);
        if (report.Runs.Count > 1)
        {
            ChoiceSheets.AddAll(book, report);
        }

        var placed = detailed.Where(run => run.Placed is not null).ToList();
        new ListSheets(book, placed, namesRuns: report.Runs.Count > 1).AddAll();
        foreach (var run in placed)
        {
            MatrixSheet.Add(book.AddWorksheet(report.Runs.Count > 1 ? $"Matrix {run.Number}" : "Matrix"), run.Placed!);
        }

        book.SaveAs(stream);
    }

    private static List<ReportRun> RunsInDetail(Report report)
    {
        long rows = 0;
        bool Fits(ReportRun run) =>
            (rows += run.Placed is { } placed ? placed.Parts.Length + (2 * placed.Measures.Exceptions) : 0) <= DetailRows
            || run == report.Lead;
        return [.. report.LeadFirst.Take(MostRunsInDetail).TakeWhile(Fits).OrderBy(run => run.Number)];
    }
}
