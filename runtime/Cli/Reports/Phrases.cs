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

    /// <summary>The answer in a few words, and a sentence on how far it can be trusted.</summary>
    public static (string Headline, string Detail) Verdict(RunResult run)
    {
        string ending = Ending(run.StopReason);
        string score = run.Value is { } value ? $": {Objective(run, value)}" : "";
        return run.Status switch
        {
            Status.Feasible when run.Scored is not null =>
                ($"Feasible{score}", "The layout meets every limit and rule. 'cell solve' looks for a better one."),
            Status.Infeasible when run.Scored is not null =>
                ($"Infeasible{score}", $"The layout breaks {BrokenStatements(run)}."),
            Status.Infeasible => ("Infeasible", "It is proven that no layout meets the limits and rules."),
            Status.Unknown when run.StopReason == StopReason.Refused => ("No layout found", $"{ending}."),
            Status.Unknown => ("No layout found", $"{ending} before any was found; one may exist."),
            Status.Optimal when run.IsAboutSimilarity =>
                ($"Optimal{score}", "Only the similarity is proven highest; another layout may have fewer exceptions."),
            Status.Optimal => ($"Optimal{score}", "It is proven that no layout within the limits is better."),
            Status.Feasible when run is { Alternative: > 1, StopReason: StopReason.Finished } =>
                ($"Feasible{score}", "It is proven the best of the layouts that differ enough from the earlier alternatives"
                    + (run.Bound is null ? "." : $"; {Bound(run)}.")),
            _ => ($"Feasible{score}", run.Bound is null ? "Not proven best." : $"Not proven best. {ending}; {Bound(run)}."),
        };
    }

    private static string Ending(StopReason reason) => reason switch
    {
        StopReason.Finished => "The solver finished",
        StopReason.TimeLimit => "The time ran out",
        StopReason.Interrupted => "The run was interrupted",
        StopReason.GapReached => "The layout is within the gap that was asked for",
        StopReason.Tolerances => "The solver's tolerances are too coarse",
        StopReason.Refused => "The solver could not run",
        StopReason.Given => "The layout was given",
        _ => throw new ArgumentOutOfRangeException(nameof(reason)),
    };

    private static string BrokenStatements(RunResult run) =>
        Count(run.Violations.DistinctBy(violation => (violation.Span, violation.Statement)).Count(), "statement");

    private static string Bound(RunResult run)
    {
        bool isEfficacy = run.Problem.Objective.IsEfficacy;
        double bound = run.Bound!.Value;
        if (isEfficacy ? bound >= 1 : bound <= 0)
        {
            return "no useful bound is known yet";
        }

        // Rounded to the nearest, a bound could claim more than is proven.
        var outward = isEfficacy || run.IsAboutSimilarity ? MidpointRounding.ToPositiveInfinity : MidpointRounding.ToZero;
        bound = (double)Math.Round((decimal)bound, DecimalsOf(MeasureOf(run), bound), outward);
        return $"{(run.IsAboutSimilarity ? "no similarity is higher" : "no layout is better")} than "
            + $"{Value(run, bound)} (gap {Percent(run.Gap!.Value)})";
    }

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
