using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// The engine for every problem that is no plain partition: alike machines, hours, balance, money and change. Annealing finds
/// the layouts, and a branch and bound with Lagrangian bounds proves them.
/// </summary>
internal static class AllocationDriver
{
    public const Features Honours = Features.Partition | Features.AlikeMachines | Features.Hours | Features.WorkBalance
        | Features.AnySum | Features.Purchases | Features.RelocationRules | Features.Distance;

    /// <param name="problem">What to solve.</param>
    /// <param name="options">How to solve it.</param>
    /// <param name="stop">Ends the search and the proof.</param>
    /// <param name="abandon">Also ends the short polish that follows them, as the time limit does not.</param>
    public static Claim Solve(Problem problem, SolveOptions options, CancellationToken stop, CancellationToken abandon = default)
    {
        if (ModelOf(problem) is not { } model)
        {
            return new(Driver.Name, Status.Infeasible);
        }

        var scoring = new Scoring(model);
        var rounds = new AllocationRounds(model, scoring, options, stop);
        bool isAlternative = problem.KnownBound is not null;
        bool HasStalled() => isAlternative && rounds.Best is not null && rounds.IdleWork > Tuning.AlternativeWork;
        var relaxation = isAlternative ? null : PartitionRelaxation.Of(problem);
        while (!rounds.IsProven && !rounds.IsWithinGap && !HasStalled() && !stop.IsCancellationRequested)
        {
            rounds.RunNext();
            bool isLong = rounds is { Best: not null, IsProven: false, Work: > Tuning.WorkBeforeRelaxation };
            if (relaxation is not null && isLong)
            {
                rounds.TakeBound(relaxation.Bound(options, stop), "partition relaxation");
                relaxation = null;
            }
        }

        rounds.LogTimes();
        if (rounds.Best is not { } best)
        {
            return new(Driver.Name, rounds.IsProven ? Status.Infeasible : Status.Unknown);
        }

        var (layout, value) = Tidying.Of(model, scoring, Polished(model, scoring, best, options.Seed, abandon));
        var status = rounds.IsProven || value == rounds.Bound ? Status.Optimal : Status.Feasible;
        return new(Driver.Name, status, layout, value, rounds.Bound)
        {
            MayUnderstate = status != Status.Optimal,
            StopReason = status != Status.Optimal && HasStalled() ? StopReason.Stalled : StopReason.Finished,
        };
    }

    /// <summary>A layout of the same value or a better one, with fewer purchases, relocations or voids if one is near.</summary>
    public static Layout Polish(Problem problem, Layout layout, int seed, CancellationToken stop)
    {
        var model = new AllocationModel(problem);
        var scoring = new Scoring(model);
        if (scoring.Score(Candidate.Of(model, layout)) is not { } given)
        {
            return layout;
        }

        var polished = Polished(model, scoring, given, seed, stop);
        return ReferenceEquals(polished, given) ? layout : Tidying.Of(model, scoring, polished).Layout;
    }

    /// <summary>Whether the problem has any layout; null if it was stopped before it knew.</summary>
    public static bool? HasLayout(Problem problem, CancellationToken stop)
    {
        // With no cost at all, the first layout ends the run. The budget depends on the objective, so it is spelled out.
        var costless = problem with
        {
            Budget = problem.PurchaseLimit,
            Objective = Objective.Sum((0, Measure.Purchases)),
            KnownBound = null,
            Gap = 0,
        };
        if (ModelOf(costless) is not { } model)
        {
            return false;
        }

        var rounds = new AllocationRounds(model, new(model), new() { Threads = 1 }, stop);
        while (!rounds.IsProven && !stop.IsCancellationRequested)
        {
            rounds.RunNext();
        }

        return rounds.Best is not null ? true : rounds.IsProven ? false : null;
    }

    private static Incumbent Polished(AllocationModel model, Scoring scoring, Incumbent best, int seed, CancellationToken stop)
    {
        var polished = new RestartSearch(model, scoring, stop).Polish(best, new((ulong)seed));
        var levelled = model.Problem.UsesTimes ? SpareLevelling.Of(model, polished.Layout, stop) : polished.Layout;
        return levelled.Counts.SequenceEqual(polished.Layout.Counts) ? polished : scoring.Score(levelled) ?? polished;
    }

    /// <summary>Null if counting alone shows that there is no layout.</summary>
    public static AllocationModel? ModelOf(Problem problem)
    {
        if (!Needs.Fits(problem, Honours))
        {
            throw new InvalidOperationException("The problem asks for something that the engine does not honour.");
        }

        if (Array.Exists(problem.AllowedPlans(), plans => plans.Length == 0) || !CellCounts.AllowAny(problem))
        {
            return null;
        }

        var model = new AllocationModel(problem);
        bool isOverloaded = Enumerable.Range(0, model.Centers).Any(center => model.Fewest[center] > model.Most[center]);
        return model.Cells.Min > model.Cells.Max || isOverloaded ? null : model;
    }
}
