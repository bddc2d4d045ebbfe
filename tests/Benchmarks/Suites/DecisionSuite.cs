using System.Text.Json;
using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class DecisionSuite : ISuite
{
    /// <summary>The shop by process, as a job shop stands before it has cells. The grouping is model-labelled.</summary>
    private const string Departments = """
        layout today {
          cell Turning: 6 * Turn-mill, 3 * Lathe, Oven
          cell Grinding: 5 * "Round grinder", 2 * "Flat grinder", "Hand grinder", Lapper
          cell Milling: 4 * Mill, 2 * "Wire EDM", "Sinker EDM", Deburring
        }
        """;

    private const string Staircase = "cells 3; machines per cell 2..12; ignore machines Inspection, Packing, \"Laser marker\"; "
        + "minimize exceptions by hours; baseline today; sweep relocation limit 0..8";

    public string Name => "decisions";

    public string Description => "Staircases of relocations from three departments, and ten relocations in a large plant";

    public bool Run(string[] arguments)
    {
        Markdown.Header("Staircase", "Hours at a limit of 0 to 8", "Proven", "Whole process, s");
        bool areProven = Climb("no balance", Staircase) & Climb("work per cell 20%..45%", $"{Staircase}; work per cell 20%..45%");
        Markdown.Header("Plant, at most 10 relocations", "Today", "Found", "Bound", "Whole process, s", "MB");
        bool areBounded = Relocate("exceptions") & Relocate("moves");
        Console.WriteLine();
        return Markdown.Target(areProven, "each staircase is proven within 30 s in all")
            & Markdown.Target(areBounded, "the plant gets a better layout and a bound above 0 in 10 s");
    }

    private static bool Climb(string name, string statements)
    {
        using var folder = new TemporaryFolder();
        var shop = PublishedCases.WorkCenters.First(run => run.Row["routings"] == "levy-by-part.csv");
        var sweep = Tool.Solve(folder.Write("shop.cell", shop.WithTable + Departments), statements);
        var runs = JsonSerializer.Deserialize<JsonElement>(sweep.Outcome.Out).GetProperty("runs").EnumerateArray().ToList();
        int proven = runs.Count(run => run.GetProperty("status").GetString() == "optimal");
        var values = runs.Select(run => $"{run.GetProperty("objective").GetProperty("value").GetDouble():F0}");
        Markdown.Row(name, string.Join(", ", values), $"{proven} of {runs.Count}", $"{sweep.Seconds:F1}");
        return proven == runs.Count && sweep.Seconds <= 30;
    }

    /// <summary>Today's twelve cells are the machines in turn, which has nothing to do with the routes.</summary>
    private static bool Relocate(string measure)
    {
        using var folder = new TemporaryFolder();
        string data = Repository.Data("untidy/plant-200x5000.csv");
        var cells = Compilation.FromFile(data).Problems[0].Instance.Machines.Index().GroupBy(m => m.Index % 12, m => m.Item)
            .Select(cell => $"cell C{cell.Key + 1}: {string.Join(", ", cell)}");
        var run = Tool.Solve(
            folder.Write("plant.cell", $"instance plant from \"{data}\"\nlayout today {{ {string.Join("; ", cells)} }}"),
            $"cells 12; machines per cell 1..20; minimize {measure}; baseline today; relocation limit 10; time limit 10s");
        double today = run.Run.GetProperty("baseline").GetProperty("metrics").GetProperty(measure).GetDouble();
        Markdown.Row(measure, today, run.Verdict, run.Objective("bound"), $"{run.Seconds:F1}", $"{run.Megabytes:F0}");
        return run.Objective() < today && run.Objective("bound") > 0;
    }
}
