using System.Runtime.CompilerServices;
using CellFormation.Placement;

namespace CellFormation.Engine.Pairs.Terms;

/// <summary>
/// The exceptions of a part. An option is a route, with the subset of its groups that is in the part's cell. It needs every
/// pair within the subset.
/// </summary>
internal sealed class SubsetTerm(int[] pairs, RouteSubsets[] routes, long weight)
    : PartTerm(pairs, weight, routes.Max(route => route.Length - route.FreeHits - 1))
{
    /// <summary>The most groups whose pairs fit in a term.</summary>
    public const int LongestRoute = 11;

    public override int Work { get; } = routes.Sum(route => route.Work);

    /// <summary>The term for the first <paramref name="kept"/> groups of each route.</summary>
    public static SubsetTerm Of(Route[] routes, int kept, long weight)
    {
        List<int> pairs = [];
        var subsets = Array.ConvertAll(routes, route => new RouteSubsets(route, kept, pair => SlotOf(pairs, pair)));
        return new([.. pairs], subsets, weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (PartOption Option, long Value) Best(Gains scaled, ReadOnlySpan<long> duals, Span<long> scratch)
    {
        Span<long> hitGains = stackalloc long[LongestRoute];
        (PartOption Option, long Value) best = (default, long.MinValue);
        foreach (var route in routes)
        {
            for (int i = 0; i < route.Uses.Length; i++)
            {
                hitGains[i] = scaled.Hit * route.Uses[i].Count;
            }

            long highest = route.Evaluate(hitGains, duals, scratch);
            long value = highest + scaled.Of(route.FreeHits, 0, route.Length);
            best = value > best.Value ? (route.OptionOf(scratch[..route.Count].IndexOf(highest)), value) : best;
        }

        return best;
    }
}
