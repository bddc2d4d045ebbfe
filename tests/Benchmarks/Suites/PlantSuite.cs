using CellFormation.Benchmarks.Harness;
using CellFormation.Evaluation;
using CellFormation.Problems;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class PlantSuite : ISuite
{
    public string Name => "plants";

    public string Description => "Exceptions on generated plants: 60 × 600 to a proof, and 500 × 20,000 in 10 s";

    public bool Run(string[] arguments)
    {
        Markdown.Header("Plant", "Cells", "Machines per cell", "Noise", "Planted", "Found", "Gap", "Whole process, s", "MB");
        (int Cells, int Largest)[] shapes = [(4, 20), (6, 12), (6, 15), (10, 8)];
        double[] noises = [0.1, 0.2, 0.3];
        var small = shapes.SelectMany(shape => noises.Select(noise => Solve(60, 600, shape.Cells, shape.Largest, noise, 60).Run))
            .ToList();
        var large = noises.Select(noise => Solve(500, 20_000, 25, 25, noise, 10)).ToList();

        int closed = small.Count(run => run.Gap < 0.02), reached = large.Count(plant => plant.Run.Objective() <= plant.Planted);
        double memory = small.Max(run => run.Megabytes);
        double slowest = large.Max(plant => plant.Run.Seconds), largeMemory = large.Max(plant => plant.Run.Megabytes);
        Console.WriteLine();
        return Markdown.Target(closed == small.Count, $"{closed} of {small.Count} plants of 60 × 600 proven or within 2% in 60 s")
            & Markdown.Target(memory < 500, $"their most memory was {memory:F0} MB (target 500 MB)")
            & Markdown.Target(
                reached == large.Count, $"{reached} of {large.Count} plants of 500 × 20,000 reached the planted value")
            & Markdown.Target(slowest < 13, $"their slowest whole process took {slowest:F1} s (target 13 s)")
            & Markdown.Target(largeMemory < 1024, $"their most memory was {largeMemory:F0} MB (target 1 GB)");
    }

    private static (Measurement Run, long Planted) Solve(
        int machines, int parts, int cells, int largest, double noise, int seconds)
    {
        using var folder = new TemporaryFolder();
        var plant = PlantedPlant.Generate(machines, parts, cells, noise, seed: 2);
        var run = Tool.Solve(
            folder.Write("plant.csv", plant.ToCsv()),
            $"cells {cells}; machines per cell 2..{largest}; minimize exceptions; time limit {seconds}s");
        long planted = Evaluator.Measure(new Problem(plant.Instance), plant.Planted).Exceptions;
        Markdown.Row(
            $"{machines} × {parts:N0}", cells, $"2..{largest}", $"{noise * 100:F0}%", planted, run.Verdict,
            $"{run.Gap * 100:0.#}%", $"{run.Seconds:F2}", $"{run.Megabytes:F0}");
        return (run, planted);
    }
}
