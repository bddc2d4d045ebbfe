namespace CellFormation.Problems;

/// <summary>Where the machines of a layout stand: how many of each work centre are in each cell.</summary>
internal sealed class Floor : IEquatable<Floor>
{
    /// <param name="cellsOf">For each work centre, the cell of each of its machines. It has at least one.</param>
    public Floor(int[][] cellsOf)
    {
        CellsOf = cellsOf;
        foreach (int[] cells in cellsOf)
        {
            Array.Sort(cells);
            CellCount = Math.Max(CellCount, cells[^1] + 1);
            MachineCount += cells.Length;
        }
    }

    /// <summary>For each work centre, the cell of each of its machines, in ascending order.</summary>
    public int[][] CellsOf { get; }

    /// <summary>One more than the highest cell that has a machine.</summary>
    public int CellCount { get; }

    public int MachineCount { get; }

    public ImmutableArray<int> FirstCells => [.. Array.ConvertAll(CellsOf, cells => cells[0])];

    public ImmutableArray<PlacedMachine> FurtherMachines => MachineCount == CellsOf.Length ? []
        : [.. CellsOf.SelectMany((cells, machine) => cells.Skip(1).Select(cell => new PlacedMachine(machine, cell)))];

    public static Floor Of(ImmutableArray<int> firstCells, ImmutableArray<PlacedMachine> further)
    {
        var cellsOf = new int[firstCells.Length][];
        for (int machine = 0; machine < cellsOf.Length; machine++)
        {
            cellsOf[machine] = [firstCells[machine]];
        }

        foreach (var (machine, cell) in further)
        {
            cellsOf[machine] = [.. cellsOf[machine], cell];
        }

        return new(cellsOf);
    }

    /// <param name="counts">By work centre, and then by cell.</param>
    public static Floor OfCounts(int[][] counts) =>
        new(Array.ConvertAll(counts, row => row.SelectMany((count, cell) => Enumerable.Repeat(cell, count)).ToArray()));

    public int CountIn(int cell, int machine)
    {
        int count = 0;
        foreach (int own in CellsOf[machine])
        {
            count += own == cell ? 1 : 0;
        }

        return count;
    }

    /// <summary>For each of so many cells, its machines, and the work centres that they belong to.</summary>
    public (int[] Machines, int[] Centers) Sizes(int cells)
    {
        var (machines, centers) = (new int[cells], new int[cells]);
        foreach (int[] own in CellsOf)
        {
            for (int i = 0; i < own.Length; i++)
            {
                machines[own[i]]++;
                centers[own[i]] += i == 0 || own[i] != own[i - 1] ? 1 : 0;
            }
        }

        return (machines, centers);
    }

    /// <summary>The count of each work centre in each of so many cells, at <c>machine * cells + cell</c>.</summary>
    public int[] Counts(int cells)
    {
        var counts = new int[CellsOf.Length * cells];
        for (int machine = 0; machine < CellsOf.Length; machine++)
        {
            foreach (int cell in CellsOf[machine])
            {
                counts[(machine * cells) + cell]++;
            }
        }

        return counts;
    }

    /// <summary>The same floor with its cells under other numbers.</summary>
    public Floor WithCells(Converter<int, int> newNumber) =>
        new(Array.ConvertAll(CellsOf, cells => Array.ConvertAll(cells, newNumber)));

    public bool Equals(Floor? other) => other is not null && CellsOf.Length == other.CellsOf.Length
        && CellsOf.Zip(other.CellsOf).All(cells => cells.First.AsSpan().SequenceEqual(cells.Second));

    public override bool Equals(object? obj) => Equals(obj as Floor);

    public override int GetHashCode() => CellsOf.SelectMany(cells => cells).Aggregate(0, HashCode.Combine);
}
