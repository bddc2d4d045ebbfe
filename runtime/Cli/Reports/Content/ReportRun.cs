namespace CellFormation.Cli.Reports.Content;

/// <summary>A run with its number from 1.</summary>
internal sealed class ReportRun(int number, RunResult result)
{
    public int Number => number;

    public RunResult Result => result;

    public string Name => Phrases.RunName(result);

    /// <summary>Null if the run has no layout.</summary>
    public PlacedShop? Placed => field ??= PlacedShop.Of(result);

    /// <summary>The value of the model's objective, whatever the formulation aimed at.</summary>
    public double? Value => result.Measures?.ValueOrNull(result.Problem.Objective);

    public static List<ReportRun> Numbered(IEnumerable<RunResult> results) =>
        [.. results.Select((result, index) => new ReportRun(index + 1, result))];

    /// <summary>By how much this run is better than another value of its objective; below 0 if it is worse.</summary>
    public double? GainOver(double? other) => (Value, other) is ({ } own, { } before)
        ? result.Problem.Objective.IsEfficacy ? own - before : (double)((decimal)before - (decimal)own)
        : null;
}
