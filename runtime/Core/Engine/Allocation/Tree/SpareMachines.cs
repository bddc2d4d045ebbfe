namespace CellFormation.Engine.Allocation;

/// <summary>
/// Places the machines that no part cares about: those beyond a cell's first, where one has hours enough. They bear on the
/// sizes, the rules, the purchases and the relocations only. So one cheapest way to place them is enough, and the parts need
/// not be searched again under each of the others.
/// </summary>
internal sealed class SpareMachines(AllocationModel model, Costs costs, CountPropagation propagation)
{
    /// <summary>The domains that have been looked at.</summary>
    public long Visited { get; private set; }

    /// <summary>The cost of relocations and purchases that every floor of a propagated domain has at least.</summary>
    public long LeastCost(CountDomain domain)
    {
        long cost = costs.Relocation * propagation.FewestRelocations;
        for (int w = 0; w < model.Centers; w++)
        {
            cost += costs.Purchase[w] * (domain.Min[domain.TotalOf(w)] - model.Owned[w]);
        }

        return cost;
    }

    /// <summary>Finds a node's cheapest floor, or null if none costs less than the limit. False if that takes long.</summary>
    public bool TryPlace(Node node, long limit, out CountDomain? cheapest)
    {
        cheapest = null;
        Stack<Node> open = new([node with { Counts = node.Counts.Copy() }]);
        int counts = node.Counts.Min.Length;
        int most = Math.Min(Tuning.SpareDomains + counts, Tuning.SpareCounts / counts);
        for (long end = Visited + most; open.TryPop(out var next); Visited++)
        {
            if (Visited == end)
            {
                return false;
            }

            var domain = next.Counts;
            if (!propagation.Run(domain) || LeastCost(domain) >= limit)
            {
                continue;
            }

            if (Branch(next) is var (first, second))
            {
                open.Push(second);
                open.Push(first);
            }
            else if (KeepsDistances(domain))
            {
                (cheapest, limit) = (domain, LeastCost(domain));
            }
        }

        return true;
    }

    public bool KeepsDistances(CountDomain floor) => Array.TrueForAll(
        model.Rules.Distances, rule => FloorMatching.Shortfall(rule, floor.LowestCounts(), floor.Frame.Cells) == 0);

    /// <summary>Splits any open count, with the likelier half first: machines stay where they are, and none is bought.</summary>
    public static (Node First, Node Second)? Branch(Node node)
    {
        var (domain, home) = (node.Counts, node.Counts.Frame.Home);
        int open = -1;
        for (int at = domain.Min.Length - 1; at >= 0; at--)
        {
            if (domain.IsOpen(at) && at >= home.Length)
            {
                var (bought, notBought) = node.BranchOnCount(at, domain.Min[at] + 1);
                return (notBought, bought);
            }

            if (domain.IsOpen(at) && domain.Min[at] < home[at])
            {
                return node.BranchOnCount(at, Math.Min(home[at], domain.Max[at]));
            }

            open = domain.IsOpen(at) ? at : open;
        }

        return open < 0 ? null : node.BranchOnCount(open, domain.Min[open] + 1);
    }
}
