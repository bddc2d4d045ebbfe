namespace CellFormation.Engine;

/// <summary>The bound that holds before any prover has run: each part in a cell made for it alone.</summary>
internal static class TrivialBound
{
    public static Score Of(ReducedProblem reduced)
    {
        if (reduced.CountsLinks)
        {
            return new(0);
        }

        if (reduced.LinearGains is not { } gains)
        {
            return new(1);
        }

        long Ideal(Route route)
        {
            int hits = Math.Min(route.Length, reduced.MachinesPerCell.Max);
            return gains.Of(hits, Math.Max(hits, reduced.MachinesPerCell.Min), route.Length);
        }

        return new(reduced.Classes.Sum(kind => kind.Weight * kind.Copies * kind.Routes.Max(Ideal)));
    }
}
