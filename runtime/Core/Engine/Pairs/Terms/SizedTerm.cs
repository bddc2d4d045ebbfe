using System.Numerics;
using System.Runtime.CompilerServices;
using CellFormation.Placement;

namespace CellFormation.Engine.Pairs.Terms;

/// <summary>
/// The exceptions and voids of a part, in the normalised form. An option is a route, the subset of its groups that is in the
/// part's cell, and that cell's size k. It needs x = 1/k for every pair within the subset, and for each group with itself.
/// </summary>
/// <param name="pairs">The pairs that any option may need.</param>
/// <param name="routes">Each route's subsets.</param>
/// <param name="weight">The weight of all copies of the part.</param>
/// <param name="pieces">Among how many terms the part is split. Each bears its share of the cost of the cell's size.</param>
/// <param name="sizes">The sizes that a cell can have.</param>
internal sealed class SizedTerm(int[] pairs, RouteSubsets[] routes, long weight, int pieces, Interval sizes)
    : PartTerm(pairs, weight, routes.Max(route => route.Length - route.FreeHits))
{
    /// <summary>The most groups whose pairs, with those of each group and itself, fit in a term.</summary>
    public const int LongestRoute = 10;

    public override int Work { get; } = routes.Sum(route => (3 * route.Work) + (20 * route.Uses.Length));

    /// <summary>The term for the first <paramref name="kept"/> groups of each of the class's routes.</summary>
    public static SizedTerm Of(PartClass kind, int kept, int pieces, ReducedProblem reduced)
    {
        List<int> pairs = [];
        int? WithItself(int group) => Pair.WithItself(group, reduced.GroupCount);

        var subsets =
            Array.ConvertAll(kind.Routes, route => new RouteSubsets(route, kept, WithItself, pair => SlotOf(pairs, pair)));
        return new([.. pairs], subsets, kind.Weight * kind.Copies, pieces, reduced.PossibleCellSizes);
    }

    public override Gains Scale(Gains gains, int scaleBits)
    {
        var whole = base.Scale(gains, scaleBits);
        return whole with { Size = whole.Size / pieces };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (PartOption Option, long Value) Best(Gains scaled, ReadOnlySpan<long> duals, Span<long> scratch)
    {
        (PartOption Option, long Value) best = (default, long.MinValue);
        foreach (var route in routes)
        {
            route.Evaluate(hitGain: 0, duals, scratch);
            var (subset, size, value) = BestSubset(route, scaled, scratch);
            best = value > best.Value ? (route.OptionOf(subset) with { Size = (short)size }, value) : best;
        }

        return best;
    }

    /// <summary>
    /// The scratch holds minus the duals of each subset. Among subsets with the same hits, only the cheapest matters.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Subset, int Size, long Value) BestSubset(RouteSubsets route, Gains scaled, Span<long> scratch)
    {
        // A route here has at most half as many subsets as the scratch has room for.
        var hitsOf = scratch.Slice(route.Count, route.Count);
        Span<int> cheapest = stackalloc int[route.Length + 1];
        cheapest.Fill(-1);
        hitsOf[0] = route.FreeHits;
        cheapest[route.FreeHits] = 0;
        for (int subset = 1; subset < hitsOf.Length; subset++)
        {
            hitsOf[subset] = hitsOf[subset & (subset - 1)] + route.Uses[BitOperations.TrailingZeroCount(subset)].Count;
            ref int known = ref cheapest[(int)hitsOf[subset]];
            known = known < 0 || scratch[subset] > scratch[known] ? subset : known;
        }

        (int Subset, int Size, long Value) best = (0, 0, long.MinValue);
        for (int hits = route.FreeHits; hits <= route.Length && hits - route.FreeHits <= sizes.Max; hits++)
        {
            if (cheapest[hits] >= 0)
            {
                // A cell with too little room for the free hits would gain from growing, so it need not be tried.
                var (size, cost) = BestSize(Math.Clamp(hits, sizes.Min, sizes.Max), scaled.Size, -scratch[cheapest[hits]]);
                long value = scaled.Of(hits, 0, route.Length) - cost;
                best = value > best.Value ? (cheapest[hits], size, value) : best;
            }
        }

        return best;
    }

    /// <summary>The cost sizeCost · k + duals / k is convex in k, and so is least next to the root of duals / sizeCost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Size, long Cost) BestSize(int smallest, long sizeCost, long duals)
    {
        int below = (int)Math.Clamp(Math.Sqrt(duals / Math.Max(1e-9, sizeCost)), smallest, sizes.Max);
        int above = Math.Min(below + 1, sizes.Max);
        long costBelow = (sizeCost * below) + (duals / Math.Max(1, below)), costAbove = (sizeCost * above) + (duals / above);
        return costBelow <= costAbove ? (below, costBelow) : (above, costAbove);
    }
}
