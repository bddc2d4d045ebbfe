using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// A shop of single machines is a plain partition once its hours, its balance and its ties to the baseline are dropped. Dropping
/// limits can only lower the optimum, so the other engine's bounds, which are far stronger on a large shop, hold here too.
/// </summary>
internal sealed class PartitionRelaxation(Problem relaxed)
{
    /// <summary>Null if the problem has no such relaxation.</summary>
    public static PartitionRelaxation? Of(Problem problem)
    {
        if (problem.Instance.OwnedMachines > problem.MachineCount || problem.MostToBuy() > 0)
        {
            return null;
        }

        // The other terms of a sum are never below 0, so they can be dropped too.
        var terms = problem.Objective.Terms.Where(term => term.Weight > 0).Select(term => (term.Weight, term.Measure)).ToList();
        Measure[][] forms = [[Measure.Moves], [Measure.ExceptionsByDemand], [Measure.Exceptions, Measure.Voids]];
        var kept = forms.Select(form => terms.FindAll(term => form.Contains(term.Measure)))
            .FirstOrDefault(some => some.Count > 0);
        var relaxed = new Problem(problem.Instance with { WorkCenters = [] })
        {
            Cells = problem.Cells,
            MachinesPerCell = problem.MachinesPerCell,
            PartsPerCell = problem.PartsPerCell,
            Objective = kept is null ? Objective.Efficacy : Objective.Sum(kept),
            FirstPlansOnly = problem.FirstPlansOnly,
            Rules = problem.Rules.RemoveAll(rule => rule is PinRule or DistanceRule),
            TimeLimit = problem.TimeLimit * Tuning.RelaxationShare,
        };
        bool isUsable = problem.Objective.IsEfficacy
            || (kept is not null && IntegerWeights.Of(relaxed).FitsExactly(relaxed.Instance));
        return isUsable ? new(relaxed) : null;
    }

    public double Bound(SolveOptions options, CancellationToken stop)
    {
        using var timer = CancellationTokenSource.CreateLinkedTokenSource(stop);
        timer.CancelAfter(relaxed.TimeLimit);
        var claim = Driver.Solve(relaxed, options with { Progress = null, Log = null }, timer.Token);
        return claim.Bound ?? (relaxed.Objective.IsEfficacy ? 1 : 0);
    }
}
