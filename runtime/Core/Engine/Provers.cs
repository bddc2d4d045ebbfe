using CellFormation.Engine.Columns;
using CellFormation.Engine.Doll;
using CellFormation.Engine.Lagrangian;
using CellFormation.Engine.Pairs;
using CellFormation.Engine.Pricing;

namespace CellFormation.Engine;

/// <summary>
/// Lists the provers that can take a problem, within their memory caps. Those that are quickest on a tiny one come first.
/// </summary>
internal static class Provers
{
    public static IProver[] For(ReducedProblem reduced, SplitMix64 random, int threads)
    {
        List<IProver> provers = [];
        if (RussianDoll.AppliesTo(reduced))
        {
            provers.Add(new RussianDoll(reduced));
        }

        bool pricesCells = PricingGoal.Exists(reduced);
        if (pricesCells && LagrangianProver.Fits(reduced))
        {
            provers.Add(new LagrangianProver(reduced, aimsAtProof: true, new(random.Next()), threads));
            if (RouteTable.Suits(reduced))
            {
                provers.Add(new LagrangianProver(reduced, aimsAtProof: false, new(random.Next()), threads));
            }
        }

        if (pricesCells && BranchAndPrice.Fits(reduced))
        {
            provers.Add(new BranchAndPrice(reduced, new(random.Next()), threads));
        }

        if (BranchAndCut.AppliesTo(reduced))
        {
            provers.Add(new BranchAndCut(reduced, threads));
        }
        else if (PairCount.AppliesTo(reduced))
        {
            provers.Add(new PairCount(reduced));
        }

        if (NormalisedPairBound.AppliesTo(reduced))
        {
            provers.Add(new NormalisedPairBound(reduced));
        }

        return [.. provers];
    }
}
