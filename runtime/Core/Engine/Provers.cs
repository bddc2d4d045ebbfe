using CellFormation.Engine.Columns;
using CellFormation.Engine.Doll;
using CellFormation.Engine.Relaxation;
using CellFormation.Engine.Search;

namespace CellFormation.Engine;

/// <summary>
/// Lists the provers that can take a shop, within their memory caps. Those that are quickest on a tiny one come first.
/// </summary>
internal static class Provers
{
    public static IProver[] For(Shop shop, SplitMix64 random, int threads)
    {
        List<IProver> provers = [];
        if (RussianDoll.AppliesTo(shop))
        {
            provers.Add(new RussianDoll(shop));
        }

        if (PriceProver.AppliesTo(shop))
        {
            provers.Add(new PriceProver(shop, isBold: true, new(random.Next()), threads));
            provers.Add(new PriceProver(shop, isBold: false, new(random.Next()), threads));
        }

        if (BranchAndPrice.AppliesTo(shop))
        {
            provers.Add(new BranchAndPrice(shop, new(random.Next()), threads));
        }

        if (PairCount.AppliesTo(shop))
        {
            provers.Add(new PairCount(shop));
        }

        return [.. provers];
    }
}
