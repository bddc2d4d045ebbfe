namespace CellFormation.Engine.Allocation;

/// <summary>
/// Proposes random changes to a floor: a machine moves, is bought or is returned. Where that alone would break a size limit,
/// the budget or the relocation limit, a second machine makes up for it.
/// </summary>
internal sealed class FloorMoves(AllocationModel model, FloorState floor, SplitMix64 random)
{
    private readonly int[] buyable = [.. Enumerable.Range(0, model.Centers).Where(w => model.Most[w] > model.Fewest[w])];

    /// <summary>The transfers of the last proposal, which the floor has already made.</summary>
    public List<Transfer> Made { get; } = [];

    /// <summary>Some work centre, with a chance that grows with its machines.</summary>
    public int AnyCenter()
    {
        int first = random.Below(model.Centers), second = random.Below(model.Centers);
        return random.Below(floor.Totals[first] + floor.Totals[second]) < floor.Totals[first] ? first : second;
    }

    /// <summary>Brings a machine of a work centre to a cell, or trades with the dealer. False if nothing changed.</summary>
    public bool Propose(int center, int to)
    {
        Made.Clear();
        int from = AnyCellWith(center);
        if (buyable.Length > 0 && random.Fraction() < Tuning.TradeShare)
        {
            return Trade(Array.IndexOf(buyable, center) >= 0 ? center : buyable[random.Below(buyable.Length)], to);
        }

        if (from == to)
        {
            return false;
        }

        Move(center, from, to);
        bool fits = floor.Sizes[to] <= model.MachinesPerCell.Max && floor.Sizes[from] >= model.MachinesPerCell.Min;
        if (!fits || random.Fraction() < Tuning.SwapShare)
        {
            MoveAnother(center, to, random.Below(4) > 0 ? from : random.Below(floor.Cells));
        }

        for (int i = 0; i < 2 && floor.Relocations > model.Rules.RelocationLimit; i++)
        {
            SendOneHome(center);
        }

        return true;
    }

    public void TakeBack()
    {
        for (int i = Made.Count - 1; i >= 0; i--)
        {
            floor.Apply(Made[i].Reversed);
        }
    }

    private bool Trade(int center, int to)
    {
        if (random.Below(2) == 0 || floor.Totals[center] == model.Most[center])
        {
            return Return(center);
        }

        Make(new(center, Transfer.Dealer, model.Rules.GroupOf[center] is null ? to : AnyCellWith(center)));
        for (int tries = 0; tries < buyable.Length && floor.Spent > model.Budget; tries++)
        {
            Return(buyable[random.Below(buyable.Length)]);
        }

        if (floor.Sizes[to] > model.MachinesPerCell.Max)
        {
            MoveAnother(center, to, random.Below(floor.Cells));
        }

        return true;
    }

    private bool Return(int center)
    {
        if (floor.Totals[center] <= model.Fewest[center])
        {
            return false;
        }

        Make(new(center, AnyCellWith(center), Transfer.Dealer));
        return true;
    }

    /// <summary>A work centre that <c>together</c> ties takes its whole group along.</summary>
    private void Move(int center, int from, int to)
    {
        if (model.Rules.GroupOf[center] is not { } group)
        {
            Make(new(center, from, to));
            return;
        }

        foreach (int member in group)
        {
            while (floor.CountIn(member, from) > 0)
            {
                Make(new(member, from, to));
            }
        }
    }

    /// <summary>Moves a machine of another work centre out of a cell, and more while that cell is too large.</summary>
    private void MoveAnother(int except, int from, int to)
    {
        int[]? group = model.Rules.GroupOf[except];
        for (int tries = 0; from != to && tries < Tuning.TriesPerCell * floor.Cells; tries++)
        {
            int other = random.Below(model.Centers);
            if (other == except || floor.CountIn(other, from) == 0 || (group is not null && model.Rules.GroupOf[other] == group))
            {
                continue;
            }

            Move(other, from, to);
            if (floor.Sizes[from] <= model.MachinesPerCell.Max)
            {
                return;
            }
        }
    }

    private void SendOneHome(int except)
    {
        for (int i = 0, start = random.Below(model.Centers); i < model.Centers; i++)
        {
            int center = (start + i) % model.Centers, from = AnyCellWith(center);
            if (center == except || floor.CountIn(center, from) <= floor.HomeIn(center, from))
            {
                continue;
            }

            for (int to = 0; to < floor.Cells; to++)
            {
                if (floor.CountIn(center, to) < floor.HomeIn(center, to))
                {
                    Move(center, from, to);
                    return;
                }
            }
        }
    }

    private int AnyCellWith(int center) => floor.CellsWith[center][random.Below(floor.CellsWith[center].Count)];

    private void Make(Transfer transfer)
    {
        floor.Apply(transfer);
        Made.Add(transfer);
    }
}
