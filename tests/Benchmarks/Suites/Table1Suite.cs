using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class Table1Suite : ISuite
{
    public string Name => "table1";

    public string Description =>
        "The 40 runs of Won's Table 1, with ql on SCIP at 20 s a run beside them ('alone' leaves ql out)";

    public bool Run(string[] arguments)
    {
        bool hasPeer = arguments is not ["alone"];
        List<(bool IsRight, Measurement Engine, Measurement? Ql)> runs = [];
        Markdown.Header("Run", "Size", "Engine", "Seconds", "`ql` on SCIP", "Seconds");
        foreach (var run in PublishedCases.Table1)
        {
            var engine = Tool.Solve(run);
            var ql = hasPeer ? Tool.Solve(run, "--formulation", "ql", "--time-limit", "20") : null;
            runs.Add((engine.Proves(run), engine, ql));
            Markdown.Row(run.Name, run.Size, engine.Verdict, $"{engine.SolveSeconds:F3}", ql?.Verdict, $"{ql?.SolveSeconds:F2}");
        }

        double total = runs.Sum(run => run.Engine.SolveSeconds), peer = runs.Sum(run => run.Ql?.SolveSeconds ?? 0);
        double slowest = runs.Max(run => run.Engine.Seconds), memory = runs.Max(run => run.Engine.Megabytes);
        int right = runs.Count(run => run.IsRight), byPeer = runs.Count(run => run.Ql?.IsProven == true);
        Console.WriteLine();
        return Markdown.Target(
            right == runs.Count, $"{right} of {runs.Count} proven at the known optimum, in {total:F2} s in all")
            & Markdown.Target(slowest <= 1, $"the slowest whole process took {slowest:F2} s (target 1 s)")
            & Markdown.Target(memory < 200, $"the most memory was {memory:F0} MB (target 200 MB)")
            & (!hasPeer || Markdown.Target(
                peer >= 100 * total,
                $"`ql` proved {byPeer} in {peer:F0} s, which is {peer / total:F0} times as long (target 100)"));
    }
}
