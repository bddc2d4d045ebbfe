namespace CellFormation.Engine.Allocation;

/// <summary>Makes a starting point from any layout: one with the wanted number of cells, whose floor keeps every rule.</summary>
internal static class FloorRepair
{
    /// <summary>The machines dealt out at random, as evenly as they go.</summary>
    public static Candidate Deal(AllocationModel model, int cells, SplitMix64 random)
    {
        int[] machines = [.. model.Fewest.SelectMany((count, center) => Enumerable.Repeat(center, count))];
        var counts = new int[model.Centers * cells];
        foreach (var (turn, machine) in random.Permutation(machines.Length).Index())
        {
            counts[(machines[machine] * cells) + (turn % cells)]++;
        }

        var dealt = Candidate.Of(model, counts, cells);
        return dealt with { CellOf = Array.ConvertAll(dealt.CellOf, _ => random.Below(cells)) };
    }

    /// <summary>
    /// Gives up small cells until <paramref name="kept"/> are left, and then splits large ones until there are
    /// <paramref name="cells"/>. Single moves are slow to do either.
    /// </summary>
    public static Candidate Regroup(AllocationModel model, Candidate layout, int kept, int cells, SplitMix64 random)
    {
        var machines = layout.Counts
            .SelectMany((count, at) => Enumerable.Repeat((Center: at / layout.Cells, Cell: at % layout.Cells), count)).ToArray();
        var sizes = new int[layout.Cells];
        Array.ForEach(machines, machine => sizes[machine.Cell]++);
        bool HasPin(int cell) => machines.Any(machine => machine.Cell == cell && model.Rules.IsPinned[machine.Center]);
        int[] survivors = [.. Enumerable.Range(0, layout.Cells)
            .OrderBy(cell => HasPin(cell) ? double.NegativeInfinity : -sizes[cell] * random.Fraction()).Take(kept).Order()];
        int[] newCell = [.. Enumerable.Range(0, layout.Cells).Select(cell => Array.IndexOf(survivors, cell))];
        int[] parents = [.. Enumerable.Range(kept, cells - kept).Select(_ => machines[random.Below(machines.Length)].Cell)];

        // A new cell takes half of its parent, and the machines of the cells that are given up.
        int CellAfter(int cell) => newCell[cell] < 0 ? (cells > kept ? kept + random.Below(cells - kept) : random.Below(cells))
            : Array.IndexOf(parents, cell) is >= 0 and var child && random.Below(2) == 0 ? kept + child
            : newCell[cell];
        var counts = new int[model.Centers * cells];
        Array.ForEach(machines, machine => counts[(machine.Center * cells) + CellAfter(machine.Cell)]++);
        int[] places = Array.ConvertAll(layout.Places, place => place < 0 ? place : newCell[place]);
        return new(cells, counts, layout.PlanOf, Array.ConvertAll(layout.CellOf, CellAfter), places);
    }

    /// <summary>The floor after random moves that lower its violation to 0; null if they do not get there soon.</summary>
    public static FloorState? Repair(AllocationModel model, Candidate layout, SplitMix64 random, CancellationToken stop)
    {
        var floor = FloorState.InNearestFrame(model, layout.Counts, layout.Cells);
        for (int w = 0; w < model.Centers; w++)
        {
            while (floor.Totals[w] < model.Fewest[w])
            {
                floor.Apply(new(w, Transfer.Dealer, floor.CellsWith[w][0]));
            }

            while (floor.Totals[w] > Math.Max(model.Fewest[w], model.Most[w]))
            {
                floor.Apply(new(w, floor.CellsWith[w][random.Below(floor.CellsWith[w].Count)], Transfer.Dealer));
            }
        }

        var moves = new FloorMoves(model, floor, random);
        int violation = floor.Violation() + floor.DistanceShortfall();
        long tries = (long)Tuning.RepairTries * floor.Sizes.Sum() * floor.Cells;
        for (; violation > 0 && tries > 0 && !stop.IsCancellationRequested; tries--)
        {
            if (!moves.Propose(moves.AnyCenter(), random.Below(floor.Cells)))
            {
                continue;
            }

            // A move that mends nothing is rarely kept, so that the floor stays close to the one that was given.
            int changed = floor.Violation() + floor.DistanceShortfall();
            if (changed < violation || random.Fraction() < Math.Pow(Tuning.RepairDrift, 1 + changed - violation))
            {
                violation = changed;
                continue;
            }

            moves.TakeBack();
        }

        return violation == 0 ? floor : null;
    }
}
