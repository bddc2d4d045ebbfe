using System.Numerics;

namespace CellFormation.Engine;

/// <summary>
/// A set of small numbers, of any width. Unlike <see cref="System.Collections.BitArray"/> it counts an intersection in place.
/// </summary>
internal sealed class BitSet(int width) : IEquatable<BitSet>
{
    private readonly ulong[] words = new ulong[(width + 63) / 64];

    public static BitSet None { get; } = new(0);

    public bool this[int index] => (words[index >> 6] & (1UL << index)) != 0;

    public static BitSet Of(int width, Use[] members)
    {
        var set = new BitSet(width);
        foreach (var member in members)
        {
            set.Add(member.Index);
        }

        return set;
    }

    public void Add(int index) => words[index >> 6] |= 1UL << index;

    public int CountCommon(BitSet other)
    {
        int count = 0;
        for (int w = 0; w < words.Length; w++)
        {
            count += BitOperations.PopCount(words[w] & other.words[w]);
        }

        return count;
    }

    public bool Equals(BitSet? other) => other is not null && words.AsSpan().SequenceEqual(other.words);

    public override bool Equals(object? obj) => Equals(obj as BitSet);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(words.AsSpan()));
        return hash.ToHashCode();
    }
}
