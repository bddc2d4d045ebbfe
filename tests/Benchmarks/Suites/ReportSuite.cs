using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class ReportSuite : ISuite
{
    public string Name => "reports";

    public string Description =>
        "Each report on a layout of 500 machines and 20,000 parts, beside the same command without a report";

    public bool Run(string[] arguments)
    {
        using var folder = new TemporaryFolder();
        var plant = PlantedPlant.Generate(500, 20_000, 25, noise: 0.1, seed: 1);
        var cells = plant.Instance.Machines.Zip(plant.Planted.MachineCells).GroupBy(pair => pair.Second, pair => pair.First);
        folder.Write("plant.csv", plant.ToCsv());
        string file = folder.Write("plant.cell", $$"""
            instance plant from "plant.csv"
            model base { minimize exceptions }
            layout planted { {{string.Join("; ", cells.Select(cell => $"cell C{cell.Key}: {string.Join(", ", cell)}"))}} }
            """);
        Measurement Evaluate(params string[] options) =>
            Tool.Measure(Tool.Program, ["evaluate", file, "--layout", "planted", .. options]);
        double Megabytes(string name) => new FileInfo(folder.PathOf(name)).Length / 1e6;

        var plain = Evaluate();
        Markdown.Header("Report", "File MB", "Seconds", "Times as long", "Memory MB");
        Markdown.Row("none", "", $"{plain.Seconds:F2}", "1.0", $"{plain.Megabytes:F0}");
        foreach (string name in new[] { "out.html", "out.xlsx", "out.csv" })
        {
            var run = Evaluate("--report", folder.PathOf(name));
            Markdown.Row(
                name, $"{Megabytes(name):F1}", $"{run.Seconds:F2}", $"{run.Seconds / plain.Seconds:F1}", $"{run.Megabytes:F0}");
        }

        Console.WriteLine();
        return Markdown.Target(Megabytes("out.html") < 10, $"the page has {Megabytes("out.html"):F1} MB (target 10 MB)");
    }
}
