namespace CellFormation.Engine.Pairs;

internal readonly record struct RowEntry(int Pair, int Coefficient);

/// <summary>An inequality that every layout keeps: Σ coefficient · x(pair) ≤ the right side.</summary>
internal readonly record struct PairRow(RowEntry[] Entries, long RightSide)
{
    /// <summary>A hash that does not depend on the order of the entries. If two rows collide, one cut is merely lost.</summary>
    public ulong Fingerprint()
    {
        ulong sum = (ulong)RightSide;
        foreach (var (pair, coefficient) in Entries)
        {
            ulong mixed = (((ulong)pair << 8) + (ulong)coefficient) * 0x9E3779B97F4A7C15;
            sum += (mixed ^ (mixed >> 29)) * mixed;
        }

        return sum;
    }
}
