using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>Honours <c>alternatives</c>: each further run keeps its distance from the layouts of all before it.</summary>
internal static class AlternativeRuns
{
    /// <summary>The runs, best first. Only the first may be without a layout.</summary>
    public static List<RunResult> Solve(Problem problem, Func<Problem, RunResult> solve, CancellationToken cancellation)
    {
        var first = solve(problem);
        if (problem.Alternatives is not { Count: > 1 } wanted || first.Layout is null)
        {
            return [first];
        }

        var at = problem.SpanOf(Setting.Alternatives) ?? problem.Span;
        List<RunResult> found = [first];
        RunResult? failed = null;
        while (found.Count < wanted.Count && failed is null && !cancellation.IsCancellationRequested)
        {
            var distances = found.Select(run => new DistanceRule(run.Layout!.Floor, wanted.Distance) { Span = at });

            // More rules never allow a better value, so the last run's bound still holds.
            var next = solve(problem with
            {
                Rules = [.. problem.Rules, .. distances],
                Start = first.Layout,
                KnownBound = found[^1].Bound,
            });
            failed = next.Layout is null ? next : null;
            found.AddRange(failed is null ? [next] : []);
        }

        // Where a run ended unproven, a later one may have done better.
        var ranked = found.OrderBy(run => run.Cost)
            .Select((run, rank) => Against(first, run) with { Alternative = rank + 1 }).ToList();
        if (found.Count < wanted.Count)
        {
            var note = Catalog.FewerAlternatives(
                at, found.Count, wanted, isProven: failed?.Status == Status.Infeasible);
            var causes = failed?.StopReason == StopReason.Refused ? failed.Diagnostics : [];
            ranked[^1] = ranked[^1] with { Diagnostics = [.. ranked[^1].Diagnostics, note, .. causes] };
        }

        return ranked;
    }

    /// <summary>A run as an answer to the problem itself, of which only the first run's bound speaks.</summary>
    private static RunResult Against(RunResult first, RunResult run) => run with
    {
        Problem = first.Problem,
        Bound = first.Bound,
        Status = run.Value == first.Bound ? Status.Optimal : Status.Feasible,
        StopReason = run.Value == first.Bound ? StopReason.Finished : run.StopReason,
    };
}
