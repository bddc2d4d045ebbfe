using CellFormation.Models;

namespace CellFormation.Formulations.Compact;

/// <summary>The binaries of a compact model. They decide which machines share a cell, and how many cells there are.</summary>
internal interface IMachineGrouping
{
    /// <summary>Each machine's cell, and the number of cells with those that have no machine.</summary>
    (ImmutableArray<int> MachineCells, int CellCount) Decode(double[] values);

    /// <summary>Sets the binaries that say which machines share a cell.</summary>
    void Encode(ImmutableArray<int> machineCells, double[] values);
}

/// <summary>
/// A layout's measures as sums of columns, each part with its weight. Exceptions and voids are never below the layout's
/// own, and can reach them.
/// </summary>
internal sealed record Tally(LinearSum Ones, LinearSum Exceptions, LinearSum Voids);
