using CellFormation.Problems;

namespace CellFormation;

/// <summary>A machine that leaves its cell of the baseline.</summary>
public sealed record MachineMove
{
    internal MachineMove(int machine, string from, int to) => (Machine, From, To) = (machine, from, to);

    /// <summary>The machine, by index.</summary>
    public int Machine { get; }

    /// <summary>The name of its cell in the baseline.</summary>
    public string From { get; }

    /// <summary>Its cell in the result, by index.</summary>
    public int To { get; }
}

/// <summary>Today's layout beside a result.</summary>
public sealed record BaselineComparison
{
    internal BaselineComparison(
        Layout layout, Measures measures, ImmutableArray<Violation> violations, ImmutableArray<MachineMove> moves) =>
        (Layout, Measures, Violations, Moves) = (layout, measures, violations, moves);

    /// <summary>The baseline's machines, with the parts placed at their best.</summary>
    public Layout Layout { get; }

    /// <summary>The baseline's figures.</summary>
    public Measures Measures { get; }

    /// <summary>The limits and rules that the baseline breaks.</summary>
    public ImmutableArray<Violation> Violations { get; }

    /// <summary>The fewest machines that must move to get from the baseline to the result.</summary>
    public ImmutableArray<MachineMove> Moves { get; internal init; }

    /// <summary>The name of the <c>layout</c> block.</summary>
    internal string Name { get; init; } = "";

    /// <summary>The block's names for the cells of <see cref="Layout"/>.</summary>
    internal ImmutableArray<string> CellNames { get; init; } = [];

    /// <summary>For each cell of the result, the baseline's cell that it grows out of, or null if it is new.</summary>
    internal ImmutableArray<string?> Origins { get; init; } = [];
}
