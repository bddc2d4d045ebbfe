using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class EfficacySuite : ISuite
{
    public string Name => "efficacy";

    public string Description => "Grouping efficacy on the 35 standard matrices, without and with residual cells";

    public bool Run(string[] arguments)
    {
        List<(bool IsRight, Measurement Engine)> runs = [];
        Markdown.Header("Matrix", "Size", "No residual cells", "Seconds", "Published seconds", "Residual cells", "Seconds");
        foreach (var pair in PublishedCases.Efficacy.Chunk(2))
        {
            var (strict, residual) = (Tool.Solve(pair[0]), Tool.Solve(pair[1]));
            runs.AddRange([(strict.Proves(pair[0]), strict), (residual.Proves(pair[1]), residual)]);
            Markdown.Row(
                pair[0].Name, pair[0].Size, strict.Verdict, $"{strict.SolveSeconds:F2}", pair[0].Row["published_seconds"],
                residual.Verdict, $"{residual.SolveSeconds:F2}");
        }

        int right = runs.Count(run => run.IsRight), quick = runs.Count(run => run.IsRight && run.Engine.Seconds <= 2);
        double slowest = runs.Max(run => run.Engine.Seconds), memory = runs.Max(run => run.Engine.Megabytes);
        double total = runs.Sum(run => run.Engine.SolveSeconds);
        Console.WriteLine();
        return Markdown.Target(
            right == runs.Count, $"{right} of {runs.Count} proven at the known optimum, in {total:F1} s in all")
            & Markdown.Target(slowest <= 60, $"the slowest whole process took {slowest:F2} s (target 60 s)")
            & Markdown.Target(quick >= 60, $"{quick} took 2 s or less (target 60)")
            & Markdown.Target(memory < 500, $"the most memory was {memory:F0} MB (target 500 MB)");
    }
}
