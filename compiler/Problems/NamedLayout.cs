using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>A <c>layout</c> block, such as today's shop floor. It places every owned machine, and nothing else.</summary>
/// <param name="Name">The layout's name.</param>
/// <param name="CellNames">The cells' names. Each cell has at least one machine.</param>
/// <param name="MachineCells">
/// Each machine's cell, as an index into the names. For a work centre, it is the cell of its first machine.
/// </param>
public sealed record NamedLayout(string Name, ImmutableArray<string> CellNames, ImmutableArray<int> MachineCells)
{
    /// <summary>Each work centre's machines after its first.</summary>
    public ImmutableArray<PlacedMachine> FurtherMachines { get; init; } = [];

    internal SourceSpan Span { get; init; } = SourceSpan.None;

    /// <summary>Where the machines stand. It is worked out on each call.</summary>
    internal Floor Floor => Floor.Of(MachineCells, FurtherMachines);
}
