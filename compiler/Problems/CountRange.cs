namespace CellFormation.Problems;

/// <summary>How many of something are allowed.</summary>
/// <param name="Min">The fewest.</param>
/// <param name="Max">The most, or null for no upper limit.</param>
public sealed record CountRange(int Min, int? Max)
{
    /// <summary>One or more, which is the default of every limit.</summary>
    public static CountRange AtLeastOne { get; } = new(1, null);

    internal bool IsExact => Min == Max;

    /// <summary>This many and no other number.</summary>
    public static CountRange Exactly(int count) => new(count, count);

    internal bool Contains(int count) => count >= Min && count <= (Max ?? int.MaxValue);

    /// <summary>The upper limit, or <paramref name="total"/> if that is lower.</summary>
    internal int MaxOf(int total) => Math.Min(Max ?? total, total);

    /// <summary>The range as a <c>.cell</c> file spells it, such as <c>2..6</c>.</summary>
    public override string ToString() => IsExact ? $"{Min}" : $"{Min}..{Max}";
}
