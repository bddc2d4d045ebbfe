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
        var polished = run.Layout is null ? null : Polished(run, options.Seed, stop);
        if (ReferenceEquals(polished, run.Layout))
        {
            return run;
        }

        var claim = new Claim(run.Solver, run.Status, polished, run.Value, run.Bound)
        {
            MayUnderstate = run.Status != Status.Optimal,
        };
        var verified = claim.Verify(run.Problem);
        if (verified.Value == run.Value && !IsTidier(verified.Measures!, run.Measures!))
        {
            return run;
        }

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

    private static bool IsTidier(Measures first, Measures second) =>
        first.Purchases != second.Purchases ? first.Purchases < second.Purchases
        : first.Relocations != second.Relocations ? first.Relocations < second.Relocations
        : first.Voids < second.Voids && first.Exceptions <= second.Exceptions;

    private static Layout Polished(RunResult run, int seed, CancellationToken stop)
    {
        var (problem, layout, measures) = (run.Problem, run.Layout!, run.Measures!);

        // The paper's models are compared by the layouts that they give, so those stay as they are.
        if (problem.Formulation is not (Problem.AutoFormulation or "compact"))
        {
            return layout;
        }

        if (!Needs.IsPartition(problem))
        {
            // The allocation engine has polished its own.
            return run.Solver == Driver.Name ? layout : AllocationDriver.Polish(problem, layout, seed, stop);
        }

        if (measures.Relocations > 0)
        {
            // With single machines and ample hours, the places follow from the machines.
            return AllocationDriver.Polish(problem, layout, seed, stop) with { Places = [] };
        }

        bool mayLoseVoids = measures is { Voids: > 0, Relocations: null } && !problem.Objective.Counts(Measure.Voids);
        return mayLoseVoids ? VoidDescent.From(problem, layout) : layout;
    }
}
