using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Search;

/// <summary>
/// One run of simulated annealing over moves and swaps of machine groups. Every step keeps the limits and rules.
/// </summary>
internal sealed class Annealing(Shop shop, Landscape landscape, SplitMix64 random)
{
    private const int StepsPerCheck = 16;

    /// <summary>
    /// Cools from one temperature to the other while it spends the work, and returns the best partition on the way.
    /// </summary>
    public int[] Run(double hot, double cold, long work, CancellationToken stop)
    {
        int[] best = [.. landscape.CellOf];
        double bestTotal = landscape.Total;
        long start = landscape.Work;
        for (long steps = 0, spent = 0; spent < work && !stop.IsCancellationRequested;)
        {
            double temperature = hot * Math.Pow(cold / hot, (double)spent / work);
            for (int i = 0; i < StepsPerCheck; i++, steps++)
            {
                if (Step(temperature) && landscape.Total > bestTotal)
                {
                    bestTotal = landscape.Total;
                    landscape.CellOf.CopyTo(best, 0);
                }
            }

            spent = landscape.Work - start + (30 * steps);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Step(double temperature)
    {
        int[] cellOf = landscape.CellOf;
        int group = random.Below(cellOf.Length), from = cellOf[group];
        int other = random.Below(2) == 0 ? Neighbour(group) : random.Below(cellOf.Length);
        int to = random.Below(4) == 0 ? random.Below(landscape.Load.Length) : cellOf[other];
        if (to == from)
        {
            return false;
        }

        int partner = random.Below(4) > 0 && Fits(from, to, shop.Sizes[group]) ? -1 : MemberOf(to);
        bool isAllowed = Fits(from, to, shop.Sizes[group] - (partner < 0 ? 0 : shop.Sizes[partner]))
            && Tolerates(group, to, partner) && (partner < 0 || Tolerates(partner, from, group));
        return isAllowed && landscape.Try(group, to, partner, landscape.Total + (temperature * Math.Log(random.Fraction())));
    }

    /// <summary>A group on one of this group's routes. With many cells, few others are worth joining.</summary>
    private int Neighbour(int group)
    {
        if (shop.RoutesOf[group] is not { Length: > 0 } uses)
        {
            return group;
        }

        var groups = shop.Routes[uses[random.Below(uses.Length)].Index].Groups;
        return groups[random.Below(groups.Length)].Index;
    }

    /// <summary>Some group in the cell, or -1 if it has none.</summary>
    private int MemberOf(int cell)
    {
        for (int tries = 0; tries < 4 * landscape.Load.Length && landscape.Load[cell] > 0; tries++)
        {
            if (random.Below(shop.GroupCount) is var group && landscape.CellOf[group] == cell)
            {
                return group;
            }
        }

        return Array.IndexOf(landscape.CellOf, cell);
    }

    private bool Fits(int from, int to, int machines) =>
        shop.MachinesPerCell.Contains(landscape.Load[from] - machines)
            && shop.MachinesPerCell.Contains(landscape.Load[to] + machines);

    private bool Tolerates(int group, int cell, int leaving)
    {
        foreach (int rival in shop.Apart[group])
        {
            if (rival != leaving && landscape.CellOf[rival] == cell)
            {
                return false;
            }
        }

        return true;
    }
}
