using CellFormation.Engine.Columns;
using CellFormation.Engine.Doll;
using CellFormation.Engine.Lagrangian;
using CellFormation.Engine.Search;

namespace CellFormation.Engine;

/// <summary>
/// Lists the provers that can take a shop, within their memory caps. Those that are quickest on a tiny one come first.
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

        if (LagrangianProver.AppliesTo(reduced))
        {
            provers.Add(new LagrangianProver(reduced, aimsAtProof: true, new(random.Next()), threads));
            provers.Add(new LagrangianProver(reduced, aimsAtProof: false, new(random.Next()), threads));
        }

        if (BranchAndPrice.AppliesTo(reduced))
        {
            provers.Add(new BranchAndPrice(reduced, new(random.Next()), threads));
        }

        if (PairCount.AppliesTo(reduced))
        {
            provers.Add(new PairCount(reduced));
        }

        return [.. provers];
    }
}
