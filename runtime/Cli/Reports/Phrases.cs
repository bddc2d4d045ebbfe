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

    public static string Size(ModelSize size) =>
        $"{Number(size.Binaries)} binary, {(size.Integers > 0 ? $"{Number(size.Integers)} integer, " : "")}"
        + $"{Number(size.Continuous)} continuous, {Count(size.Constraints, "row")}, {Count(size.Nonzeros, "nonzero")}";

    public static string Efficacy(double value) => value.ToString("0.0000", CultureInfo.InvariantCulture);

    public static string Seconds(TimeSpan time) =>
        time.TotalSeconds.ToString(time.TotalSeconds < 10 ? "0.00" : "0.0", CultureInfo.InvariantCulture) + " s";

    /// <summary>A value of the named objective, without its name.</summary>
    public static string Value(string objective, double value) =>
        objective == "efficacy" ? Efficacy(value) : Number((decimal)value);

    /// <summary>A value with its name, as in "47 exceptions".</summary>
    public static string Objective(RunResult run, double value) => Objective(run.Problem, run.ObjectiveName, value);

    /// <summary>How the model's objective changes from the baseline to the run's layout.</summary>
    public static string Gain(RunResult run)
    {
        var objective = run.Problem.Objective;
        if ((run.Baseline?.Measures.ValueOrNull(objective), run.Gain) is not ({ } before, { } gain))
        {
            return "its moves are unknown";
        }

        string after = Objective(run.Problem, objective.Name, run.Measures!.ValueOf(objective));
        string share = before == 0 ? "" : $"{Percent(Math.Abs(gain) / before)} ";
        return gain == 0
            ? $"no gain, {after} in both"
            : $"{after} instead of {Value(objective.Name, before)}, which is {share}{(gain > 0 ? "better" : "worse")}";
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

    private static string Percent(double share) =>
        share < 0.0005 ? "under 0.1%" : (share * 100).ToString("0.0", CultureInfo.InvariantCulture) + "%";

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

        // Rounded to the nearest, a bound on efficacy could claim more than is proven.
        bound = isEfficacy ? (double)Math.Round((decimal)bound, 4, MidpointRounding.ToPositiveInfinity) : bound;
        return $"{(run.IsAboutSimilarity ? "no similarity is higher" : "no layout is better")} than "
            + $"{Value(run.ObjectiveName, bound)} (gap {Percent(run.Gap!.Value)})";
    }

    private static string Objective(Problem problem, string name, double value) => name switch
    {
        "exceptions" when problem.Objective.Only is { } only and not Measure.Exceptions =>
            $"{Value(name, value)} {MeasureName.Of(only).Spelling}",
        "exceptions" or "moves" => Count((decimal)value, name[..^1]),
        "weighted" => $"a weighted cost of {Value(name, value)}",
        _ => $"{name} {Value(name, value)}",
    };
}
