using System.Numerics;

namespace CellFormation.Placement;

/// <summary>
/// Every objective but moves in one form: a plan gains <c>Hit × its machines in the cell − Size × the cell's machines
/// − Length × its machines</c>, and a higher total is better.
/// </summary>
internal readonly record struct Gains(long Hit, long Size, long Length)
{
    /// <summary>The total is minus the weighted exceptions and voids.</summary>
    public static Gains Linear(long exception, long @void) => new(exception + @void, @void, exception);

    /// <summary>The total is above 0 exactly if the efficacy is above this fraction (Dinkelbach).</summary>
    public static Gains EfficacyAbove(long numerator, long denominator)
    {
        long divisor = Math.Max(1, (long)BigInteger.GreatestCommonDivisor(numerator, denominator));
        var (a, b) = (numerator / divisor, Math.Max(1, denominator / divisor));
        return new(a + b, a, a);
    }

    public long Of(int hits, int cellSize, int length) => (Hit * hits) - (Size * cellSize) - (Length * length);
}
