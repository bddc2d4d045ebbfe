namespace CellFormation.Problems;

/// <summary>One machine of a work centre, and the cell where it stands. Both are given by index.</summary>
/// <param name="Machine">The work centre, as an index into <see cref="Instance.Machines"/>.</param>
/// <param name="Cell">The cell.</param>
public sealed record PlacedMachine(int Machine, int Cell);

/// <summary>
/// An answer: where each machine, part and operation goes. Cells and plans are given by index, from 0. Two layouts are equal
/// if they say the same.
/// </summary>
/// <param name="MachineCells">Each machine's cell. For a work centre, it is the cell of its first machine.</param>
/// <param name="PartCells">Each part's cell.</param>
/// <param name="PartPlans">Each part's plan.</param>
public sealed record Layout(ImmutableArray<int> MachineCells, ImmutableArray<int> PartCells, ImmutableArray<int> PartPlans)
{
    /// <summary>The place of an operation that uses the hours left over in several cells.</summary>
    public const int Split = -1;

    /// <summary>Each work centre's machines after its first, bought ones included.</summary>
    public ImmutableArray<PlacedMachine> FurtherMachines { get; init; } = [];

    /// <summary>
    /// For each part, the place of each operation of its plan: a cell, or <see cref="Split"/>. If it is empty, an operation is
    /// done in its part's cell where that has the machine, and otherwise in the cell of <see cref="MachineCells"/>.
    /// </summary>
    public ImmutableArray<ImmutableArray<int>> Places { get; init; } = [];

    /// <summary>One more than the highest cell number. In a solver's layout, no cell below it is empty.</summary>
    public int CellCount
    {
        get
        {
            int highest = MachineCells.Concat(PartCells).DefaultIfEmpty(-1).Max();
            foreach (var further in FurtherMachines)
            {
                highest = Math.Max(highest, further.Cell);
            }

            return highest + 1;
        }
    }

    /// <summary>The machines or work centres that stand in a cell, once each, in ascending order.</summary>
    public IEnumerable<int> MachinesIn(int cell) => Enumerable.Range(0, MachineCells.Length).Where(i => CountIn(cell, i) > 0);

    /// <summary>How many machines of a work centre stand in a cell.</summary>
    public int CountIn(int cell, int machine) =>
        (MachineCells[machine] == cell ? 1 : 0) + FurtherMachines.Count(further => further == new PlacedMachine(machine, cell));

    /// <summary>The parts of a cell, in ascending order.</summary>
    public IEnumerable<int> PartsIn(int cell) => Enumerable.Range(0, PartCells.Length).Where(j => PartCells[j] == cell);

    /// <inheritdoc/>
    public bool Equals(Layout? other) => other is not null
        && Floor.Equals(other.Floor) && PartCells.SequenceEqual(other.PartCells) && PartPlans.SequenceEqual(other.PartPlans)
        && Places.Length == other.Places.Length && Places.Zip(other.Places).All(part => part.First.SequenceEqual(part.Second));

    /// <inheritdoc/>
    public override int GetHashCode() => PartCells.Aggregate(Floor.GetHashCode(), HashCode.Combine);

    /// <summary>Where the machines stand. It is worked out on each call.</summary>
    internal Floor Floor => Floor.Of(MachineCells, FurtherMachines);

    internal static Layout On(Floor floor, ImmutableArray<int> partCells, ImmutableArray<int> partPlans) =>
        new(floor.FirstCells, partCells, partPlans) { FurtherMachines = floor.FurtherMachines };

    /// <summary>The place of each operation of a part's plan, whether or not <see cref="Places"/> spells them out.</summary>
    internal ImmutableArray<int> PlacesOf(int part, Plan plan, Floor floor)
    {
        if (!Places.IsEmpty)
        {
            return Places[part];
        }

        var places = ImmutableArray.CreateBuilder<int>(plan.Operations.Length);
        foreach (int machine in plan.Operations)
        {
            places.Add(floor.CountIn(PartCells[part], machine) > 0 ? PartCells[part] : MachineCells[machine]);
        }

        return places.MoveToImmutable();
    }

    /// <summary>The same layout without empty cells, numbered by first machine, so that equal layouts look equal.</summary>
    internal Layout Renumbered()
    {
        Dictionary<int, int> numbers = [];
        foreach (int[] cells in Floor.CellsOf.Append([.. PartCells]))
        {
            foreach (int cell in cells)
            {
                numbers.TryAdd(cell, numbers.Count);
            }
        }

        // A place in an empty cell is a fault, which the evaluation must still see.
        return WithCells(cell => numbers.TryGetValue(cell, out int number) ? number : numbers.Count);
    }

    /// <summary>The same layout with its cells under other numbers.</summary>
    internal Layout WithCells(Converter<int, int> newNumber)
    {
        int Place(int cell) => cell == Split ? Split : newNumber(cell);
        return On(Floor.WithCells(newNumber), [.. PartCells.Select(Place)], PartPlans) with
        {
            Places = Places.IsEmpty ? [] : [.. Places.Select(places => places.Select(Place).ToImmutableArray())],
        };
    }
}
