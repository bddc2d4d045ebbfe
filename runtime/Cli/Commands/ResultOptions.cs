using System.CommandLine;
using CellFormation.Cli.Reports;
using CellFormation.Cli.Reports.Files;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Evaluation;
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

    public IReadOnlyList<string> ReportPaths(ParseResult parsed) => reports.Paths(parsed);

    /// <summary>Shows the diagnostics, and unless they hold errors, each study's result. Returns the exit code.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="host">Where to write.</param>
    /// <param name="inputs">What was read. It is asked for only if there is a report to write.</param>
    /// <param name="diagnostics">What is known to be wrong or odd about the input.</param>
    /// <param name="results">Computed lazily, one study at a time.</param>
    /// <param name="reportPaths">The reports to write, if not those of <c>--report</c>.</param>
    /// <param name="onReportFault">Told of each report that cannot be written.</param>
    public int Present(
        ParseResult parsed, Host host, Func<InputPaths> inputs, IReadOnlyList<Diagnostic> diagnostics,
        IEnumerable<StudyResult> results, IReadOnlyList<string>? reportPaths = null, Action<Diagnostic>? onReportFault = null)
    {
        reportPaths ??= ReportPaths(parsed);
        var refused = ReportOptions.Check(reportPaths, inputs);
        diagnostics = [.. diagnostics, .. refused];
        bool asJson = parsed.GetValue(json), hasErrors = diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);
        DiagnosticView.Write(host.Error, diagnostics);
        var studies = hasErrors ? [] : ShowEach(host, results, asJson);
        var runs = studies.SelectMany(study => study.Runs).ToList();
        if (!asJson)
        {
            ComparisonView.Write(host.Out, studies);
        }

        // The JSON comes after the reports, so that it can tell of one that failed.
        var failed = runs.Count == 0 ? []
            : ReportOptions.Write(reportPaths, host, () => Report.Of(inputs().Main, studies, diagnostics));
        if (asJson)
        {
            JsonReport.Write(host.Out.Writer, runs, [.. diagnostics, .. runs.SelectMany(run => run.Diagnostics), .. failed]);
        }

        foreach (var fault in refused.Concat(failed))
        {
            onReportFault?.Invoke(fault);
        }

        return hasErrors || failed.Count > 0 ? ExitCode.InputErrors
            : host.Interrupt.IsCancellationRequested ? ExitCode.Interrupted
            : studies.TrueForAll(study => study.HasLayout) ? ExitCode.Done
            : ExitCode.NoLayout;
    }

    private static List<StudyResult> ShowEach(Host host, IEnumerable<StudyResult> results, bool asJson)
    {
        List<StudyResult> studies = [];
        foreach (var study in results)
        {
            DiagnosticView.Write(host.Error, study.Runs.SelectMany(run => run.Diagnostics));
            if (!asJson)
            {
                StudyView.Write(host.Out, study, isFirst: studies.Count == 0);
            }

            studies.Add(WarnIfLopsided(host, study));
            if (host.Interrupt.IsCancellationRequested)
            {
                break;
            }
        }

        return studies;
    }

    /// <summary>Only a study's answer is judged. The warning follows it, where a long matrix cannot hide it.</summary>
    private static StudyResult WarnIfLopsided(Host host, StudyResult study)
    {
        if ((study.Runs is [var only] ? only : study.Pick) is not { Layout: { } layout, StopReason: not StopReason.Given } answer
            || Imbalance.Warning(answer.Problem, layout, answer.Baseline) is not { } warning)
        {
            return study;
        }

        DiagnosticView.Write(host.Error, [warning]);
        var warned = answer with { Diagnostics = answer.Diagnostics.Add(warning) };
        return study with { Runs = [.. study.Runs.Select(run => ReferenceEquals(run, answer) ? warned : run)] };
    }
}
