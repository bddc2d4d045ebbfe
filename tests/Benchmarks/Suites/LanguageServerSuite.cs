using System.Diagnostics;
using System.Text.Json.Nodes;
using CellFormation.Benchmarks.Harness;
using CellFormation.Problems;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed class LanguageServerSuite : ISuite
{
    private const int Lines = 1_000, Edits = 100, TargetMilliseconds = 100;

    private const string Models = """
        model base {
          cells 8
          machines per cell 4..12
          minimize exceptions by demand
          together M1, M2
          apart M3, M4
        }

        model study extends base {
          sweep cells 10..6
        }
        """;

    public string Name => "lsp";

    public string Description => "The time from an edit to its diagnostics in the real 'cell lsp' process";

    public bool Run(string[] arguments)
    {
        using var folder = new TemporaryFolder();
        folder.Write("plant.csv", PlantedPlant.Generate(machines: 60, parts: 20_000, cells: 8, noise: 0.1, seed: 1).ToCsv());
        Markdown.Header("Scenario", "Opening (ms)", $"Median of {Edits} edits (ms)", "Slowest edit (ms)", "`cell check` (ms)");
        double slowest = Measure($"{Lines:N0} lines", folder, WrittenOut());
        Measure("20,000 parts in a CSV file", folder, $"instance plant from \"plant.csv\"\n\n{Models}");
        Console.WriteLine();
        return Markdown.Target(
            slowest <= TargetMilliseconds,
            $"the slowest diagnostics for {Lines:N0} lines took {slowest:F0} ms (target {TargetMilliseconds} ms)");
    }

    /// <summary>Opens the text in a new server, then makes and mends a typo in turn. Returns the longest wait.</summary>
    private static double Measure(string name, TemporaryFolder folder, string text)
    {
        string path = folder.Write("plant.cell", text);
        using var editor = new EditorClient(Tool.Program);
        double opening = Time(() => editor.Open(path, text), faults: 0);
        List<double> edits = [];
        while (edits.Count < Edits)
        {
            edits.Add(Time(() => editor.Replace("M3, M4", "M3, N4"), faults: 1));
            edits.Add(Time(() => editor.Replace("M3, N4", "M3, M4"), faults: 0));
        }

        edits.Sort();
        double check = 1000 * Tool.Measure(Tool.Program, ["check", path]).Seconds;
        Markdown.Row(name, $"{opening:F0}", $"{edits[Edits / 2]:F1}", $"{edits[^1]:F0}", $"{check:F0}");
        return Math.Max(opening, edits[^1]);
    }

    private static double Time(Func<JsonArray> change, int faults)
    {
        var clock = Stopwatch.StartNew();
        var diagnostics = change();
        double milliseconds = clock.Elapsed.TotalMilliseconds;
        return diagnostics.Count == faults ? milliseconds : throw new InvalidOperationException($"Unexpected: {diagnostics}");
    }

    private static string WrittenOut()
    {
        // The instance's braces, its machines and a blank line take four lines.
        int parts = Lines - 4 - Models.Split('\n').Length;
        var shop = PlantedPlant.Generate(machines: 60, parts, cells: 8, noise: 0.1, seed: 1).Instance;
        string Line(Part part) => $"  part {part.Name} demand {part.Demand}: "
            + $"{string.Join(" -> ", part.Plans[0].Operations.Select(machine => shop.Machines[machine]))}\n";

        return $"instance plant {{\n  machines {string.Join(", ", shop.Machines)}\n"
            + $"{string.Concat(shop.Parts.Select(Line))}}}\n\n{Models}";
    }
}
