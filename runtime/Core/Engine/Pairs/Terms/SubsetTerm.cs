using System.Runtime.CompilerServices;
using CellFormation.Placement;

namespace CellFormation.Engine.Pairs.Terms;

/// <summary>
/// The exceptions of a part. An option is a route, with the subset of its groups that is in the part's cell. It needs every
/// pair within the subset, and the part's variable for each of the subset's <see cref="HubHits"/>.
/// </summary>
/// <param name="pairs">The variables that any option may need.</param>
/// <param name="routes">Each route's subsets.</param>
/// <param name="weight">The weight of all copies of the part.</param>
internal sealed class SubsetTerm(int[] pairs, RouteSubsets[] routes, long weight)
    : PartTerm(pairs, weight, Math.Max(1, routes.Max(route => route.Length - route.FreeHits - 1)))
{
    /// <summary>The most groups whose pairs fit in a term.</summary>
    public const int LongestRoute = 11;

    public override int Work { get; } = routes.Sum(route => route.Work);

    /// <summary>The term for the first <paramref name="kept"/> groups of each of the class's routes.</summary>
    public static SubsetTerm Of(PartClass kind, int kept, HubHits hubs)
    {
        List<int> pairs = [];
        Dictionary<int, int>? variables = null;
        int? HitOn(int group) => !hubs.IsHub(group) ? null
            : (variables ??= []).TryGetValue(group, out int known) ? known
            : variables[group] = hubs.Add(group, kind.Copies);

        var subsets = Array.ConvertAll(kind.Routes, route => new RouteSubsets(route, kept, HitOn, pair => SlotOf(pairs, pair)));
        return new([.. pairs], subsets, kind.Weight * kind.Copies);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (PartOption Option, long Value) Best(Gains scaled, ReadOnlySpan<long> duals, Span<long> scratch)
    {
        (PartOption Option, long Value) best = (default, long.MinValue);
        foreach (var route in routes)
        {
            long highest = route.Evaluate(scaled.Hit, duals, scratch);
            long value = highest + scaled.Of(route.FreeHits, 0, route.Length);
            best = value > best.Value ? (route.OptionOf(scratch[..route.Count].IndexOf(highest)), value) : best;
        }

        return best;
    }
}
