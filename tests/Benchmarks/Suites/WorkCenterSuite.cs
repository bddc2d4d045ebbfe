using System.Globalization;
using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class WorkCenterSuite : ISuite
{
    public string Name => "work-centres";

    public string Description =>
        "Real shops with hours, beside compact on CP-SAT at 60 s a run ('alone' leaves it out), and generated plants";

    public bool Run(string[] arguments) => RealShops(hasPeer: arguments is not ["alone"]) & Plants();

    private static bool RealShops(bool hasPeer)
    {
        using var folder = new TemporaryFolder();
        List<(PublishedCase Case, Measurement Engine, Measurement? Peer)> runs = [];
        Markdown.Header("Shop", "Objective", "Known", "Engine", "Seconds", "`compact` on CP-SAT", "Seconds");
        foreach (var run in PublishedCases.WorkCenters)
        {
            string file = folder.Write("shop.cell", run.WithTable);
            var engine = Tool.Solve(file, run.Statements, "--time-limit", "10");
            var peer = hasPeer ? Tool.Solve(file, run.Statements, "--formulation", "compact", "--solver", "cp-sat") : null;
            runs.Add((run, engine, peer));
            Markdown.Row(
                run.Name, run.Row["objective"], IsOpen(run) ? $"{run.Optimum}, open" : run.Optimum,
                engine.Verdict, $"{engine.SolveSeconds:F2}", peer?.Verdict, $"{peer?.SolveSeconds:F2}");
        }

        var (known, open) = (runs.FindAll(run => !IsOpen(run.Case)), runs.FindAll(run => IsOpen(run.Case)));
        int right = known.Count(run => run.Engine.Proves(run.Case));
        int reached = open.Count(run => run.Engine.Objective() <= double.Parse(run.Case.Optimum, CultureInfo.InvariantCulture));
        double total = known.Sum(run => run.Engine.SolveSeconds), peers = known.Sum(run => run.Peer?.SolveSeconds ?? 0);
        Console.WriteLine();
        return Markdown.Target(right == known.Count, $"{right} of {known.Count} proven at their values, in {total:F1} s in all")
            & Markdown.Target(reached == open.Count, $"{reached} of {open.Count} open runs at their value or better in 10 s")
            & (!hasPeer || Markdown.Target(
                peers >= 5 * total, $"`compact` took {peers:F1} s, which is {peers / total:F1} times as long (target 5)"));
    }

    private static bool Plants()
    {
        using var folder = new TemporaryFolder();
        List<(Measurement Run, long Planted)> runs = [];
        Markdown.Header("Plant", "Cells", "Noise", "Work per cell", "Planted", "Found", "Whole process, s", "MB");
        foreach (var (cells, noise, work) in new[] { (25, 0.1, "0%..100%"), (20, 0.2, "4%..6%"), (10, 0.3, "8%..12%") })
        {
            var plant = PlantedShop.Generate(centers: 120, machines: 500, parts: 10_000, cells, noise, seed: cells);
            var run = Tool.Solve(
                folder.Write("plant.cell", plant.ToScenario()),
                $"cells {cells}; machines per cell {plant.Problem.MachinesPerCell}; work per cell {work}; minimize exceptions",
                "--time-limit", "10");
            runs.Add((run, plant.Exceptions));
            Markdown.Row(
                "120 work centres, 500 machines, 10,000 parts", cells, $"{noise * 100:F0}%", work, plant.Exceptions, run.Verdict,
                $"{run.Seconds:F1}", $"{run.Megabytes:F0}");
        }

        int reached = runs.Count(plant => plant.Run.Objective() <= plant.Planted);
        double memory = runs.Max(plant => plant.Run.Megabytes);
        Console.WriteLine();
        return Markdown.Target(reached == runs.Count, $"{reached} of {runs.Count} plants reached the planted value in 10 s")
            & Markdown.Target(memory < 1024, $"their most memory was {memory:F0} MB (target 1 GB)");
    }

    private static bool IsOpen(PublishedCase run) => run.Row["proven"] != "yes";
}
