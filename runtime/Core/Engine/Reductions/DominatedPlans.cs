namespace CellFormation.Engine.Reductions;

/// <summary>Drops the routes of a part that no layout needs.</summary>
internal static class DominatedPlans
{
    /// <summary>
    /// A route that contains another never has fewer exceptions or moves. It may have fewer voids, so where those count,
    /// only repeats go.
    /// </summary>
    public static Route[] Drop(Route[] routes, bool countsVoids, bool countsLinks)
    {
        if (routes.Length == 1)
        {
            return routes;
        }

        bool Within(Route inner, Route outer) => countsLinks
            ? inner.Links.All(link => outer.Links.Any(o => o with { Count = link.Count } == link && o.Count >= link.Count))
            : (!countsVoids || inner.Length == outer.Length)
                && inner.Groups.All(use => outer.Groups.Any(o => o.Index == use.Index && o.Count >= use.Count));

        List<Route> kept = [];
        foreach (var route in routes.OrderBy(route => countsLinks ? route.Links.Sum(link => link.Count) : route.Length))
        {
            if (!kept.Exists(shorter => Within(shorter, route)))
            {
                kept.Add(route);
            }
        }

        return [.. kept];
    }
}
