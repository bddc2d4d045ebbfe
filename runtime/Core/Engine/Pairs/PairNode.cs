namespace CellFormation.Engine.Pairs;

/// <summary>An open part of the tree of <see cref="BranchAndCut"/>.</summary>
/// <param name="fixings">What has been decided above it.</param>
/// <param name="start">The duals to start from.</param>
/// <param name="parent">Null for the root.</param>
internal sealed class PairNode(PairFixings fixings, PairSnapshot start, PairNode? parent)
{
    private readonly Queue<double> recentBounds = [];

    /// <summary>Null until the node is first worked on.</summary>
    public PairRelaxation? Relaxation { get; private set; }

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>No layout here that beats the incumbent scores more. Costs are never negative, so no score is above 0.</summary>
    public long Bound { get; private set; } = parent?.Bound ?? 0;

    /// <summary>The bound before it is rounded down, to measure progress by.</summary>
    public double FractionalBound { get; private set; } = parent?.FractionalBound ?? 0;

    /// <summary>Whether more rounds would do less for the bound than branching.</summary>
    public bool HasStalled { get; private set; }

    /// <summary>Runs rounds until the node closes or stalls, or has used about this much work. Returns the work.</summary>
    /// <param name="model">The model.</param>
    /// <param name="target">The least score that beats the incumbent.</param>
    /// <param name="work">It is passed by less than one round.</param>
    /// <param name="stop">Ends it early.</param>
    public long Run(PairModel model, long target, long work, CancellationToken stop)
    {
        var gains = model.Reduced.LinearGains!.Value;
        long before = Relaxation?.Work ?? 0;
        var relaxation = Relaxation ??= new(model, fixings, start, gains);
        while (relaxation.Work - before < work && Bound >= target && !HasStalled && !stop.IsCancellationRequested)
        {
            relaxation.RunRound(gains, stop);
            Bound = Math.Min(Bound, relaxation.Bound.Gain);
            FractionalBound = Math.Min(FractionalBound, relaxation.Bound.Value);
            if (Bound >= target && relaxation.Bound.Fix(fixings, target) && !fixings.Propagate())
            {
                Bound = target - 1;
            }

            if (Bound >= target)
            {
                relaxation.Separate(stop);
                HasStalled = !fixings.HasOpenPairs || IsTailingOff(relaxation.Bound.Value, target);
            }
        }

        return relaxation.Work - before;
    }

    /// <summary>Whether the last few rounds have closed only a small share of the gap.</summary>
    private bool IsTailingOff(double latest, long target)
    {
        var (rounds, leastShare) = Depth == 0 ? Tuning.Pairs.RootProgress : Tuning.Pairs.NodeProgress;
        double lowest = recentBounds.Count == 0 ? latest : Math.Min(latest, recentBounds.Min());
        recentBounds.Enqueue(lowest);
        return recentBounds.Count > rounds && recentBounds.Dequeue() - lowest <= leastShare * (lowest - target);
    }
}
