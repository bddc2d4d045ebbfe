namespace CellFormation.Studies;

/// <summary>
/// Honours <c>baseline</c> for a linear model: the result is never worse than a baseline that meets the limits.
/// </summary>
internal static class BaselineFloor
{
    public static RunResult Apply(RunResult run)
    {
        // A p-median model's value is its similarity, which a layout without medians does not have.
        if (run is not { Problem.Baseline: { } block, IsAboutSimilarity: false, Status: Status.Feasible or Status.Unknown }
            || LayoutScoring.Score(run.Problem, block) is not { Violations: [] } today || today.Cost >= run.Cost)
        {
            return run;
        }

        var kept = new Claim(run.Solver, Status.Feasible, today.Layout, Bound: run.Bound).Verify(run.Problem);
        return kept with
        {
            Status = kept.Bound == kept.Value ? Status.Optimal : Status.Feasible,
            Size = run.Size,
            Diagnostics = run.Diagnostics,
        };
    }
}
