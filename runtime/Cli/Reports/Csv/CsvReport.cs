using System.Globalization;
using System.Text;
using CellFormation.Cli.Reports.Content;
using CellFormation.Cli.Reports.Files;
using CellFormation.Evaluation;
using nietras.SeparatedValues;

namespace CellFormation.Cli.Reports.Csv;

/// <summary>Writes a row for each part, and for each work centre in each cell, of every run that has a layout.</summary>
internal static class CsvReport
{
    private static readonly string[] Columns = ["model", "status", "kind", "name", "cell", "plan", "exceptions", "baseline cell"];

    /// <summary>Only shops with work centres or times have these, so that the file for any other stays as it was.</summary>
    private static readonly string[] WorkCenterColumns = ["count", "hours", "available hours"];

    public static void Write(Report report, Stream stream)
    {
        // Without a byte order mark, Excel reads the file in the system's old code page.
        using var text = new StreamWriter(stream, new UTF8Encoding(true), leaveOpen: true) { NewLine = "\r\n" };
        using var csv = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = false }).To(text);
        bool hasCenters = report.Runs.Any(run => run.Placed is { HasWorkCenters: true });
        string[] columns = hasCenters ? [.. Columns, .. WorkCenterColumns] : Columns;
        foreach (string[] fields in report.Runs.SelectMany(Assignments).Prepend(columns))
        {
            using var row = csv.NewRow();
            foreach (var (column, field) in fields.Take(columns.Length).Index())
            {
                row[column].Set(field);
            }
        }
    }

    private static IEnumerable<string[]> Assignments(ReportRun run)
    {
        if (run.Placed is not { } placed)
        {
            return [];
        }

        var breakdown = placed.Breakdown;
        string model = ExcelText.Guard(run.Name), status = run.Result.Status.Name();
        string[] Row(string kind, string name, int cell, string plan, long exceptions, string before) =>
        [
            model, status, kind, ExcelText.Guard(name), ExcelText.Guard(placed.CellName(cell)), ExcelText.Guard(plan),
            Figure(exceptions), ExcelText.Guard(before),
        ];
        string[] Machine(Station at) =>
        [
            .. Row("machine", placed.Machines[at.Machine], at.Cell, "", breakdown.Rows[at.Row].Exceptions,
                placed.FormerCellsOf(at)),
            Figure(at.Count), Hours(placed.Loads?.Rows[at.Row].Total), Hours(placed.Loads?.Rows[at.Row].Available),
        ];
        string[] Part(int j) =>
        [
            .. Row("part", placed.Parts[j].Name, placed.Layout.PartCells[j], placed.PlanOf(j).Name,
                breakdown.Parts[j].Exceptions, ""),
            "", Hours(placed.Loads is null ? null : placed.Routed[j].Load), "",
        ];
        return breakdown.Cells.SelectMany(cell => cell.Stations.Select(Machine).Concat(cell.Parts.Select(Part)));
    }

    private static string Hours(decimal? seconds) => Figure(LoadPhrases.InHours(seconds));

    private static string Figure(double? value) => value?.ToString("0.####", CultureInfo.InvariantCulture) ?? "";
}
