using CellFormation.Engine;
using CellFormation.Engine.Allocation;
using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>
/// Among layouts of the same value, prefers fewer purchases, then fewer relocations, then fewer voids. It is a short search
/// around the solver's layout, and proves nothing.
/// </summary>
internal static class TieBreak
{
    public static RunResult Apply(RunResult run, SolveOptions options, CancellationToken stop)
    {
        if (run.Layout is not { } layout || stop.IsCancellationRequested || !IsDue(run))
        {
            return run;
        }

        var polished = AllocationDriver.Polish(run.Problem, layout, options.Seed, stop);
        if (ReferenceEquals(polished, layout))
        {
            return run;
        }

        // With single machines and ample hours, the places follow from the machines.
        polished = layout.Places.IsEmpty && Needs.IsPartition(run.Problem) ? polished with { Places = [] } : polished;
        var claim = new Claim(run.Solver, run.Status, polished, run.Value, run.Bound) { MayUnderstate = run.Status != Status.Optimal };
        var verified = claim.Verify(run.Problem);
        return run with
        {
            Layout = verified.Layout,
            Measures = verified.Measures,
            Value = verified.Value,
            Bound = verified.Bound,
            Status = verified.Value == verified.Bound ? Status.Optimal : run.Status,
            Baseline = null,
        };
    }

    /// <summary>
    /// The allocation engine has done it already. The paper's models are compared by the layouts that they give, so those stay.
    /// Where voids count and no machine has a home, there is hardly a tie to break.
    /// </summary>
    private static bool IsDue(RunResult run) => run.Problem.Formulation is Problem.AutoFormulation or "compact"
        && (run.Solver != Driver.Name || Needs.Fits(run.Problem, Driver.Honours))
        && run.Measures is { } measures
        && (measures.Purchases > 0 || measures.Relocations > 0 || (measures.Voids > 0 && !run.Problem.Objective.Counts(Measure.Voids)));
}
