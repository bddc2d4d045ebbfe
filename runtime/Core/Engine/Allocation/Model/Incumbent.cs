namespace CellFormation.Engine.Allocation;

/// <summary>A layout that meets every limit, with its exact figures.</summary>
/// <param name="Layout">The layout.</param>
/// <param name="Cost">The objective as a fraction, where lower is better: a sum over 1, or minus the efficacy.</param>
/// <param name="Ties">What decides between equal costs.</param>
internal sealed record Incumbent(Candidate Layout, (long Numerator, long Denominator) Cost, Ties Ties)
{
    public bool CostsLessThan(Incumbent? other) => other is null || Compare(other) < 0;

    /// <summary>The first wins a full tie, so that the outcome does not depend on which thread was faster.</summary>
    public static Incumbent? Better(Incumbent? first, Incumbent? second) =>
        first is null || (second?.Compare(first) is { } order && (order < 0 || (order == 0 && second.Ties.Beat(first.Ties))))
            ? second
            : first;

    private int Compare(Incumbent other) =>
        ((Int128)Cost.Numerator * other.Cost.Denominator).CompareTo((Int128)other.Cost.Numerator * Cost.Denominator);
}

/// <summary>Among layouts of one value, fewer of each of these is better, in this order.</summary>
internal readonly record struct Ties(long Purchases, int Relocations, long Voids)
{
    public bool Beat(Ties other) => Purchases != other.Purchases ? Purchases < other.Purchases
        : Relocations != other.Relocations ? Relocations < other.Relocations
        : Voids < other.Voids;
}
