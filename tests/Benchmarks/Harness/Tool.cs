using System.Diagnostics;
using System.Text.Json;
using CellFormation.Tests.Support;

namespace CellFormation.Benchmarks.Harness;

/// <summary>A whole process: how it ended, its wall time and its peak memory.</summary>
internal sealed record Measurement(Outcome Outcome, double Seconds, double Megabytes)
{
    /// <summary>The first run in the output of <c>cell solve --json</c>.</summary>
    public JsonElement Run => JsonSerializer.Deserialize<JsonElement>(Outcome.Out).GetProperty("runs")[0];

    public bool IsProven => Run.GetProperty("status").GetString() == "optimal";

    /// <summary>From problem to checked result, as the tool reports it.</summary>
    public double SolveSeconds => Run.GetProperty("seconds").GetDouble();

    public string Verdict => Objective() is not { } value ? "none" : IsProven ? $"{value:0.####} proven" : $"{value:0.####}";

    /// <summary>From value to bound, as a share of the larger.</summary>
    public double Gap => IsProven ? 0
        : Math.Abs(Objective()!.Value - Objective("bound")!.Value) / Math.Max(Objective()!.Value, Objective("bound")!.Value);

    public bool Proves(PublishedCase run) => IsProven && run.IsOptimum(Objective());

    public double? Objective(string member = "value") => Run.GetProperty("objective").GetProperty(member).Deserialize<double?>();
}

/// <summary>Measures the published tool, and other programs beside it.</summary>
internal static class Tool
{
    private static readonly Lazy<string> Published = new(Publish);

    /// <summary>The program in <c>CELL_TOOL</c>, or else a fresh <c>dotnet publish</c>.</summary>
    public static string Program => Published.Value;

    public static Measurement Solve(string file, string statements, params string[] options) =>
        Measure(Program, ["solve", file, "--json", "--set", statements, .. options]);

    public static Measurement Solve(PublishedCase run, params string[] options) =>
        Solve(Repository.Data(run.File), run.Statements, options);

    /// <summary>The peak memory is the kernel's high-water mark, as last seen before the process ended.</summary>
    public static Measurement Measure(string program, IEnumerable<string> arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = ChildProcess.Start(program, arguments);
        using var watched = Process.GetProcessById(process.Id);
        long peak = 0;
        var watcher = new Thread(() =>
        {
            try
            {
                for (; !watched.HasExited; Thread.Sleep(10))
                {
                    watched.Refresh();
                    peak = Math.Max(peak, watched.PeakWorkingSet64);
                }
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        });
        watcher.Start();
        var outcome = ChildProcess.Finish(process);
        double seconds = clock.Elapsed.TotalSeconds;
        watcher.Join();
        return new(outcome, seconds, peak / 1048576.0);
    }

    private static string Publish()
    {
        if (Environment.GetEnvironmentVariable("CELL_TOOL") is { Length: > 0 } given)
        {
            return given;
        }

        string folder = Path.Combine(AppContext.BaseDirectory, "tool");
        var outcome = ChildProcess.Run("dotnet", ["publish", Repository.PathOf("runtime/Cli"), "-c", "Release", "-o", folder]);
        return outcome.ExitCode == 0 ? Path.Combine(folder, "cell") : throw new InvalidOperationException(outcome.Out);
    }
}
