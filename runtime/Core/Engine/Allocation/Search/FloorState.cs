namespace CellFormation.Engine.Allocation;

/// <summary>One machine changes cells. From <see cref="Dealer"/> it is bought, and to there it is returned.</summary>
internal readonly record struct Transfer(int Center, int From, int To)
{
    public const int Dealer = -1;

    public Transfer Reversed => new(Center, To, From);
}

/// <summary>The machines in a frame's cells, with their sizes, purchases and relocations kept up to date as they move.</summary>
internal sealed class FloorState
{
    private readonly AllocationModel model;
    private int sizeExcess;
    private int pinsBroken;

    public FloorState(AllocationModel model, Frame frame, int[] counts)
    {
        (this.model, Frame, Cells) = (model, frame, frame.Cells);
        (Counts, Totals) = (new int[counts.Length], new int[model.Centers]);
        (Sizes, CentersIn) = (new int[Cells], new int[Cells]);
        CellsWith = Array.ConvertAll(Totals, _ => new List<int>());
        sizeExcess = Cells * model.MachinesPerCell.Min;
        for (int w = 0; w < model.Centers; w++)
        {
            Spent -= model.Price[w] * model.Owned[w];
            Relocations += frame.HasBaseline ? model.Owned[w] : 0;
            pinsBroken += frame.HasBaseline && model.Rules.IsPinned[w] ? model.Owned[w] : 0;
            for (int cell = 0; cell < Cells; cell++)
            {
                for (int n = 0; n < counts[(w * Cells) + cell]; n++)
                {
                    Change(w, cell, 1);
                }
            }
        }
    }

    /// <summary>The machines in the frame under which they have the fewest relocations.</summary>
    public static FloorState InNearestFrame(AllocationModel model, int[] counts, int cells) =>
        new(model, Frame.Nearest(model, counts, cells), counts);

    public Frame Frame { get; }

    public int Cells { get; }

    public int[] Counts { get; }

    /// <summary>By work centre, its machines in all cells.</summary>
    public int[] Totals { get; }

    /// <summary>By work centre, the cells that have it.</summary>
    public List<int>[] CellsWith { get; }

    /// <summary>By cell, its machines.</summary>
    public int[] Sizes { get; }

    /// <summary>By cell, its work centres.</summary>
    public int[] CentersIn { get; }

    /// <summary>The prices of the bought machines, in millionths. Without a budget it may wrap, which only ties feel.</summary>
    public long Spent { get; private set; }

    public int Relocations { get; private set; }

    public int CountIn(int center, int cell) => Counts[(center * Cells) + cell];

    public int HomeIn(int center, int cell) => Frame.Home[(center * Cells) + cell];

    public long CostUnder(Costs costs)
    {
        long cost = costs.Relocation * Relocations;
        for (int w = 0; Spent != 0 && w < Totals.Length; w++)
        {
            cost += costs.Purchase[w] * (Totals[w] - model.Owned[w]);
        }

        return cost;
    }

    public void Apply(Transfer transfer)
    {
        if (transfer.From != Transfer.Dealer)
        {
            Change(transfer.Center, transfer.From, -1);
        }

        if (transfer.To != Transfer.Dealer)
        {
            Change(transfer.Center, transfer.To, 1);
        }
    }

    /// <summary>By about how many machines the floor misses its limits and rules. At 0, it keeps them all.</summary>
    public int Violation()
    {
        int violation = sizeExcess + pinsBroken + Math.Max(0, Relocations - model.Rules.RelocationLimit);
        for (int w = 0; Spent > model.Budget && w < Totals.Length; w++)
        {
            violation += Totals[w] - model.Owned[w];
        }

        foreach (int[] group in model.Rules.Together)
        {
            int cell = CellsWith[group[0]][0];
            foreach (int center in group)
            {
                violation += Totals[center] - CountIn(center, cell);
            }
        }

        foreach (int[] rivals in model.Rules.Apart)
        {
            violation += Clashes(rivals);
        }

        return violation;
    }

    /// <summary>The same for the rules on distance, which cost far more to check.</summary>
    public int DistanceShortfall()
    {
        int shortfall = 0;
        foreach (var rule in model.Rules.Distances)
        {
            shortfall += FloorMatching.Shortfall(rule, Counts, Cells);
        }

        return shortfall;
    }

    private int Clashes(int[] rivals)
    {
        int clashes = 0;
        for (int a = 1; a < rivals.Length; a++)
        {
            foreach (int cell in CellsWith[rivals[a]])
            {
                for (int b = 0; b < a; b++)
                {
                    clashes += Math.Min(CountIn(rivals[a], cell), CountIn(rivals[b], cell));
                }
            }
        }

        return clashes;
    }

    private void Change(int center, int cell, int by)
    {
        int before = CountIn(center, cell), after = before + by;
        Counts[(center * Cells) + cell] = after;
        Totals[center] += by;
        Spent += by * model.Price[center];
        sizeExcess += ExcessAt(Sizes[cell] + by) - ExcessAt(Sizes[cell]);
        Sizes[cell] += by;
        if (Math.Max(before, after) <= HomeIn(center, cell))
        {
            Relocations -= by;
            pinsBroken -= model.Rules.IsPinned[center] ? by : 0;
        }

        if (before == 0)
        {
            CellsWith[center].Add(cell);
            CentersIn[cell]++;
        }
        else if (after == 0)
        {
            CellsWith[center].Remove(cell);
            CentersIn[cell]--;
        }
    }

    private int ExcessAt(int size) => Math.Max(0, Math.Max(size - model.MachinesPerCell.Max, model.MachinesPerCell.Min - size));
}
