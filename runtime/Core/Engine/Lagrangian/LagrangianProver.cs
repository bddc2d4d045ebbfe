using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Lagrangian;

/// <summary>
/// Bounds any objective that has gains, by duals alone and without branching. One kind aims straight at the proof.
/// The other closes in on it step by step, so that a run that is stopped has a good bound.
/// </summary>
internal sealed class LagrangianProver(ReducedProblem reduced, bool aimsAtProof, SplitMix64 random, int threads) : IProver
{
    /// <summary>The memory cap on the table of machines by routes, in numbers.</summary>
    private const long MostEntries = 3_000_000;

    /// <summary>A step toward the proof leaves this share of the gap.</summary>
    private const double Stride = 0.4;

    /// <summary>
    /// One that only bounds starts with this much debt. Most problems are proven before it is paid, and need no bound.
    /// </summary>
    private const long Patience = 15_000_000;

    /// <summary>The share of the distance from the incumbent to the level that the search for duals keeps in hand.</summary>
    private const double Room = 0.4;

    private DualSearch? proof;
    private IEnumerator<bool>? steps;
    private PricingGoal? goal;
    private Score beaten;
    private long finishedWork = aimsAtProof ? 0 : Patience;

    public string Name => aimsAtProof ? "Lagrangian proof" : "Lagrangian bound";

    public Score? Bound { get; private set; }

    /// <summary>With few rows, branch-and-price does as well. And duals that are going to settle mostly do so early.</summary>
    public double Priority
    {
        get
        {
            double rows = Math.Clamp(RowLayout.Of(reduced).Count / Tuning.Pricing.RowsForLagrangian, 0.1, 1);
            double bySetbacks = Math.Pow(Tuning.Pricing.UsualSetbacks / (1 + (proof?.Setbacks ?? 0)), 2);
            double byWork = Tuning.Pricing.UsualWork / (1 + Work);
            double bySize = Tuning.Pricing.UsualEntries / (1.0 + ((long)reduced.GroupCount * reduced.Routes.Length));
            double hope = Math.Clamp(Math.Min(Math.Min(bySetbacks, byWork), Math.Sqrt(bySize)), Tuning.Portfolio.LeastPriority, 1);
            return hope * (aimsAtProof ? rows : Tuning.Pricing.BoundPriority);
        }
    }

    public long Work => finishedWork + (proof?.Work ?? 0);

    public static bool Fits(ReducedProblem reduced) => (long)reduced.GroupCount * reduced.Routes.Length <= MostEntries;

    public Solution Advance(Solution best, long work, CancellationToken stop)
    {
        if (proof is null || best.Score.Beats(beaten))
        {
            Aim(best, stop);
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

    private void Aim(Solution incumbent, CancellationToken stop)
    {
        beaten = incumbent.Score;
        var (gains, target) = reduced.ToBeat(beaten);
        goal = aimsAtProof ? PricingGoal.ToBeat(reduced, incumbent) : new(new(reduced, gains), target);
        double gap = Math.Max(0, reduced.GainAt(gains, Bound ?? TrivialBound.Of(reduced)) - target);
        double slack = aimsAtProof ? 0 : Math.Floor(Stride * gap);
        finishedWork = Work + (4L * reduced.GroupCount * goal.Table.Slots);
        proof = new(goal.Table, incumbent, goal.Target + slack - goal.Table.Margin, Room * (1 + slack), random);
        steps = proof.Steps(threads, stop).GetEnumerator();
    }
}
