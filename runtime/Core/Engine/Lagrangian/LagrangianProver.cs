using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Lagrangian;

/// <summary>
/// Bounds any objective that has gains, by duals alone and without branching. A bold one aims straight at the proof. A
/// cautious one closes in on it step by step, so that a run that is stopped has a good bound.
/// </summary>
internal sealed class LagrangianProver(ReducedProblem reduced, bool aimsAtProof, SplitMix64 random, int threads) : IProver
{
    /// <summary>The memory cap on the table of machines by routes, in numbers.</summary>
    private const long MostEntries = 3_000_000;

    /// <summary>A cautious step leaves this share of the gap.</summary>
    private const double Stride = 0.4;

    /// <summary>
    /// A cautious prover starts with this much debt. Most problems are proven before it is paid, and need no bound.
    /// </summary>
    private const long Patience = 15_000_000;

    private DualSearch? proof;
    private IEnumerator<bool>? steps;
    private Score beaten;
    private long finishedWork = aimsAtProof ? 0 : Patience;

    public Score? Bound { get; private set; }

    /// <summary>With few rows, branch-and-price does as well. And duals that are going to settle mostly do so early.</summary>
    public double Priority => (aimsAtProof ? Math.Clamp(RowLayout.Of(reduced).Count / 400.0, 0.1, 1) : 0.04)
        * Math.Clamp(Math.Pow(25.0 / (1 + (proof?.Setbacks ?? 0)), 2), 0.01, 1);

    public long Work => finishedWork + (proof?.Work ?? 0);

    public static bool AppliesTo(ReducedProblem reduced) =>
        (long)reduced.GroupCount * reduced.Routes.Length <= MostEntries && RouteTable.Suits(reduced);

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
                var shown = reduced.BoundFrom(reduced.ToBeat(beaten).Gains, proof.Bound!.Value);
                (Bound, finishedWork, proof) = (Score.Lower(Bound ?? shown, shown), Work, null);
                return best;
            }
        }

        return best;
    }

    private void Aim(Solution best, CancellationToken stop)
    {
        var (gains, target) = reduced.ToBeat(beaten = best.Score);
        var table = new RouteTable(reduced, gains);
        double gap = Math.Max(0, reduced.GainAt(gains, Bound ?? TrivialBound.Of(reduced)) - target);
        double slack = aimsAtProof ? 0 : Math.Floor(Stride * gap);
        finishedWork = Work + (4L * reduced.GroupCount * table.Slots);
        proof = new(table, best, target + slack - table.Margin, 0.4 * (1 + slack), random);
        steps = proof.Steps(threads, stop).GetEnumerator();
    }
}
