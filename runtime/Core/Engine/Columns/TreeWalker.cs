using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Columns;

/// <summary>An open part of the search tree. Its warm start is for the gains in <paramref name="Table"/>.</summary>
internal sealed record Node(Restrictions Restrictions, RouteTable Table, WarmStart Start);

/// <summary>Goes depth first through its own share of the tree. Walkers share nothing, so they can run side by side.</summary>
internal sealed class TreeWalker(Shop shop, Dice dice)
{
    private readonly PartitionScorer scorer = new(shop);
    private ColumnGeneration? generation;
    private IEnumerator<bool>? steps;
    private Node? current;
    private long finishedWork;

    /// <summary>The nodes that wait, the shallowest first.</summary>
    public List<Node> Open { get; } = [];

    public bool IsIdle => current is null && Open.Count == 0;

    public int Threads { get; set; } = 1;

    public long Work => finishedWork + scorer.Work + (generation?.Work ?? 0);

    /// <summary>It returns early with a better solution, because that may change the gains.</summary>
    public Solution Walk(RouteTable table, Solution best, long work, CancellationToken stop)
    {
        var known = best;
        for (long end = Work + work; !IsIdle && Work < end && !stop.IsCancellationRequested && ReferenceEquals(best, known);)
        {
            if (current is null)
            {
                Start(table, best, stop);
            }
            else if (!steps!.MoveNext())
            {
                best = Finish(best);
            }
        }

        return best;
    }

    /// <summary>Puts the node in hand back, to be started again against a better solution.</summary>
    public void Interrupt()
    {
        if (current is not null)
        {
            Open.Add(current with { Start = generation!.Snapshot() });
            Release();
        }
    }

    private void Start(RouteTable table, Solution best, CancellationToken stop)
    {
        current = Open[^1].Table == table ? Open[^1] : new(Open[^1].Restrictions, table, FirstPrices.From(table, best));
        Open.RemoveAt(Open.Count - 1);
        generation = new(table, current.Restrictions, current.Start, dice);
        steps = generation.Steps(shop.ToBeat(best.Score).Target, () => Threads, stop).GetEnumerator();
    }

    private Solution Finish(Solution best)
    {
        if (generation!.Bound is not { } bound || bound >= shop.ToBeat(best.Score).Target)
        {
            var branching = new Branching(shop, current!.Restrictions, generation.Master.Solution);
            if (branching.Rounded() is { } cellOf && scorer.Offer(best, cellOf) is var better && !ReferenceEquals(better, best))
            {
                Interrupt();
                return better;
            }

            var start = generation.Snapshot();
            Open.AddRange(branching.Children().Select(child => new Node(child, current.Table, start)));
        }

        Release();
        return best;
    }

    private void Release()
    {
        finishedWork += generation!.Work + 20_000;
        (current, generation, steps) = (null, null, null);
    }
}
