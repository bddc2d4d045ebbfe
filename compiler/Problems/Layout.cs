using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>An answer: where each machine and part goes. Cells and plans are given by index, from 0.</summary>
/// <param name="MachineCells">Each machine's cell.</param>
/// <param name="PartCells">Each part's cell.</param>
/// <param name="PartPlans">Each part's plan.</param>
public sealed record Layout(ImmutableArray<int> MachineCells, ImmutableArray<int> PartCells, ImmutableArray<int> PartPlans)
{
    /// <summary>One more than the highest cell number. In a solver's layout, no cell below it is empty.</summary>
    public int CellCount => MachineCells.Concat(PartCells).DefaultIfEmpty(-1).Max() + 1;

    /// <summary>The machines of a cell, in ascending order.</summary>
    public IEnumerable<int> MachinesIn(int cell) => Enumerable.Range(0, MachineCells.Length).Where(i => MachineCells[i] == cell);

    /// <summary>The parts of a cell, in ascending order.</summary>
    public IEnumerable<int> PartsIn(int cell) => Enumerable.Range(0, PartCells.Length).Where(j => PartCells[j] == cell);

    /// <summary>The same layout without empty cells, numbered by first machine, so that equal layouts look equal.</summary>
    internal Layout Renumbered()
    {
        Dictionary<int, int> numbers = [];
        foreach (int cell in MachineCells.Concat(PartCells))
        {
            numbers.TryAdd(cell, numbers.Count);
        }

        return new([.. MachineCells.Select(cell => numbers[cell])], [.. PartCells.Select(cell => numbers[cell])], PartPlans);
    }
}

/// <summary>A <c>layout</c> block, such as today's shop floor. It places machines only.</summary>
/// <param name="Name">The layout's name.</param>
/// <param name="CellNames">The cells' names. Each cell has at least one machine.</param>
/// <param name="MachineCells">Each machine's cell, as an index into the names.</param>
public sealed record NamedLayout(string Name, ImmutableArray<string> CellNames, ImmutableArray<int> MachineCells)
{
    internal SourceSpan Span { get; init; } = SourceSpan.None;
}
