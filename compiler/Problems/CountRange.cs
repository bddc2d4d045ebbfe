namespace CellFormation.Problems;

/// <summary>How many of something are allowed. A null <paramref name="Max"/> means no upper limit.</summary>
internal sealed record CountRange(int Min, int? Max)
{
    public static CountRange AtLeastOne { get; } = new(1, null);

    public bool IsExact => Min == Max;

    public static CountRange Exactly(int count) => new(count, count);

    public bool Contains(int count) => count >= Min && count <= (Max ?? int.MaxValue);

    /// <summary>The upper limit, or <paramref name="total"/> if that is lower.</summary>
    public int MaxOf(int total) => Math.Min(Max ?? total, total);

    public override string ToString() => IsExact ? $"{Min}" : $"{Min}..{Max}";
}
