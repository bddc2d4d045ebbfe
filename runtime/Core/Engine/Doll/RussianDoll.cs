using CellFormation.Engine.Search;

namespace CellFormation.Engine.Doll;

/// <summary>
/// Proves exceptions and moves by depth-first search over the machine groups. The cost of two disjoint sets of groups
/// together is at least the sum of their costs, so the optimum of the unplaced suffix bounds what is to come. The suffixes
/// are solved from the shortest up, with the upper size limit and <c>apart</c> only.
/// </summary>
internal sealed class RussianDoll : IProver
{
    private readonly ReducedProblem reduced;
    private readonly int cells;
    private readonly int[] order;
    private readonly PartialCost partial;
    private readonly PartitionScorer scorer;
    private readonly long[] suffixCost;
    private readonly int[] load;

    // By depth: the cost and the cells in use above it, and what each cell that is still to be tried would add.
    private readonly long[] cost;
    private readonly int[] opened;
    private readonly long[][] added;

    // The suffix being solved, the cost to get below, and where the search stands.
    private int first;
    private long limit;
    private int depth;
    private long workInSuffix;

    public RussianDoll(ReducedProblem reduced)
    {
        this.reduced = reduced;
        cells = Math.Min(reduced.Cells.Max, reduced.GroupCount);
        (order, partial, scorer) = (MachineOrder.Of(reduced), new(reduced, cells), new(reduced));
        (suffixCost, cost, opened, load) =
            (new long[order.Length + 1], new long[order.Length + 1], new int[order.Length + 1], new int[cells]);
        added = Array.ConvertAll(order, _ => new long[cells]);
        (first, depth) = (order.Length, -1);
    }

    public string Name => "Russian doll";

    public Score? Bound { get; private set; }

    public double Priority { get; private set; } = 1;

    public long Work { get; private set; }

    /// <summary>Its table of hits must also fit in memory.</summary>
    public static bool AppliesTo(ReducedProblem reduced) => reduced.IgnoresVoids
        && (long)reduced.Routes.Length * Math.Min(reduced.Cells.Max, reduced.GroupCount) < Tuning.Doll.MostEntries;

    public Solution Advance(Solution best, long work, CancellationToken stop)
    {
        limit = Math.Min(limit, -best.Score.Numerator);
        for (long end = Work + work; Work < end && !stop.IsCancellationRequested;)
        {
            if (depth < first && !StartNextSuffix(best))
            {
                break;
            }

            long spent = depth == order.Length ? AtLeaf(ref best) : Descend();
            Work += spent;
            workInSuffix += spent;
        }

        double workToCome = 1 + (workInSuffix * Math.Pow(Tuning.Doll.SuffixGrowth, Math.Min(first, 100)));
        double cap = Math.Clamp(Tuning.Doll.QuickWin / (1 + Work), Tuning.Doll.LatePriority, 1);
        Priority = Math.Clamp(Tuning.Doll.Horizon * Work / workToCome, Tuning.Portfolio.LeastPriority, cap);
        return best;
    }

    /// <summary>Records the finished suffix. Returns false if that ends the proof.</summary>
    private bool StartNextSuffix(Solution best)
    {
        suffixCost[first] = limit;
        Bound = new(-limit);
        if (first == 0 || limit >= -best.Score.Numerator)
        {
            return false;
        }

        // The best layout, cut down to the suffix, shows a cost that can be had. The whole shop has more limits to meet.
        (depth, workInSuffix) = (--first, 0);
        limit = first == 0 ? -best.Score.Numerator : CostOfSuffix(best);
        (cost[depth], opened[depth]) = (0, 0);
        Expand();
        return true;
    }

    private long CostOfSuffix(Solution best)
    {
        Dictionary<int, int> numbers = [];
        long total = 0;
        foreach (int group in order.AsSpan(first))
        {
            numbers.TryAdd(best.CellOf[group], numbers.Count);
            partial.Quote(group, added[first].AsSpan(0, numbers.Count));
            total += added[first][numbers[best.CellOf[group]]];
            partial.Place(group, numbers[best.CellOf[group]]);
        }

        for (int position = order.Length - 1; position >= first; position--)
        {
            partial.Remove(order[position]);
        }

        return total;
    }

    private long AtLeaf(ref Solution best)
    {
        long before = scorer.Work;
        if (first > 0)
        {
            limit = Math.Min(limit, cost[depth]);
        }
        else if (!load.AsSpan(0, opened[depth]).ContainsAnyInRange(0, Math.Max(0, reduced.MachinesPerCell.Min - 1)))
        {
            best = scorer.Offer(best, partial.CellOf);
            limit = -best.Score.Numerator;
        }

        Retreat();
        return scorer.Work - before + 20;
    }

    /// <summary>Places the current group in its cheapest untried cell, or steps back if none can lead below the limit.</summary>
    private long Descend()
    {
        long[] costs = added[depth];
        int cell = 0, group = order[depth];
        for (int other = Math.Min(opened[depth], cells - 1); other > 0; other--)
        {
            cell = costs[other] < costs[cell] ? other : cell;
        }

        if (costs[cell] >= limit - cost[depth] - suffixCost[depth + 1] || limit <= suffixCost[first + 1])
        {
            Retreat();
            return 20;
        }

        (cost[depth + 1], opened[depth + 1]) = (cost[depth] + costs[cell], Math.Max(opened[depth], cell + 1));
        costs[cell] = long.MaxValue;
        partial.Place(group, cell);
        load[cell] += reduced.Sizes[group];
        return ++depth == order.Length ? 20 : Expand();
    }

    private long Expand()
    {
        int group = order[depth];
        var costs = added[depth].AsSpan(0, Math.Min(opened[depth] + 1, cells));
        partial.Quote(group, costs);
        for (int cell = 0; cell < costs.Length; cell++)
        {
            costs[cell] = load[cell] + reduced.Sizes[group] > reduced.MachinesPerCell.Max ? long.MaxValue : costs[cell];
        }

        foreach (int rival in reduced.Apart[group])
        {
            if (partial.CellOf[rival] is >= 0 and var taken)
            {
                costs[taken] = long.MaxValue;
            }
        }

        if (first == 0 && !CanFillEveryCell())
        {
            costs.Fill(long.MaxValue);
        }

        return 40 + (reduced.RoutesOf[group].Length * (reduced.HasAlternatives ? 20L * costs.Length : 6 + costs.Length));
    }

    private bool CanFillEveryCell()
    {
        int spare = reduced.MachineCount;
        for (int cell = 0; cell < Math.Max(opened[depth], Math.Min(cells, reduced.Cells.Min)); cell++)
        {
            spare -= Math.Max(load[cell], reduced.MachinesPerCell.Min);
        }

        return spare >= 0;
    }

    private void Retreat()
    {
        if (--depth >= first)
        {
            load[partial.CellOf[order[depth]]] -= reduced.Sizes[order[depth]];
            partial.Remove(order[depth]);
        }
    }
}
