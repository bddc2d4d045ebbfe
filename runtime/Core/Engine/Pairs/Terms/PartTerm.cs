using CellFormation.Placement;

namespace CellFormation.Engine.Pairs.Terms;

/// <summary>One way to make a part. It is open to a layout in which all the pairs that it needs share a cell.</summary>
/// <param name="Needs">A bit for each of the term's pairs.</param>
/// <param name="Hits">The route's machines in the cell. Where links count, it is minus the moves, and the length is 0.</param>
/// <param name="Length">The route's machines in all.</param>
/// <param name="Size">The size of the cell in the normalised form, and otherwise 0.</param>
internal readonly record struct PartOption(ulong Needs, int Hits, short Length, short Size)
{
    /// <summary>The x of each pair that it needs, in a layout that takes this option.</summary>
    public double Usage => Size > 1 ? 1.0 / Size : 1;
}

/// <summary>
/// A part that gains as much as its best open option. For any duals μ ≥ 0 on its pairs, and the option that a layout x takes,
/// <code>gain  ≤  (gain − usage · Σ μ over the pairs that it needs) + Σ μ · x over all the term's pairs</code>
/// since each pair that it needs has x = usage. So the best option under μ, plus a linear function of x, bounds the part's gain.
/// </summary>
/// <param name="pairs">The pairs that any option may need.</param>
/// <param name="weight">The weight of all copies of the part.</param>
/// <param name="hitsAtStake">Roughly how many hits it loses if no two groups share a cell.</param>
internal abstract class PartTerm(int[] pairs, long weight, int hitsAtStake)
{
    /// <summary>One for each bit of <see cref="PartOption.Needs"/>.</summary>
    public const int MostPairs = 64;

    /// <summary>No scaled dual may be higher, so that those of all pairs add up in a long.</summary>
    public const long LargestDual = 1L << 56;

    /// <summary>The room that <see cref="Best"/> needs for its sums.</summary>
    public const int ScratchLength = 1 << SubsetTerm.LongestRoute;

    /// <summary>A pair's place in this list is its slot.</summary>
    public int[] Pairs { get; } = pairs;

    public long Weight { get; } = weight;

    public double StakePerPair { get; } = (double)weight * hitsAtStake / Math.Max(1, pairs.Length);

    /// <summary>The steps that <see cref="Best"/> takes.</summary>
    public abstract int Work { get; }

    /// <summary>The gains of this part, with its weight, times 2 to the power of <paramref name="scaleBits"/>.</summary>
    public virtual Gains Scale(Gains gains, int scaleBits) =>
        new((Weight * gains.Hit) << scaleBits, (Weight * gains.Size) << scaleBits, (Weight * gains.Length) << scaleBits);

    /// <summary>The option with the highest gain less what it pays in duals, and that value, rounded up.</summary>
    public abstract (PartOption Option, long Value) Best(Gains scaled, ReadOnlySpan<long> duals, Span<long> scratch);

    /// <summary>The pair's place in the list, to which it is added if it is new.</summary>
    protected static int SlotOf(List<int> pairs, int pair)
    {
        // A list that has grown too long is thrown away, so its tail need not be searched.
        int slot = pairs.IndexOf(pair, 0, Math.Min(pairs.Count, MostPairs));
        if (slot >= 0)
        {
            return slot;
        }

        pairs.Add(pair);
        return pairs.Count - 1;
    }
}
