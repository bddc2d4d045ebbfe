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

    public IEnumerable<Diagnostic> Check(ParseResult parsed, Func<InputPaths> inputs) =>
        Files(parsed).Select(file => file.Check(inputs())).OfType<Diagnostic>();

    /// <summary>Returns whether every file was written. One that fails does not stop the others.</summary>
    public bool Write(ParseResult parsed, Host host, Func<Report> makeReport)
    {
        Report? report = null;
        bool areWritten = true;
        foreach (var file in Files(parsed))
        {
            // The answer should not wait in a buffer while a large workbook is made.
            host.Out.Writer.Flush();
            if (file.Write(report ??= makeReport()) is { } fault)
            {
                DiagnosticView.Write(host.Error, [fault]);
                areWritten = false;
            }
            else
            {
                host.Error.Line($"Wrote {file.Path}");
            }
        }

        return areWritten;
    }

    private static void Validate(OptionResult result)
    {
        if (result.Tokens.FirstOrDefault(token => ReportFormat.Of(token.Value) is null) is { } unknown)
        {
            result.AddError($"--report takes a file name that ends in .html, .xlsx or .csv, not {Wording.Quote(unknown.Value)}");
        }
    }

    private IEnumerable<ReportFile> Files(ParseResult parsed) =>
        (parsed.GetValue(paths) ?? []).Distinct().Select(path => new ReportFile(path));
}
