namespace CellFormation;

/// <summary>How good a given layout is.</summary>
public sealed record LayoutScore
{
    internal LayoutScore(Measures measures, double? value, ImmutableArray<Violation> violations) =>
        (Measures, Value, Violations) = (measures, value, violations);

    /// <summary>The layout's figures.</summary>
    public Measures Measures { get; }

    /// <summary>The value of the problem's objective; null if that is moves and a chosen plan is not ordered.</summary>
    public double? Value { get; }

    /// <summary>The limits and rules that the layout breaks.</summary>
    public ImmutableArray<Violation> Violations { get; }
}
