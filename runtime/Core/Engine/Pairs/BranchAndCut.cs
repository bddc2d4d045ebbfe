using System.Diagnostics;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Pairs;

/// <summary>
/// Bounds and proves exceptions and moves with the relaxation over pairs. Where the bound of a node stalls, it branches on
/// whether two groups share a cell. The nodes with the weakest bounds go first, so the bound of the whole tree keeps rising.
/// </summary>
internal sealed class BranchAndCut(ReducedProblem reduced, int threads) : IProver
{
    private readonly PartitionScorer scorer = new(reduced);
    private readonly List<PairNode> open = [];
    private readonly PairSchedule schedule = new(reduced);
    private PairModel? model;
    private PairSnapshot? rootDuals;
    private long nodeWork;

    public string Name => "branch-and-cut over pairs";

    public Score? Bound { get; private set; }

    public double Priority => schedule.Priority;

    public long Delay => schedule.Delay;

    public double[]? Guide { get; private set; }

    public long Work => nodeWork + scorer.Work;

    /// <summary>How many nodes have been split.</summary>
    public int Branchings { get; private set; }

    /// <summary>How many open nodes can keep duals of their own within the memory cap.</summary>
    private long RoomForNodes => rootDuals is null ? long.MaxValue : 2 + (Tuning.Pairs.TreeBytes / rootDuals.Bytes);

    public static bool AppliesTo(ReducedProblem reduced) => reduced.IgnoresVoids && PairModel.Fits(reduced);

    public Solution Advance(Solution incumbent, long work, CancellationToken stop)
    {
        long end = Work + work;
        model ??= Begin(stop);
        while (open.Count > 0 && Work < end && !stop.IsCancellationRequested)
        {
            var batch = NextBatch();
            var spent = new long[batch.Count];
            long target = incumbent.Score.Numerator + 1, slice = 1 + ((end - Work) / batch.Count);
            Cores.ForEach(batch.Count, threads, i => spent[i] = batch[i].Run(model, target, slice, stop));
            Guide = batch[0].Relaxation!.Values;
            nodeWork += spent.Sum() + (100L * open.Count);
            foreach (var node in batch.Where(node => node.HasStalled && node.Bound >= target))
            {
                incumbent = Branch(node, incumbent);
            }

            open.RemoveAll(node => node.Bound <= incumbent.Score.Numerator);
        }

        Bound = open.Count == 0 ? incumbent.Score : new(open.Max(node => node.Bound));
        schedule.Note(Bound.Value, incumbent, Work);
        return incumbent;
    }

    private PairModel Begin(CancellationToken stop)
    {
        var built = new PairModel(reduced, reduced.LinearGains!.Value.Hit, stop);
        var fixings = PairFixings.Of(built);
        bool hasLayouts = fixings.Propagate();
        Debug.Assert(hasLayouts, "The incumbent keeps the rules.");
        open.Add(new(fixings, PairSnapshot.First(built, cellSize: 1), parent: null));
        return built;
    }

    /// <summary>
    /// Nodes that have been begun go on. Once half of the memory is used, the deepest nodes go next, so that the tree stops
    /// growing.
    /// </summary>
    private List<PairNode> NextBatch()
    {
        bool isCrowded = open.Count > RoomForNodes / 2;
        var ordered = open.OrderByDescending(node => node.Relaxation is not null)
            .ThenByDescending(node => isCrowded ? node.Depth : node.FractionalBound);
        return [.. ordered.Take((int)Math.Clamp(RoomForNodes / 8, 1, Tuning.Pairs.NodesAtOnce))];
    }

    private Solution Branch(PairNode node, Solution incumbent)
    {
        open.Remove(node);
        var (fixings, values) = (node.Relaxation!.Fixings, node.Relaxation.Values);
        if (PairBranching.Round(reduced, fixings, values) is { } cellOf)
        {
            incumbent = scorer.Offer(incumbent, cellOf);
        }

        // With no pair open, the rounded partition was the only one.
        if (PairBranching.Choose(model!, fixings, values) is >= 0 and var pair)
        {
            Branchings++;
            var duals = node.Relaxation.ToSnapshot();
            rootDuals ??= duals;
            foreach (var choice in new[] { Fixing.Together, Fixing.Apart })
            {
                var decided = fixings.Copy();
                decided[pair] = choice;
                if (decided.Propagate())
                {
                    open.Add(new(decided, open.Count < RoomForNodes ? duals : rootDuals, node));
                }
            }
        }

        return incumbent;
    }
}
