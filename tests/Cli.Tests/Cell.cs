using System.Text.Json;
using System.Text.RegularExpressions;
using CellFormation.Cli.Commands;

namespace CellFormation.Tests;

/// <summary>Runs the <c>cell</c> command.</summary>
internal static partial class Cell
{
    /// <summary>The built tool, for tests that need a real process.</summary>
    public static string Program { get; } =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "cell.exe" : "cell");

    /// <summary>Runs it in this process, with both streams redirected.</summary>
    public static Outcome Run(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int exitCode = CommandLine.Run(arguments, new(new(output), new(error), CancellationToken.None));
        return new(exitCode, output.ToString(), error.ToString());
    }

    public static string Example(string name) => Repository.PathOf($"examples/{name}");

    public static JsonElement Json(this Outcome outcome) => JsonSerializer.Deserialize<JsonElement>(outcome.Out);

    /// <summary>The status and the objective value of the first run in the JSON, which must be there.</summary>
    public static (string Status, double? Value) Verdict(this Outcome outcome)
    {
        Assert.True(outcome.ExitCode is ExitCode.Done or ExitCode.NoLayout, outcome.Error);
        var run = outcome.Json().GetProperty("runs")[0];
        return (run.GetProperty("status").GetString(), run.GetProperty("objective").GetProperty("value").Deserialize<double?>());
    }

    /// <summary>The text without what differs between runs or systems: times, progress, the folder and its separator.</summary>
    public static string Stable(string text, string? folder = null)
    {
        // JSON doubles each backslash.
        const string Separator = @"(?:/|\\\\?)";
        var names = (folder ?? Repository.Root).Split(Path.DirectorySeparatorChar).Select(Regex.Escape);
        return Regex.Replace(
            Times().Replace(Progress().Replace(text, ""), "#"),
            string.Join(Separator, names) + Separator + @"([^\s'""]*)",
            path => OperatingSystem.IsWindows() ? Regex.Replace(path.Groups[1].Value, Separator, "/") : path.Groups[1].Value);
    }

    [GeneratedRegex("""\d+\.\d+(?= s\b)|(?<="seconds": )[\d.E-]+""")]
    private static partial Regex Times();

    [GeneratedRegex(@"^.*: (best |solving).* s\n", RegexOptions.Multiline)]
    private static partial Regex Progress();
}
