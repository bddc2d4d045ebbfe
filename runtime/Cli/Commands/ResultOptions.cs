using System.CommandLine;
using CellFormation.Cli.Reports;
using CellFormation.Cli.Reports.Files;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Export;
using CellFormation.Studies;

namespace CellFormation.Cli.Commands;

/// <summary>The options that say where results go, and the steps that <c>solve</c> and <c>evaluate</c> share.</summary>
internal sealed class ResultOptions
{
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the result as JSON, and nothing else, on standard output",
    };

    private readonly ReportOptions reports;

    public ResultOptions(Command command)
    {
        command.Add(json);
        reports = new(command);
    }

    /// <summary>Shows the diagnostics, and unless they hold errors, each study's result. Returns the exit code.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="host">Where to write.</param>
    /// <param name="inputs">What was read. It is asked for only if there is a report to write.</param>
    /// <param name="diagnostics">What is known to be wrong or odd about the input.</param>
    /// <param name="results">Computed lazily, one study at a time.</param>
    public int Present(
        ParseResult parsed, Host host, Func<InputPaths> inputs, IReadOnlyList<Diagnostic> diagnostics,
        IEnumerable<StudyResult> results)
    {
        diagnostics = [.. diagnostics, .. reports.Check(parsed, inputs)];
        bool asJson = parsed.GetValue(json), hasErrors = diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);
        DiagnosticView.Write(host.Error, diagnostics);
        List<StudyResult> studies = [];
        foreach (var study in hasErrors ? [] : results)
        {
            DiagnosticView.Write(host.Error, study.Runs.SelectMany(run => run.Diagnostics));
            if (!asJson)
            {
                StudyView.Write(host.Out, study, isFirst: studies.Count == 0);
            }

            studies.Add(study);
            if (host.Interrupt.IsCancellationRequested)
            {
                break;
            }
        }

        var runs = studies.SelectMany(study => study.Runs).ToList();
        if (asJson)
        {
            JsonReport.Write(host.Out.Writer, runs, [.. diagnostics, .. runs.SelectMany(run => run.Diagnostics)]);
        }
        else
        {
            ComparisonView.Write(host.Out, studies);
        }

        hasErrors |= runs.Count > 0 && !reports.Write(parsed, host, () => Report.Of(inputs().Main, studies, diagnostics));
        return hasErrors ? ExitCode.InputErrors
            : host.Interrupt.IsCancellationRequested ? ExitCode.Interrupted
            : studies.TrueForAll(study => study.HasLayout) ? ExitCode.Done
            : ExitCode.NoLayout;
    }
}
