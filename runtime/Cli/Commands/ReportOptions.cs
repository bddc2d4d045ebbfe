using System.CommandLine;
using System.CommandLine.Parsing;
using CellFormation.Cli.Reports.Files;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Diagnostics;
using CellFormation.Export;

namespace CellFormation.Cli.Commands;

/// <summary><c>--report</c>: its files are checked before the solve, and written after it.</summary>
internal sealed class ReportOptions
{
    private readonly Option<string[]> paths = new("--report")
    {
        HelpName = "OUT",
        Description = "Also write a web page (.html), a workbook (.xlsx) or the assignments (.csv); repeatable",
    };

    public ReportOptions(Command command)
    {
        paths.Validators.Add(Validate);
        command.Add(paths);
    }

    public IReadOnlyList<string> Paths(ParseResult parsed) => [.. (parsed.GetValue(paths) ?? []).Distinct()];

    public static List<Diagnostic> Check(IReadOnlyList<string> paths, Func<InputPaths> inputs) =>
        [.. paths.Select(path => new ReportFile(path).Check(inputs())).OfType<Diagnostic>()];

    /// <summary>Returns why any file could not be written. One that fails does not stop the others.</summary>
    public static List<Diagnostic> Write(IReadOnlyList<string> paths, Host host, Func<Report> makeReport)
    {
        Report? report = null;
        List<Diagnostic> faults = [];
        foreach (var file in paths.Select(path => new ReportFile(path)))
        {
            // The answer should not wait in a buffer while a large workbook is made.
            host.Out.Writer.Flush();
            if (file.Write(report ??= makeReport()) is { } fault)
            {
                DiagnosticView.Write(host.Error, [fault]);
                faults.Add(fault);
            }
            else
            {
                host.Error.Line($"Wrote {file.Path}");
            }
        }

        return faults;
    }

    private static void Validate(OptionResult result)
    {
        if (result.Tokens.FirstOrDefault(token => ReportFormat.Of(token.Value) is null) is { } unknown)
        {
            result.AddError($"--report takes a file name that ends in .html, .xlsx or .csv, not {Wording.Quote(unknown.Value)}");
        }
    }
}
