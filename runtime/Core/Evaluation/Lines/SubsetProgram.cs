namespace CellFormation.Evaluation.Lines;

/// <summary>
/// The exact order, by dynamic programming over the sets of nodes that can start the line. With R the nodes not in S + v,
///   cost(S + v) = min over v of cost(S) + flow(R → v),
/// since all that later nodes send to v runs backward. Only sets that can start a best order are stored, which leaves a small
/// part of the 2^n. Their cost must be below that of a known order, and v must not gain by moving: neither to the end,
/// net(v → R) ≥ 0, nor ahead of any tail T of the order of S, net(v → T) ≤ 0.
/// </summary>
internal sealed class SubsetProgram
{
    private readonly int count;
    private readonly long known;
    private readonly long[][] net;
    private readonly SetSums[] netTo;
    private readonly SetSums[] flowFrom;

    private SubsetProgram(NetFlows flows, long known)
    {
        (count, this.known) = (flows.Count, known);
        (net, netTo, flowFrom) = (new long[count][], new SetSums[count], new SetSums[count]);
        for (int node = 0; node < count; node++)
        {
            var inflow = new long[count];
            net[node] = new long[count];
            foreach (var arc in flows.Arcs[node])
            {
                (net[node][arc.To], inflow[arc.To]) = (arc.Net, Math.Max(0, -arc.Net));
            }

            (netTo[node], flowFrom[node]) = (new(net[node]), new(inflow));
        }
    }

    /// <summary>The best order, or null if none has less net backward flow than <paramref name="known"/>.</summary>
    public static int[]? Beat(NetFlows flows, long known)
    {
        var program = new SubsetProgram(flows, known);
        List<Prefix> layer = [new(Nodes: 0, Cost: 0, Last: -1, Before: null)];
        for (int length = 0; length < flows.Count; length++)
        {
            layer = program.Extend(layer);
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

    private List<Prefix> Extend(List<Prefix> layer)
    {
        List<Prefix> next = [];
        Dictionary<int, int> indexOfSet = [];
        foreach (var prefix in layer)
        {
            int rest = ((1 << count) - 1) & ~prefix.Nodes;
            for (int left = rest; left != 0; left &= left - 1)
            {
                int node = int.TrailingZeroCount(left), nodes = prefix.Nodes | (1 << node);
                long cost = prefix.Cost + flowFrom[node].Of(rest);
                if (cost >= known || netTo[node].Of(rest) < 0 || GainsByMovingAhead(node, prefix))
                {
                    continue;
                }

                if (indexOfSet.TryAdd(nodes, next.Count))
                {
                    next.Add(new(nodes, cost, node, prefix));
                }
                else if (indexOfSet[nodes] is var index && cost < next[index].Cost)
                {
                    next[index] = new(nodes, cost, node, prefix);
                }
            }
        }

        return next;
    }

    private bool GainsByMovingAhead(int node, Prefix prefix)
    {
        long toTail = 0;
        for (; prefix.Before is not null && toTail <= 0; prefix = prefix.Before)
        {
            toTail += net[node][prefix.Last];
        }

        return toTail > 0;
    }

    /// <summary>The best start of a line with one set of nodes, which are the bits of <paramref name="Nodes"/>.</summary>
    private sealed record Prefix(int Nodes, long Cost, int Last, Prefix? Before);

    /// <summary>The sum of any subset of some values in two look-ups: one table for each half of the set's bits.</summary>
    private sealed class SetSums(long[] values)
    {
        private readonly int half = values.Length / 2;
        private readonly long[] low = Table(values[..(values.Length / 2)]);
        private readonly long[] high = Table(values[(values.Length / 2)..]);

        public long Of(int set) => low[set & (low.Length - 1)] + high[set >> half];

        private static long[] Table(long[] values)
        {
            var sums = new long[1 << values.Length];
            for (int set = 1; set < sums.Length; set++)
            {
                sums[set] = sums[set & (set - 1)] + values[int.TrailingZeroCount(set)];
            }

            return sums;
        }
    }
}
