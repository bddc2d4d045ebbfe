using System.Globalization;
using System.Text;
using CellFormation.Cli.Reports.Files;
using nietras.SeparatedValues;

namespace CellFormation.Cli.Reports.Csv;

/// <summary>Writes a row for each machine and each part of every run that has a layout.</summary>
internal static class CsvReport
{
    private static readonly string[] Columns = ["model", "status", "kind", "name", "cell", "plan", "exceptions", "baseline cell"];

    public static void Write(Report report, Stream stream)
    {
        // Without a byte order mark, Excel reads the file in the system's old code page.
        using var text = new StreamWriter(stream, new UTF8Encoding(true), leaveOpen: true) { NewLine = "\r\n" };
        using var csv = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = false }).To(text);
        foreach (string[] fields in report.Runs.SelectMany(Assignments).Prepend(Columns))
        {
            using var row = csv.NewRow();
            foreach (var (column, field) in fields.Index())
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

        var (cells, machines, parts) = placed.Breakdown;
        string model = ExcelText.Guard(run.Name), status = run.Result.Status.Name();
        string[] Row(string kind, string name, string cell, string plan, long exceptions, string? before) =>
        [
            model, status, kind, ExcelText.Guard(name), ExcelText.Guard(cell), ExcelText.Guard(plan),
            exceptions.ToString(CultureInfo.InvariantCulture), ExcelText.Guard(before ?? ""),
        ];
        string[] Machine(int i) =>
            Row("machine", placed.Machines[i], placed.CellOfMachine(i), "", machines[i].Exceptions, placed.FormerCellOf(i));
        string[] Part(int j) =>
            Row("part", placed.Parts[j].Name, placed.CellOfPart(j), placed.PlanOf(j).Name, parts[j].Exceptions, null);
        return cells.SelectMany(cell => cell.Machines.Select(Machine).Concat(cell.Parts.Select(Part)));
    }
}
