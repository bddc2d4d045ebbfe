namespace CellFormation.Engine;

/// <summary>
/// A random number generator. A seeded <see cref="Random"/> is several times slower, and its sequence may
/// change with the runtime.
/// </summary>
internal sealed class SplitMix64(ulong seed)
{
    private ulong state = seed;

    public ulong Next()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    public int Below(int limit) => (int)(((Next() >> 32) * (ulong)limit) >> 32);

    /// <summary>Above 0 and at most 1.</summary>
    public double Fraction() => ((Next() >> 11) + 1) * (1.0 / (1L << 53));

    /// <summary>The numbers from 0 up to a count, shuffled.</summary>
    public int[] Permutation(int count)
    {
        var order = new int[count];
        for (int i = 0; i < count; i++)
        {
            int other = Below(i + 1);
            (order[i], order[other]) = (order[other], i);
        }

        return order;
    }
}
