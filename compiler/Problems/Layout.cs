using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>An answer: each machine's cell, each part's cell and each part's plan, all by index from 0.</summary>
internal sealed record Layout(ImmutableArray<int> MachineCells, ImmutableArray<int> PartCells, ImmutableArray<int> PartPlans)
{
    /// <summary>One more than the highest cell number. After <see cref="Renumbered"/>, no cell below it is empty.</summary>
    public int CellCount => MachineCells.Concat(PartCells).DefaultIfEmpty(-1).Max() + 1;

    public IEnumerable<int> MachinesIn(int cell) => Enumerable.Range(0, MachineCells.Length).Where(i => MachineCells[i] == cell);

    public IEnumerable<int> PartsIn(int cell) => Enumerable.Range(0, PartCells.Length).Where(j => PartCells[j] == cell);

    /// <summary>The same layout without empty cells, numbered by first machine, so that equal layouts look equal.</summary>
    public Layout Renumbered()
    {
        Dictionary<int, int> numbers = [];
        foreach (int cell in MachineCells.Concat(PartCells))
        {
            numbers.TryAdd(cell, numbers.Count);
        }

        return new([.. MachineCells.Select(cell => numbers[cell])], [.. PartCells.Select(cell => numbers[cell])], PartPlans);
    }
}

/// <summary>A <c>layout</c> block. It places machines only; <paramref name="MachineCells"/> indexes the cell names.</summary>
internal sealed record NamedLayout(string Name, ImmutableArray<string> CellNames, ImmutableArray<int> MachineCells)
{
    public SourceSpan Span { get; init; } = SourceSpan.None;
}
