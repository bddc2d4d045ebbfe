using System.Globalization;
using System.Text.RegularExpressions;
using CellFormation.Benchmarks.Harness;
using CellFormation.Problems;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Suites;

internal sealed partial class ExportSuite : ISuite
{
    private const int Machines = 200, Parts = 5_000, Cells = 20;
    private static readonly string Settings = $"cells {Cells}; machines per cell 2..15; parts per cell 2..400; formulation ql";

    // Each machine has its own set of parts, so that glpsol never walks over the zeros of the matrix.
    private const string MathProg = """
        param m; param n; param p;
        set Uses{1..m} within 1..n;
        var x{1..m, 1..p} binary;
        var y{1..n, 1..p} binary;
        var z{1..m, 1..p} >= 0;
        minimize objective: sum{i in 1..m, k in 1..p} z[i, k];
        s.t. machine{i in 1..m}: sum{k in 1..p} x[i, k] = 1;
        s.t. machines_in{k in 1..p}: 2 <= sum{i in 1..m} x[i, k] <= 15;
        s.t. part{j in 1..n}: sum{k in 1..p} y[j, k] = 1;
        s.t. parts_in{k in 1..p}: 2 <= sum{j in 1..n} y[j, k] <= 400;
        s.t. outside{i in 1..m, k in 1..p}: z[i, k] - card(Uses[i]) * x[i, k] + sum{j in Uses[i]} y[j, k] >= 0;
        """;

    public string Name => "export";

    public string Description => "[REPEATS] cell export of ql for 200 machines, 5,000 parts and 20 cells, against glpsol";

    public bool Run(string[] arguments)
    {
        int repeats = arguments is [var count] ? int.Parse(count, CultureInfo.InvariantCulture) : 7;
        using var folder = new TemporaryFolder();
        var plant = PlantedPlant.Generate(Machines, Parts, Cells, noise: 0.1, seed: 1);
        string data = folder.Write("plant.txt", plant.ToIncidenceList());
        string model = folder.Write("ql.mod", WithData(plant.Instance));
        bool isMet = true;
        List<(string Format, Summary Cell, Summary Glpsol)> rows = [];
        foreach (var (format, glpkFormat) in new[] { ("mps", "freemps"), ("lp", "lp") })
        {
            string ours = folder.PathOf($"cell.{format}"), theirs = folder.PathOf($"glpsol.{format}");

            // The two take turns, so that a change in the machine's load falls on both.
            var pairs = Enumerable.Range(0, repeats).Select(_ => (
                Cell: Measure(ours, Tool.Program, ["export", data, "--set", Settings, "-o", ours]),
                Glpsol: Measure(theirs, "glpsol", ["--math", model, "--check", $"--w{glpkFormat}", theirs]))).ToList();
            rows.Add((format, Summary.Of(pairs.Select(pair => pair.Cell)), Summary.Of(pairs.Select(pair => pair.Glpsol))));
        }

        Markdown.Header("Format", "`cell export` s", "MB", "`glpsol` s", "MB");
        foreach (var (format, cell, glpsol) in rows)
        {
            Markdown.Row(format, $"{cell.Seconds:F2}", $"{cell.Megabytes:F0}", $"{glpsol.Seconds:F2}", $"{glpsol.Megabytes:F0}");
        }

        Console.WriteLine($"\nThe median time and the most memory of {repeats} processes. `cell` writes its name map too.\n");
        foreach (var (format, cell, glpsol) in rows)
        {
            double ratio = glpsol.Seconds / cell.Seconds, memory = cell.Megabytes / glpsol.Megabytes;
            isMet &= Markdown.Target(ratio >= 3, $"{format}: {ratio:F1} times as fast (target 3)")
                & Markdown.Target(memory <= 1, $"{format}: {memory:P0} of the memory");
        }

        string size = SizeOf(folder.PathOf("cell.mps"));
        bool isSame = size.Length > 0 && size == SizeOf(folder.PathOf("glpsol.mps"));
        return isMet & Markdown.Target(isSame, $"both models have {size}");
    }

    private static Measurement Measure(string output, string program, string[] arguments)
    {
        Array.ForEach(Directory.GetFiles(Path.GetDirectoryName(output)!, $"{Path.GetFileName(output)}*"), File.Delete);
        var run = Tool.Measure(program, arguments);
        return run.Outcome.ExitCode == 0 ? run : throw new InvalidOperationException(run.Outcome.Out + run.Outcome.Error);
    }

    private static string WithData(Instance instance)
    {
        var users = instance.Parts.Index()
            .SelectMany(part => part.Item.Plans[0].Machines.Select(machine => (Machine: machine, Part: part.Index + 1)))
            .ToLookup(one => one.Machine, one => one.Part);
        return $"{MathProg}\ndata;\nparam m := {Machines}; param n := {Parts}; param p := {Cells};\n"
            + string.Concat(Enumerable.Range(0, Machines).Select(i => $"set Uses[{i + 1}] := {string.Join(' ', users[i])};\n"))
            + "end;\n";
    }

    private static string SizeOf(string mps) => Size().Match(ChildProcess.Run("glpsol", ["--freemps", mps, "--check"]).Out).Value;

    [GeneratedRegex(@"\d+ rows, \d+ columns, \d+ non-zeros")]
    private static partial Regex Size();

    private sealed record Summary(double Seconds, double Megabytes)
    {
        public static Summary Of(IEnumerable<Measurement> runs) =>
            new(runs.Select(run => run.Seconds).Order().ElementAt(runs.Count() / 2), runs.Max(run => run.Megabytes));
    }
}
