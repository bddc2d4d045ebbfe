using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Lagrangian;

/// <summary>
/// Bounds any objective that has gains, by duals alone and without branching. One kind aims straight at the proof.
/// The other closes in on it step by step, so that a run that is stopped has a good bound.
/// </summary>
internal sealed class LagrangianProver(ReducedProblem reduced, bool aimsAtProof, SplitMix64 random, int threads) : IProver
{
    private DualSearch? proof;
    private IEnumerator<bool>? steps;
    private PricingGoal? goal;
    private Score beaten;
    private long finishedWork = aimsAtProof ? 0 : Tuning.Lagrangian.HeadStart;

    public string Name => aimsAtProof ? "Lagrangian proof" : "Lagrangian bound";

    public Score? Bound { get; private set; }

    /// <summary>With few rows, branch-and-price does as well. And duals that are going to settle mostly do so early.</summary>
    public double Priority
    {
        get
        {
            double rows = Math.Clamp(RowLayout.Of(reduced).Count / Tuning.Lagrangian.UsualRows, 0.1, 1);
            double bySetbacks = Math.Pow(Tuning.Lagrangian.UsualSetbacks / (1 + (proof?.Setbacks ?? 0)), 2);
            double byWork = Tuning.Lagrangian.UsualWork / (1 + Work);
            double bySize = Tuning.Lagrangian.UsualEntries / (1.0 + ((long)reduced.GroupCount * reduced.Routes.Length));
            double hope =
                Math.Clamp(Math.Min(Math.Min(bySetbacks, byWork), Math.Sqrt(bySize)), Tuning.Portfolio.LeastPriority, 1);
            return hope * (aimsAtProof ? rows : Tuning.Lagrangian.BoundPriority);
        }
    }

    public long Work => finishedWork + (proof?.Work ?? 0);

    public static bool Fits(ReducedProblem reduced) =>
        (long)reduced.GroupCount * reduced.Routes.Length <= Tuning.Lagrangian.MostEntries;

    public Solution Advance(Solution best, long work, CancellationToken stop)
    {
        if (proof is null || best.Score.Beats(beaten))
        {
            Aim(best);
        }

        for (long end = proof!.Work + work; proof.Work < end && !stop.IsCancellationRequested;)
        {
            if (!steps!.MoveNext())
            {
                Conclude((long)Math.Floor(proof.Bound!.Value));
                return best;
            }
        }

        return best;
    }

    private void Conclude(long mostGain)
    {
        (finishedWork, proof) = (Work, null);

        // A goal with other weights than the problem's says nothing unless it is reached.
        Score? shown = mostGain < goal!.Target ? beaten : aimsAtProof ? null : reduced.BoundFrom(goal.Table.Gains, mostGain);
        Bound = shown is { } score ? Score.Lower(Bound ?? score, score) : Bound;
    }

    private void Aim(Solution incumbent)
    {
        beaten = incumbent.Score;
        var (gains, target) = reduced.ToBeat(beaten);
        goal = aimsAtProof ? PricingGoal.ToBeat(reduced, incumbent) : new(new(reduced, gains), target);
        double gap = Math.Max(0, reduced.GainAt(gains, Bound ?? TrivialBound.Of(reduced)) - target);
        double slack = aimsAtProof ? 0 : Math.Floor(Tuning.Lagrangian.Stride * gap);
        finishedWork = Work + (4L * reduced.GroupCount * goal.Table.Slots);
        proof = new(goal.Table, incumbent, goal.Target + slack - goal.Table.Margin, Tuning.Lagrangian.Room * (1 + slack), random);
        steps = proof.Steps(threads).GetEnumerator();
    }
}
