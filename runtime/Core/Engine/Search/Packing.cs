namespace CellFormation.Engine.Search;

/// <summary>
/// Puts the machine groups into a number of cells within the size limits and rules, whatever the objective. It backtracks
/// over the groups that rules bind, so when it ends without a packing, none exists.
/// </summary>
internal sealed class Packing
{
    private readonly Interval size;
    private readonly int[] sizes;
    private readonly int[][] apart;
    private readonly int[] wishes;
    private readonly SplitMix64 random;
    private readonly int[] cellOf;
    private readonly int[] load;
    private readonly int[] bound;

    // Machines that are not placed, and those that the cells still need to reach their lower limit.
    private int unplaced;
    private long lacking;

    /// <param name="reduced">The groups and limits.</param>
    /// <param name="cellCount">A count within the shop's range.</param>
    /// <param name="wishes">The cell that each group should get if it can; a number outside the cells wishes for none.</param>
    /// <param name="random">Chooses among the other cells.</param>
    public Packing(ReducedProblem reduced, int cellCount, int[] wishes, SplitMix64 random)
    {
        (size, sizes, apart, this.wishes, this.random) = (reduced.MachinesPerCell, reduced.Sizes, reduced.Apart, wishes, random);
        (cellOf, load) = (Array.ConvertAll(sizes, _ => -1), new int[cellCount]);
        (unplaced, lacking) = (reduced.MachineCount, (long)cellCount * size.Min);
        bound = [.. Enumerable.Range(0, sizes.Length).Where(group => sizes[group] > 1 || apart[group].Length > 0)];
    }

    /// <summary>After <see cref="Find"/> returned null: whether it ran out of steps rather than out of possibilities.</summary>
    public bool GaveUp { get; private set; }

    public int[]? Find(long steps, CancellationToken stop)
    {
        if (bound.Length > 0 && (Array.Exists(bound, group => apart[group].Contains(group)) || !PlaceBoundGroups(steps, stop)))
        {
            return null;
        }

        // The rest are single machines that fit anywhere, and the cell count leaves room for them.
        int[] order = random.Permutation(sizes.Length);
        foreach (int group in order)
        {
            if (cellOf[group] < 0 && (uint)wishes[group] < load.Length && Accepts(wishes[group], group))
            {
                Put(group, wishes[group], 1);
            }
        }

        foreach (int group in order)
        {
            if (cellOf[group] < 0)
            {
                Put(group, EmptiestCell(), 1);
            }
        }

        return cellOf;
    }

    private int EmptiestCell()
    {
        int emptiest = 0;
        for (int cell = 1; cell < load.Length; cell++)
        {
            emptiest = load[cell] < load[emptiest] ? cell : emptiest;
        }

        return emptiest;
    }

    private bool PlaceBoundGroups(long steps, CancellationToken stop)
    {
        Stack<(int Group, Stack<int> Cells)> open = [];
        long taken = 0;
        while (open.Count < bound.Length)
        {
            // The group with the fewest cells left fails soonest.
            int next = bound.Where(group => cellOf[group] < 0)
                .MinBy(group => (bound.Length > 200 ? 0 : Choices(group).Count(), -sizes[group], -apart[group].Length));
            open.Push((next, new(Choices(next).OrderBy(cell => (cell == wishes[next], -load[cell], random.Next())))));
            while (open.TryPeek(out var top) && top.Cells.Count == 0)
            {
                open.Pop();
                if (open.TryPeek(out var above))
                {
                    Put(above.Group, cellOf[above.Group], -1);
                }
            }

            GaveUp = open.Count > 0 && (++taken > bound.Length && (taken > steps || stop.IsCancellationRequested));
            if (open.Count == 0 || GaveUp)
            {
                return false;
            }

            Put(open.Peek().Group, open.Peek().Cells.Pop(), 1);
        }

        return true;
    }

    /// <summary>Empty cells are all alike, so only one of them is a choice.</summary>
    private IEnumerable<int> Choices(int group)
    {
        int empty = (uint)wishes[group] < load.Length && load[wishes[group]] == 0 ? wishes[group] : Array.IndexOf(load, 0);
        return Enumerable.Range(0, load.Length).Where(cell => (load[cell] > 0 || cell == empty) && Accepts(cell, group));
    }

    private bool Accepts(int cell, int group) =>
        load[cell] + sizes[group] <= size.Max
        && lacking - Math.Clamp(size.Min - load[cell], 0, sizes[group]) <= unplaced - sizes[group]
        && !Array.Exists(apart[group], rival => cellOf[rival] == cell);

    private void Put(int group, int cell, int sign)
    {
        lacking -= Math.Max(0, size.Min - load[cell]);
        load[cell] += sign * sizes[group];
        lacking += Math.Max(0, size.Min - load[cell]);
        unplaced -= sign * sizes[group];
        cellOf[group] = sign > 0 ? cell : -1;
    }
}
