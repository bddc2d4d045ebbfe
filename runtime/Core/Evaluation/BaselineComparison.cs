using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>A machine that leaves its named cell of the baseline for a cell of the result, given by index.</summary>
internal sealed record MachineMove(int Machine, string From, int To);

/// <summary>Today's layout beside a result.</summary>
/// <param name="Name">The name of the <c>layout</c> block.</param>
/// <param name="CellNames">The block's names for the cells of <paramref name="Layout"/>.</param>
/// <param name="Layout">The block's machines, with the parts placed at their best.</param>
/// <param name="Measures">The baseline's figures.</param>
/// <param name="Violations">The limits and rules that the baseline breaks.</param>
/// <param name="Moves">The fewest machines that must move to get from the baseline to the result.</param>
internal sealed record BaselineComparison(
    string Name,
    ImmutableArray<string> CellNames,
    Layout Layout,
    Measures Measures,
    ImmutableArray<Violation> Violations,
    ImmutableArray<MachineMove> Moves)
{
    /// <summary>For each cell of the result, the baseline's cell that it grows out of, or null if it is new.</summary>
    public ImmutableArray<string?> Origins { get; init; } = [];
}
