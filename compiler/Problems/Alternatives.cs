namespace CellFormation.Problems;

/// <summary>Asks for several layouts that really differ.</summary>
/// <param name="Count">The most layouts to give, the best included.</param>
/// <param name="Distance">The fewest relocations between any two of them.</param>
public sealed record Alternatives(int Count, int Distance = 2)
{
    /// <summary>The value as a <c>.cell</c> file spells it, such as <c>3 differing by 4</c>.</summary>
    public override string ToString() => $"{Count} differing by {Distance}";
}
