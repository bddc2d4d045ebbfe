namespace CellFormation.Engine;

/// <summary>The bound that holds before any prover has run: each part in a cell made for it alone.</summary>
internal static class TrivialBound
{
    public static Score Of(Shop shop)
    {
        if (shop.CountsLinks)
        {
            return new(0);
        }

        if (shop.LinearGains is not { } gains)
        {
            return new(1);
        }

        long Ideal(Route route)
        {
            int hits = Math.Min(route.Length, shop.MachinesPerCell.Max);
            return gains.Of(hits, Math.Max(hits, shop.MachinesPerCell.Min), route.Length);
        }

        return new(shop.Classes.Sum(kind => kind.Weight * kind.Copies * kind.Routes.Max(Ideal)));
    }
}
