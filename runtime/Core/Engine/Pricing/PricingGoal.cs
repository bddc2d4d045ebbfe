using CellFormation.Engine.Search;
using CellFormation.Placement;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// What a proof by duals must show: every layout that beats the incumbent gains at least <paramref name="Target"/> in the table.
/// The duals have to total less than one unit above the incumbent's gain, and floating point cannot find them if that unit is
/// tiny beside the gains. So large and decimal weights are replaced by small ones for which the statement still holds.
/// </summary>
internal sealed record PricingGoal(RouteTable Table, long Target)
{
    /// <summary>Whether there is a goal whose sums are exact, whatever the incumbent.</summary>
    public static bool Exists(ReducedProblem reduced) => reduced.LinearGains is not { } gains ? RouteTable.Suits(reduced)
        : !reduced.CountsLinks && (reduced.IgnoresVoids || RouteTable.IsExact(reduced, SimplestRatio.Like(gains, reduced)));

    public static PricingGoal ToBeat(ReducedProblem reduced, Solution incumbent)
    {
        var (gains, target) = reduced.ToBeat(incumbent.Score);
        double excess = RouteTable.MarginOf(reduced, gains) / Tuning.Pricing.LargestMargin;
        if (excess <= 1 || reduced.LinearGains is null)
        {
            return new(new(reduced, gains), target);
        }

        var placed = new GainState(reduced, incumbent.CellCount);
        if (!reduced.IgnoresVoids)
        {
            gains = SimplestRatio.Like(gains, reduced);
            placed.Reset(incumbent.CellOf, gains);
            return new(new(reduced, gains), (long)placed.Total + 1);
        }

        // A power of ten leaves round demands as they are.
        placed.Reset(incumbent.CellOf, gains);
        var (coarse, gain) = CoarseWeights.Around(reduced, placed, unit: (long)Math.Pow(10, Math.Ceiling(Math.Log10(excess))));
        return new(new(coarse, gains), gain + 1);
    }
}
