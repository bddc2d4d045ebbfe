using System.CommandLine;
using CellFormation.Cli.Reports;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Engine;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Cli.Commands;

/// <summary>The three steps of one <c>cell solve</c>. With <c>--watch</c> they are taken again and again.</summary>
internal sealed class SolveJob(Host host, ParseResult parsed, InputOptions input, SolverOptions solver, ResultOptions output)
{
    public string File => input.PathOf(parsed);

    public string? DataFolder => input.DataFolderOf(parsed);

    public Compilation Compile() => input.Compile(parsed, solver.Statements(parsed));

    /// <summary>Each study is solved when its result is asked for.</summary>
    public IEnumerable<StudyResult> Solve(Compilation compilation, CancellationToken stop)
    {
        var options = solver.Read(parsed);
        WarmUp.Run(compilation.Studies, options, stop);
        RunResult Solve(Problem problem)
        {
            using var guard = InterruptGuard.For(options);
            if (solver.WantsLog(parsed))
            {
                // The log takes the place of the progress line, which would write over it.
                var log = new SolveLog(line => host.Error.Line(line));
                log.Begin($"{Phrases.RunName(problem)}:");
                return Solver.SolveValid(problem, options with { Log = log }, stop);
            }

            using var progress = new ProgressLine(host.Error, problem);
            return Solver.SolveValid(problem, options with { Progress = progress }, stop);
        }

        return compilation.Studies.Select(study => StudyRunner.Run(study, Solve, stop));
    }

    /// <summary>Shows the results and writes the reports, by default those of <c>--report</c>. Returns the exit code.</summary>
    public int Present(
        Compilation compilation, IEnumerable<StudyResult> results, IReadOnlyList<string>? reports = null,
        Action<Diagnostic>? onReportFault = null) =>
        output.Present(
            parsed, host, () => input.PathsRead(parsed, compilation), compilation.Diagnostics, results, reports, onReportFault);
}
