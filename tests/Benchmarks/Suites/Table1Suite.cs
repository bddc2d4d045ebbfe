using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class Table1Suite : ISuite
{
    public string Name => "table1";

    public string Description => "The engine on the 40 runs of Won's Table 1, with ql on SCIP at 20 s a run beside it ('alone' leaves ql out)";

    public bool Run(string[] arguments)
    {
        bool hasPeer = arguments is not ["alone"];
        List<(bool IsRight, Measurement Engine, Measurement? Ql)> runs = [];
        Markdown.Header("Run", "Optimum", "Engine", "Seconds", "MB", "`ql` on SCIP", "Seconds");
        foreach (var run in PublishedCases.Table1)
        {
            var engine = Tool.Solve(run);
            var ql = hasPeer ? Tool.Solve(run, "--formulation", "ql", "--time-limit", "20") : null;
            runs.Add((engine.IsProven && run.IsOptimum(engine.Objective()), engine, ql));
            Markdown.Row(run.Name, run.Optimum, Verdict(engine), $"{engine.SolveSeconds:F3}", $"{engine.Megabytes:F0}", ql is null ? "" : Verdict(ql), $"{ql?.SolveSeconds:F2}");
        }

        double total = runs.Sum(run => run.Engine.SolveSeconds), peer = runs.Sum(run => run.Ql?.SolveSeconds ?? 0);
        double slowest = runs.Max(run => run.Engine.Seconds), memory = runs.Max(run => run.Engine.Megabytes);
        Console.WriteLine();
        return Markdown.Target(runs.TrueForAll(run => run.IsRight), $"{runs.Count(run => run.IsRight)} of {runs.Count} proven at the known optimum, in {total:F2} s in all")
            & Markdown.Target(slowest <= 1, $"the slowest whole process took {slowest:F2} s (target 1 s)")
            & Markdown.Target(memory < 200, $"the most memory was {memory:F0} MB (target 200 MB)")
            & (!hasPeer || Markdown.Target(
                peer >= 100 * total, $"`ql` proved {runs.Count(run => run.Ql!.IsProven)} in {peer:F0} s, which is {peer / total:F0} times as long (target 100)"));
    }

    private static string Verdict(Measurement run) => run.Objective() is not { } value ? "none" : run.IsProven ? $"{value} proven" : $"{value}";
}
