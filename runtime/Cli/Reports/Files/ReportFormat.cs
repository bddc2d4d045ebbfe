using CellFormation.Cli.Reports.Csv;
using CellFormation.Cli.Reports.Html;
using CellFormation.Cli.Reports.Workbook;

namespace CellFormation.Cli.Reports.Files;

/// <summary>A kind of report file. The writers stand behind lambdas, so that a library loads only for its own format.</summary>
internal sealed record ReportFormat(string Extension, Action<Report, Stream> Write)
{
    public static IReadOnlyList<ReportFormat> All { get; } =
    [
        new(".html", (report, stream) => HtmlReport.Write(report, stream)),
        new(".xlsx", (report, stream) => WorkbookReport.Write(report, stream)),
        new(".csv", (report, stream) => CsvReport.Write(report, stream)),
    ];

    public static ReportFormat? Of(string path) =>
        All.FirstOrDefault(format => path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase));
}
