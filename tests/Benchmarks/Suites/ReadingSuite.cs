using System.Diagnostics;
using CellFormation.Benchmarks.Harness;
using CellFormation.Tests.Support;
using nietras.SeparatedValues;

namespace CellFormation.Benchmarks.Suites;

internal sealed class ReadingSuite : ISuite
{
    private const int Machines = 500, Parts = 20_000, Scale = 10;

    public string Name => "reading";

    public string Description => "Reading a plant's export at one and at ten times the rows, beside Sep alone";

    public bool Run(string[] arguments)
    {
        using var folder = new TemporaryFolder();
        Markdown.Header("Parts", "Rows", "Reading, s", "Times Sep alone", "Allocated, MB", "`cell check`, s", "Peak, MB");
        var (small, large) = (Measure(folder, Parts), Measure(folder, Scale * Parts));
        double time = large.Seconds / small.Seconds, memory = large.Megabytes / small.Megabytes;
        Console.WriteLine();
        return Markdown.Target(small.Seconds < 1, $"`cell check` on {Parts:N0} parts took {small.Seconds:F2} s (target 1 s)")
            & Markdown.Target(time <= Scale, $"{Scale} times the rows took {time:F1} times as long (target {Scale})")
            & Markdown.Target(memory <= Scale, $"{Scale} times the rows took {memory:F1} times the memory (target {Scale})");
    }

    private static Measurement Measure(TemporaryFolder folder, int parts)
    {
        string path = folder.Write(
            $"plant-{parts}.csv", PlantedPlant.Generate(Machines, parts, 25, noise: 0.05, seed: 1).ToCsv());
        int rows = 0, read = 0;
        var peer = Best(() => rows = SplitIntoStrings(path));
        var own = Best(() => read = Compilation.FromFile(path).Instances.Single().Parts.Length);
        var whole = Enumerable.Range(0, 3).Select(_ => Tool.Measure(Tool.Program, ["check", path])).MinBy(run => run.Seconds);
        if (read != parts || whole.Outcome.ExitCode != 0)
        {
            throw new InvalidOperationException($"{path} was misread: {whole.Outcome.Error}");
        }

        Markdown.Row(
            $"{parts:N0}", $"{rows:N0}", $"{own.Seconds:F3}", $"{own.Seconds / peer.Seconds:F1}", $"{own.Megabytes:F0}",
            $"{whole.Seconds:F2}", $"{whole.Megabytes:F0}");
        return whole;
    }

    private static (double Seconds, double Megabytes) Best(Action work) => Enumerable.Range(0, 3).Select(_ =>
    {
        long start = Stopwatch.GetTimestamp(), allocated = GC.GetAllocatedBytesForCurrentThread();
        work();
        return (Stopwatch.GetElapsedTime(start).TotalSeconds, (GC.GetAllocatedBytesForCurrentThread() - allocated) / 1048576.0);
    }).Min();

    private static int SplitIntoStrings(string path)
    {
        using var reader = Sep.Reader().FromFile(path);
        List<string[]> rows = [];
        foreach (var row in reader)
        {
            rows.Add(row[..].ToStringsArray());
        }

        return rows.Count;
    }
}
