using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class BoctorSuite : ISuite
{
    public string Name => "boctor";

    public string Description => "Boctor's 90 runs, with his own model on SCIP at 20 s a run beside them ('alone' leaves it out)";

    public bool Run(string[] arguments)
    {
        bool hasPeer = arguments is not ["alone"];
        var runs = PublishedCases.Boctor.Select(run => (
            Case: run,
            Engine: Tool.Solve(run),
            Peer: hasPeer
                ? Tool.Solve(run, "--formulation", "boctor", "--solver", "scip", "--time-limit", "20")
                : null)).ToList();
        Markdown.Header("Matrix", "Proven", "Seconds in all", "`boctor` on SCIP: proven", "Seconds in all");
        foreach (var matrix in runs.GroupBy(run => Path.GetFileNameWithoutExtension(run.Case.File)))
        {
            Markdown.Row(
                matrix.Key,
                matrix.Count(run => run.Engine.Proves(run.Case)),
                $"{matrix.Sum(run => run.Engine.SolveSeconds):F2}",
                hasPeer ? matrix.Count(run => run.Peer!.IsProven) : null,
                hasPeer ? $"{matrix.Sum(run => run.Peer!.SolveSeconds):F1}" : null);
        }

        int right = runs.Count(run => run.Engine.Proves(run.Case));
        double slowest = runs.Max(run => run.Engine.Seconds), memory = runs.Max(run => run.Engine.Megabytes);
        Console.WriteLine();
        return Markdown.Target(right == runs.Count, $"{right} of {runs.Count} proven at the published optimum")
            & Markdown.Target(slowest <= 1, $"the slowest whole process took {slowest:F2} s (target 1 s)")
            & Markdown.Target(memory < 500, $"the most memory was {memory:F0} MB (target 500 MB)");
    }
}
