using System.Globalization;
using CellFormation.Export;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports;

/// <summary>How every report words a run and its figures.</summary>
internal static class Phrases
{
    public const string WhereToFindAll = "--json and --report list everything";

    public static string Name(this Status status) => status.ToString().ToLowerInvariant();

    /// <summary>The model's name, with the values that a sweep gave this run.</summary>
    public static string RunName(Problem problem) => RunLabel.SweptStatements(problem) is [_, ..] swept
        ? $"{problem.ModelName} ({string.Join("; ", swept)})"
        : problem.ModelName;

    /// <summary>The same, with the run's rank if it is one of several alternatives.</summary>
    public static string RunName(RunResult run) =>
        RunName(run.Problem) + (run.Alternative is { } rank ? $", alternative {rank}" : "");

    public static string Size(ModelSize size) =>
        $"{Number(size.Binaries)} binary, {(size.Integers > 0 ? $"{Number(size.Integers)} integer, " : "")}"
        + $"{Number(size.Continuous)} continuous, {Count(size.Constraints, "row")}, {Count(size.Nonzeros, "nonzero")}";

    public static string Efficacy(double value) => value.ToString("0.0000", CultureInfo.InvariantCulture);

    public static string Seconds(TimeSpan time) =>
        time.TotalSeconds.ToString(time.TotalSeconds < 10 ? "0.00" : "0.0", CultureInfo.InvariantCulture) + " s";

    /// <summary>A value of a measure, or for null of a weighted sum, without its name.</summary>
    public static string Amount(Measure? measure, double value) => measure is Measure.Efficacy or Measure.ExceptionsByHours
        ? ((decimal)value).ToString($"N{DecimalsOf(measure, value)}", CultureInfo.InvariantCulture)
        : Number(Math.Round((decimal)value, DecimalsOf(measure, value)));

    /// <summary>A value of the run's objective, without its name.</summary>
    public static string Value(RunResult run, double value) => Amount(MeasureOf(run), value);

    public static string Percent(double share) =>
        share < 0.0005 ? "under 0.1%" : (share * 100).ToString("0.0", CultureInfo.InvariantCulture) + "%";

    /// <summary>As in "47 exceptions" and "efficacy 0.7273".</summary>
    public static string Named(Measure measure, double value) => MeasureName.Of(measure) switch
    {
        { Unit: MeasureUnit.Ratio or MeasureUnit.Money } name => $"{name.Spelling} {Amount(measure, value)}",
        var name => $"{Amount(measure, value)} {(value == 1 ? name.Singular : name.Spelling)}",
    };

    /// <summary>A value with its name, as in "47 exceptions".</summary>
    public static string Objective(RunResult run, double value) =>
        run.IsAboutSimilarity ? $"similarity {Value(run, value)}" : Objective(run.Problem.Objective, value);

    /// <summary>How the model's objective changes from the baseline to the run's layout.</summary>
    public static string Gain(RunResult run)
    {
        var objective = run.Problem.Objective;
        if ((run.Baseline?.Measures.ValueOrNull(objective), run.Gain) is not ({ } before, { } gain))
        {
            return "its moves are unknown";
        }

        string after = Objective(objective, run.Measures!.ValueOf(objective));
        string share = before == 0 ? "" : $"{Percent(Math.Abs(gain) / before)} ";
        return gain == 0
            ? $"no gain, {after} in both"
            : $"{after} instead of {Amount(objective.Only, before)}, which is {share}{(gain > 0 ? "better" : "worse")}";
    }

    /// <summary>The decimals with which <see cref="Value"/> shows a value.</summary>
    public static int DecimalsOf(RunResult run, double value) => DecimalsOf(MeasureOf(run), value);

    private static Measure? MeasureOf(RunResult run) => run.IsAboutSimilarity ? Measure.Ones : run.Problem.Objective.Only;

    /// <summary>Seconds make endless decimals as hours, by themselves or in a sum. Other figures are shown in full.</summary>
    private static int DecimalsOf(Measure? measure, double value) => measure switch
    {
        Measure.Efficacy => 4,
        Measure.ExceptionsByHours => Math.Abs(value) switch { 0 or >= 10_000 => 0, >= 10 => 1, >= 0.1 => 2, _ => 4 },
        null when Math.Abs(value) >= 1 && (decimal)value != Math.Round((decimal)value, Limits.Decimals) => 2,
        _ => Limits.Decimals,
    };

    private static string Objective(Objective objective, double value) =>
        objective.Only is { } only ? Named(only, value) : $"a weighted cost of {Amount(null, value)}";
}
