namespace CellFormation.Evaluation.Lines;

/// <summary>
/// The exact order, by dynamic programming over the sets of nodes that can start the line. With R the nodes not in S + v,
///   cost(S + v) = min over v of cost(S) + flow(R → v),
/// since all that later nodes send to v runs backward. Only sets that can start a best order are stored, which leaves a small
/// part of the 2^n: their cost must be below that of a known order, and v must gain by moving neither to the end,
/// net(v → R) ≥ 0, nor to the start, net(v → S) ≤ 0.
/// </summary>
internal static class SubsetProgram
{
    /// <summary>The best order, or null if none has less net backward flow than <paramref name="known"/>.</summary>
    public static int[]? Beat(NetFlows flows, long known)
    {
        List<Prefix> layer = [new(Nodes: 0, Cost: 0, Last: -1, Before: null)];
        for (int length = 0; length < flows.Count; length++)
        {
            layer = Extend(layer, flows, known);
        }

        if (layer.Count == 0)
        {
            return null;
        }

        var (order, prefix) = (new int[flows.Count], layer[0]);
        for (int position = order.Length - 1; position >= 0; position--)
        {
            order[position] = prefix.Last;
            prefix = prefix.Before!;
        }

        return order;
    }

    private static List<Prefix> Extend(List<Prefix> layer, NetFlows flows, long known)
    {
        List<Prefix> next = [];
        Dictionary<int, int> indexOfSet = [];
        foreach (var prefix in layer)
        {
            for (int node = 0; node < flows.Count; node++)
            {
                int nodes = prefix.Nodes | (1 << node);
                if (nodes == prefix.Nodes || CostOfNext(flows.Arcs[node], prefix.Nodes) is not { } step
                    || prefix.Cost + step >= known)
                {
                    continue;
                }

                if (indexOfSet.TryAdd(nodes, next.Count))
                {
                    next.Add(new(nodes, prefix.Cost + step, node, prefix));
                }
                else if (indexOfSet[nodes] is var index && prefix.Cost + step < next[index].Cost)
                {
                    next[index] = new(nodes, prefix.Cost + step, node, prefix);
                }
            }
        }

        return next;
    }

    /// <summary>What the later nodes send to this one, or null if it would rather stand first or last.</summary>
    private static long? CostOfNext(List<Arc> arcs, int earlier)
    {
        long toEarlier = 0, toLater = 0, fromLater = 0;
        foreach (var arc in arcs)
        {
            if ((earlier & (1 << arc.To)) != 0)
            {
                toEarlier += arc.Net;
            }
            else
            {
                toLater += arc.Net;
                fromLater += Math.Max(0, -arc.Net);
            }
        }

        return toEarlier <= 0 && toLater >= 0 ? fromLater : null;
    }

    /// <summary>The best start of a line with one set of nodes, which are the bits of <paramref name="Nodes"/>.</summary>
    private sealed record Prefix(int Nodes, long Cost, int Last, Prefix? Before);
}
