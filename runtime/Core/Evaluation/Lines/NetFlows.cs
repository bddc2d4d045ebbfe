namespace CellFormation.Evaluation.Lines;

/// <summary>What a node sends to another, less what it gets back.</summary>
internal sealed record Arc(int To, long Net);

/// <summary>
/// Flows as whole numbers, with opposite ones set off against each other. One of w(a,b) and w(b,a) runs backward in any order,
/// so min(w(a,b), w(b,a)) is a constant, and only the difference bears on which order is best.
/// </summary>
/// <param name="Arcs">For each node, its neighbours. Each pair stands twice, with opposite signs.</param>
internal sealed record NetFlows(List<Arc>[] Arcs)
{
    private const long LargestSum = long.MaxValue / 4;

    public int Count => Arcs.Length;

    /// <summary>False if the amounts are so large that their last decimals had to go.</summary>
    public bool IsExact { get; private init; } = true;

    public static NetFlows Of(int count, List<LineFlow> flows)
    {
        decimal total = 0, scale = 1_000_000;
        flows.ForEach(flow => total += flow.Amount);
        while (total > LargestSum / scale)
        {
            scale /= 10;
        }

        Dictionary<int, int> indexOfPair = [];
        for (int i = 0; i < flows.Count; i++)
        {
            indexOfPair[(flows[i].From * count) + flows[i].To] = i;
        }

        var (arcs, isExact) = (NoArcs(count), true);
        foreach (var (from, to, amount) in flows)
        {
            decimal back = indexOfPair.TryGetValue((to * count) + from, out int opposite) ? flows[opposite].Amount : 0;
            decimal net = (amount - back) * scale;
            isExact &= decimal.IsInteger(net);
            if (net >= 1)
            {
                arcs[from].Add(new(to, (long)net));
                arcs[to].Add(new(from, -(long)net));
            }
        }

        return new(arcs) { IsExact = isExact };
    }

    /// <summary>The flows among some nodes, which are numbered anew in the given order.</summary>
    public NetFlows Among(List<int> nodes)
    {
        Dictionary<int, int> newNumber = [];
        nodes.ForEach(node => newNumber.Add(node, newNumber.Count));
        var arcs = NoArcs(nodes.Count);
        for (int i = 0; i < arcs.Length; i++)
        {
            foreach (var arc in Arcs[nodes[i]])
            {
                if (newNumber.TryGetValue(arc.To, out int to))
                {
                    arcs[i].Add(new(to, arc.Net));
                }
            }
        }

        return new(arcs);
    }

    /// <summary>The net flow that runs against an order.</summary>
    public long Backward(int[] positionOf)
    {
        long backward = 0;
        for (int node = 0; node < Count; node++)
        {
            foreach (var arc in Arcs[node])
            {
                backward += arc.Net > 0 && positionOf[arc.To] < positionOf[node] ? arc.Net : 0;
            }
        }

        return backward;
    }

    private static List<Arc>[] NoArcs(int count)
    {
        var arcs = new List<Arc>[count];
        for (int node = 0; node < count; node++)
        {
            arcs[node] = [];
        }

        return arcs;
    }
}
