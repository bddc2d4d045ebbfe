using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CellFormation.Engine.Search.Tables;

/// <summary>For up to eight cells: a part's gains in all of them are one vector, and so is a group's row of the table.</summary>
internal sealed class VectorHitTable(ReducedProblem reduced, GainState exact) : HitTable(reduced, exact)
{
    /// <summary>By cell: 1 in that cell's lane.</summary>
    private readonly Vector256<float>[] lanes =
        [.. Enumerable.Range(0, Vector256<float>.Count).Select(cell => Vector256<float>.Zero.WithElement(cell, 1))];

    public static bool Suits(int cellCount) => cellCount <= Vector256<float>.Count && Vector256.IsHardwareAccelerated;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Enter(in Part part, float sign)
    {
        var (uses, hit, cellOf, lane) = (part.Uses, part.Hit, CellOf, lanes);
        var gains = Vector256.Create(Offsets);
        foreach (var use in uses)
        {
            gains += lane[cellOf[use.Index]] * (use.Count * hit);
        }

        var (highest, second) = TopTwo(gains);
        int best = BitOperations.TrailingZeroCount(Vector256.Equals(gains, highest).ExtractMostSignificantBits());
        var rows = MemoryMarshal.Cast<float, Vector256<float>>(Entries.AsSpan());
        float copies = sign * part.Copies;
        foreach (var use in uses)
        {
            int own = cellOf[use.Index];
            float voids = SizeCost * Reduced.Sizes[use.Index];
            var step = Vector256.Create((use.Count * hit) - voids);
            var without = Vector256.MaxNative(second, highest - (step * (own == best ? 1 : 0)));
            var rise = Vector256.MaxNative(Vector256<float>.Zero, gains + step - (step * lane[own]) - without);
            rows[use.Index] += (rise + (lane[best] * voids)) * copies;
        }

        SizeCosts[best] += copies * SizeCost;
        Work += 12 + (3 * uses.Length);
    }

    /// <summary>
    /// The highest and the second highest value, each in every lane. They meet in three rounds, as in a tournament.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<float> Highest, Vector256<float> Second) TopTwo(Vector256<float> values)
    {
        var rivals = Vector256.Shuffle(values, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6));
        var (highest, second) = (Vector256.MaxNative(values, rivals), Vector256.MinNative(values, rivals));
        (highest, second) = Meet(highest, second, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5));
        return Meet(highest, second, Vector256.Create(4, 5, 6, 7, 0, 1, 2, 3));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<float>, Vector256<float>) Meet(
        Vector256<float> highest, Vector256<float> second, Vector256<int> draw)
    {
        var (rivalHighest, rivalSecond) = (Vector256.Shuffle(highest, draw), Vector256.Shuffle(second, draw));
        var loser = Vector256.MinNative(highest, rivalHighest);
        return (Vector256.MaxNative(highest, rivalHighest), Vector256.MaxNative(loser, Vector256.MaxNative(second, rivalSecond)));
    }
}
