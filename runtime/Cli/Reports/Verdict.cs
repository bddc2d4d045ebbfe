using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports;

/// <summary>What every report says is proven about a run, and why it ended.</summary>
internal static class Verdict
{
    /// <summary>The answer in a few words, and a sentence on how far it can be trusted.</summary>
    public static (string Headline, string Detail) Of(RunResult run)
    {
        string ending = Ending(run.StopReason);
        string score = run.Value is { } value ? $": {Phrases.Objective(run, value)}" : "";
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
            Status.Feasible when run is { Alternative: not null, StopReason: StopReason.Finished } =>
                ($"Feasible{score}", "It is proven the best of the layouts that differ enough from those found before it"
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
        StopReason.Stalled => "The search found nothing better for a long time",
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
        bound = (double)Math.Round((decimal)bound, Phrases.DecimalsOf(run, bound), outward);
        return $"{(run.IsAboutSimilarity ? "no similarity is higher" : "no layout is better")} than "
            + $"{Phrases.Value(run, bound)} (gap {Phrases.Percent(run.Gap!.Value)})";
    }
}
