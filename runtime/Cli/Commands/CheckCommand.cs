using System.CommandLine;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Conflicts;
using CellFormation.Data;
using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Studies;
using CellFormation.Syntax;

namespace CellFormation.Cli.Commands;

internal sealed class CheckCommand : Command
{
    /// <summary>Rules can pose a hard puzzle. A check should be quick, so it leaves such a one to <c>solve</c>.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public CheckCommand(Host host)
        : base("check", "Report what is wrong with a file, and each model's size, without solving")
    {
        var input = new InputOptions(this);
        var json = new Option<bool>("--json") { Description = "Print the sizes and diagnostics as JSON on standard output" };
        Add(json);
        SetAction(parsed => Run(host, input.Compile(parsed), parsed.GetValue(json)));
    }

    private static int Run(Host host, Compilation compilation, bool asJson)
    {
        var studies = compilation.Studies
            .Select(study => study.Runs.Select(problem => Inspect(study, problem, host.Interrupt)).ToList()).ToList();
        var runs = studies.SelectMany(study => study).ToList();
        List<Diagnostic> diagnostics = [.. compilation.Diagnostics, .. runs.SelectMany(run => run.Diagnostics)];
        DiagnosticView.Write(host.Error, diagnostics);
        if (asJson)
        {
            JsonReport.Write(host.Out.Writer, runs, diagnostics);
        }
        else
        {
            foreach (var shop in compilation.Instances.Where(shop => !shop.Parts.IsEmpty && IsFromData(compilation, shop)))
            {
                PreviewView.Write(host.Out, shop.Name, shop);
            }

            runs.ForEach(run => host.Out.Write(Phrases.RunName(run.Problem), Tone.Strong).Line($": {Describe(run)}"));
        }

        return compilation.HasErrors ? ExitCode.InputErrors
            : studies.Exists(study => study.TrueForAll(run => run.Status == Status.Infeasible)) ? ExitCode.NoLayout
            : ExitCode.Done;
    }

    private static bool IsFromData(Compilation compilation, Instance shop) => compilation.Tree is not { } tree
        || tree.Statements.OfType<InstanceDeclaration>()
            .Any(declared => declared.Name.Value == shop.Name && declared.Files.Count > 0);

    private static RunResult Inspect(Study study, Problem problem, CancellationToken interrupt)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        var limit = problem.TimeLimit < Patience ? problem.TimeLimit : Patience;
        stop.CancelAfter(limit);
        var conflicts = Infeasibility.Explain(problem with { TimeLimit = limit }, stop.Token);
        interrupt.ThrowIfCancellationRequested();
        return new(problem, "none", conflicts.IsEmpty ? Status.Unknown : Status.Infeasible)
        {
            Size = conflicts.IsEmpty ? FormulationCatalog.Find(problem.Formulation)?.Build(problem).Model.Size : null,
            Diagnostics = [.. conflicts.Select(conflict => StudyRunner.Soften(conflict, study))],
        };
    }

    private static string Describe(RunResult run) =>
        $"{ShopSummary.Of(run.Problem.Instance)}; formulation {run.Problem.Formulation}"
        + (run.Status == Status.Infeasible ? "; no layout exists" : run.Size is { } size ? $": {Phrases.Size(size)}" : "");
}
