using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Doll;

/// <summary>
/// The exceptions or moves among the groups placed so far, with each part in its best cell on its best route. Groups are
/// removed in the reverse order of their placing.
/// </summary>
internal sealed class PartialCost
{
    private readonly ReducedProblem reduced;
    private readonly int cells;
    private readonly long[] weights;
    private readonly int[] routeCost;

    // By route and cell, and for each route the most in any one cell.
    private readonly int[] hits;
    private readonly int[] mostHits;
    private readonly int[][] oldCosts;

    public PartialCost(ReducedProblem reduced, int cells)
    {
        (this.reduced, this.cells) = (reduced, cells);
        weights = new long[reduced.Routes.Length];
        for (int route = 0; route < weights.Length; route++)
        {
            weights[route] = reduced.WeightOf(route) * reduced.LinearGains.GetValueOrDefault().Hit;
        }

        (routeCost, mostHits, hits) = (new int[weights.Length], new int[weights.Length], new int[weights.Length * cells]);
        oldCosts = Array.ConvertAll(reduced.RoutesOf, uses => new int[uses.Length]);
        CellOf = Array.ConvertAll(reduced.Sizes, _ => -1);
    }

    /// <summary>-1 for a group that is not placed.</summary>
    public int[] CellOf { get; }

    /// <summary>What placing the group would add, for each of the first cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Quote(int group, Span<long> added)
    {
        added.Clear();
        if (reduced.HasAlternatives)
        {
            for (int cell = 0; cell < added.Length; cell++)
            {
                added[cell] = -Cheapest(group);
                Place(group, cell);
                added[cell] += Cheapest(group);
                Remove(group);
            }

            return;
        }

        foreach (var (route, count) in reduced.RoutesOf[group])
        {
            var (most, weight) = (mostHits[route], weights[route]);
            var inCell = hits.AsSpan(route * cells, added.Length);
            for (int cell = 0; most > 0 && cell < inCell.Length; cell++)
            {
                int behind = most - inCell[cell] - count;
                added[cell] += weight * (count + (behind & (behind >> 31)));
            }
        }
    }

    public void Place(int group, int cell)
    {
        var (uses, old) = (reduced.RoutesOf[group], oldCosts[group]);
        for (int i = 0; i < uses.Length; i++)
        {
            var (route, count) = uses[i];
            old[i] = routeCost[route];
            int lead = Math.Max(0, (hits[(route * cells) + cell] += count) - mostHits[route]);
            mostHits[route] += lead;
            routeCost[route] += reduced.CountsLinks ? CutLinks(route, group, cell) : count - lead;
        }

        CellOf[group] = cell;
    }

    public void Remove(int group)
    {
        var (uses, old, cell) = (reduced.RoutesOf[group], oldCosts[group], CellOf[group]);
        for (int i = 0; i < uses.Length; i++)
        {
            // Where links count, the hits are never read, so it does no harm that this is right for exceptions only.
            var (route, count) = uses[i];
            hits[(route * cells) + cell] -= count;
            mostHits[route] -= count - (routeCost[route] - old[i]);
            routeCost[route] = old[i];
        }

        CellOf[group] = -1;
    }

    private int CutLinks(int route, int group, int cell)
    {
        int cut = 0;
        foreach (var link in reduced.Routes[route].Links)
        {
            int other = link.First == group ? CellOf[link.Second] : link.Second == group ? CellOf[link.First] : -1;
            cut += other >= 0 && other != cell ? link.Count : 0;
        }

        return cut;
    }

    /// <summary>The cost of the group's classes, each on its cheapest route.</summary>
    private long Cheapest(int group)
    {
        long total = 0;
        int done = 0;
        foreach (var (route, _) in reduced.RoutesOf[group])
        {
            if (route >= done)
            {
                int c = reduced.ClassOfRoute[route], least = int.MaxValue;
                for (done = reduced.FirstRoute[c]; done < reduced.FirstRoute[c + 1]; done++)
                {
                    least = Math.Min(least, routeCost[done]);
                }

                total += weights[route] * least;
            }
        }

        return total;
    }
}
