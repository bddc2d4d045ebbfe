using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Columns;

/// <summary>An open part of the search tree.</summary>
internal sealed record Node(Restrictions Restrictions, WarmStart Start);

/// <summary>Goes depth first through its own share of the tree. Walkers share nothing, so they can run side by side.</summary>
internal sealed class TreeWalker(ReducedProblem reduced, PricingGoal goal, SplitMix64 random)
{
    private readonly PartitionScorer scorer = new(reduced);
    private ColumnGeneration? generation;
    private IEnumerator<bool>? steps;
    private Node? current;
    private long finishedWork;

    /// <summary>The nodes that wait, the shallowest first.</summary>
    public List<Node> Open { get; } = [];

    public bool IsIdle => current is null && Open.Count == 0;

    /// <summary>Whether the node in hand has got as far as the exact search, which is the last step of closing it.</summary>
    public bool IsClosing => generation?.HasSearched == true;

    public int Threads { get; set; } = 1;

    public long Work => finishedWork + scorer.Work + (generation?.Work ?? 0);

    /// <summary>It returns early with a better solution, and its part of the tree is then of no more use.</summary>
    public Solution Walk(Solution best, long work, CancellationToken stop)
    {
        var known = best;
        for (long end = Work + work; !IsIdle && Work < end && !stop.IsCancellationRequested && ReferenceEquals(best, known);)
        {
            if (current is null)
            {
                Start();
            }
            else if (!steps!.MoveNext())
            {
                best = Finish(best);
            }
        }

        return best;
    }

    private void Start()
    {
        current = Open[^1];
        Open.RemoveAt(Open.Count - 1);
        generation = new(goal.Table, current.Restrictions, current.Start, random);
        steps = generation.Steps(goal.Target, () => Threads).GetEnumerator();
    }

    private Solution Finish(Solution best)
    {
        if (generation!.Bound is not { } bound || bound >= goal.Target)
        {
            var branching = new Branching(reduced, current!.Restrictions, generation.Master.Solution);
            best = branching.Rounded() is { } cellOf ? scorer.Offer(best, cellOf) : best;
            var start = generation.Snapshot();
            Open.AddRange(branching.Children().Select(child => new Node(child, start)));
        }

        finishedWork += generation.Work + 20_000;
        (current, generation, steps) = (null, null, null);
        return best;
    }
}
