using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>Sees to it that a result is never worse than a layout that was known before, and that meets the limits.</summary>
internal static class KnownLayout
{
    public static bool Meets(Problem problem, Layout layout) => Compliance.Check(problem, layout).Count == 0;

    /// <summary>The run, or its problem's baseline or start if one of those is better.</summary>
    public static RunResult AtLeastBaselineAndStart(RunResult run)
    {
        if (MayImprove(run) && run.Problem.Baseline is { } block)
        {
            run = Baselines.Attach(run);
            var today = run.Baseline?.Layout ?? LayoutCompletion.Complete(run.Problem, block);
            run = Baselines.Attach(AtLeast(run, today), today);
        }

        return run.Problem.Start is { } start ? AtLeast(run, start) : run;
    }

    public static RunResult AtLeast(RunResult run, Layout known)
    {
        var problem = run.Problem;
        bool isBetter = MayImprove(run) && Evaluator.Measure(problem, known).CostUnder(problem.Objective) < run.Cost;
        if (!isBetter || !Meets(problem, known))
        {
            return run;
        }

        var kept = new Claim(run.Solver, Status.Feasible, known, Bound: run.Bound).Verify(problem);
        bool isProven = kept.Bound == kept.Value;
        return kept with
        {
            Status = isProven ? Status.Optimal : Status.Feasible,
            StopReason = isProven ? StopReason.Finished : run.StopReason,
            Size = run.Size,
            Diagnostics = run.Diagnostics,
            Elapsed = run.Elapsed,
        };
    }

    // A p-median model's value is its similarity, which a layout without medians does not have.
    private static bool MayImprove(RunResult run) =>
        run is { IsAboutSimilarity: false, Status: Status.Feasible or Status.Unknown };
}
