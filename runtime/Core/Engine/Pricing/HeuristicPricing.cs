using CellFormation.Engine.Search;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// Sends tabu walks out from promising machine sets and from random routes, and gathers the cells of positive profit.
/// </summary>
internal sealed class HeuristicPricing(PricingProblem pricing, SplitMix64 random)
{
    private readonly TabuPricing tabu = new(pricing);

    public long Work => tabu.Work;

    public List<Column> Quick(List<BitSet> promising) =>
        Walk(promising, Tuning.Pricing.EnoughColumns, patience: 2, oneRouteIn: 4);

    /// <summary>For when the next step would be the exact search. The more that has cost so far, the harder this tries.</summary>
    public List<Column> Thorough(List<BitSet> promising, long exactWork)
    {
        int walks = pricing.Reduced.GroupCount + Math.Min(pricing.Reduced.GroupCount, promising.Count);
        long end = Work + Math.Min(exactWork / 2, Tuning.Pricing.MostHeuristicWork / 5);
        var found = Walk(promising, walks, patience: 6, oneRouteIn: 2);
        while (found.Count == 0 && Work < end)
        {
            found = Walk(promising, Tuning.Pricing.EnoughColumns, patience: 8 + random.Below(16), oneRouteIn: 2);
        }

        return found;
    }

    /// <summary>The cells, and better ones near them.</summary>
    public List<Column> Improve(List<Column> found) =>
        [.. found, .. found.Select(column => tabu.Walk(column.Groups, 4)).OfType<Column>()];

    private List<Column> Walk(List<BitSet> promising, int walks, int patience, int oneRouteIn)
    {
        List<Column> found = [];
        HashSet<BitSet> tried = [], known = [];
        long end = Work + Tuning.Pricing.MostHeuristicWork;
        for (int i = 0; i < walks && found.Count < Tuning.Pricing.EnoughColumns && Work < end; i++)
        {
            var start =
                promising.Count == 0 || random.Below(oneRouteIn) == 0 ? AnyRoute() : promising[random.Below(promising.Count)];
            if (tried.Add(start) && tabu.Walk(start, patience) is { } column && known.Add(column.Groups))
            {
                found.Add(column);
            }
        }

        return found;
    }

    private BitSet AnyRoute()
    {
        var reduced = pricing.Reduced;
        var groups = new BitSet(reduced.GroupCount);
        groups.Add(random.Below(reduced.GroupCount));
        foreach (var use in reduced.Routes.Length == 0 ? [] : reduced.Routes[random.Below(reduced.Routes.Length)].Groups)
        {
            groups.Add(use.Index);
        }

        return groups;
    }
}
