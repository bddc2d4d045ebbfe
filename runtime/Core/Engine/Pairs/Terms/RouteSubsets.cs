using System.Numerics;
using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pairs.Terms;

/// <summary>The subsets of the first few groups of a route. A subset is a number, with a bit for each of its groups.</summary>
internal sealed class RouteSubsets
{
    private const int NoSlot = -1;

    // By pair of the kept groups, and by kept group.
    private readonly int[] slots;
    private readonly int[] ownSlots;

    /// <param name="route">The route.</param>
    /// <param name="kept">How many of its groups to take.</param>
    /// <param name="ownVariable">Gives the variable that a group needs by itself, if it needs one.</param>
    /// <param name="slotOf">Gives the slot of a variable.</param>
    public RouteSubsets(Route route, int kept, Func<int, int?> ownVariable, Func<int, int> slotOf)
    {
        Uses = kept < route.Groups.Length ? route.Groups[..kept] : route.Groups;
        (Length, FreeHits) = (route.Length, route.Length - Uses.Sum(use => use.Count));
        ownSlots = Array.ConvertAll(Uses, use => ownVariable(use.Index) is { } variable ? slotOf(variable) : NoSlot);
        slots = new int[Pair.CountAmong(Uses.Length)];
        for (int i = 0; i < Uses.Length; i++)
        {
            for (int k = 0; k < i; k++)
            {
                slots[Pair.Of(i, k)] = slotOf(Pair.Of(Uses[i].Index, Uses[k].Index));
            }
        }
    }

    public Use[] Uses { get; }

    public int Length { get; }

    /// <summary>The machines of the groups that were not kept. They count as hits wherever the part goes.</summary>
    public int FreeHits { get; }

    public int Count => 1 << Uses.Length;

    public int Work => 20 + (4 * slots.Length) + Count;

    /// <summary>
    /// Gives each subset the gain of its hits, less the duals of all that it needs. Returns the highest of those values.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Evaluate(long hitGain, ReadOnlySpan<long> duals, Span<long> values)
    {
        long highest = values[0] = 0;
        for (int i = 0; i < Uses.Length; i++)
        {
            // First what group i adds to each subset of the groups before it, and then the value of the two together.
            var without = values[..(1 << i)];
            var with = values.Slice(1 << i, without.Length);
            with[0] = (hitGain * Uses[i].Count) - (ownSlots[i] == NoSlot ? 0 : duals[ownSlots[i]]);
            for (int k = 0; k < i; k++)
            {
                Subtract(with[..(1 << k)], duals[slots[Pair.CountAmong(i) + k]], with.Slice(1 << k, 1 << k));
            }

            for (int subset = 0; subset < with.Length; subset++)
            {
                with[subset] += without[subset];
                highest = Math.Max(highest, with[subset]);
            }
        }

        return highest;
    }

    /// <summary>The option that has this subset in its cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PartOption OptionOf(int subset)
    {
        var (needs, hits) = (0UL, FreeHits);
        for (int rest = subset; rest != 0;)
        {
            int low = BitOperations.TrailingZeroCount(rest);
            hits += Uses[low].Count;
            needs |= ownSlots[low] == NoSlot ? 0 : 1UL << ownSlots[low];
            rest &= rest - 1;
            for (int higher = rest; higher != 0; higher &= higher - 1)
            {
                needs |= 1UL << slots[Pair.CountAmong(BitOperations.TrailingZeroCount(higher)) + low];
            }
        }

        return new(needs, hits, (short)Length, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(Span<long> from, long amount, Span<long> into)
    {
        int i = 0;
        for (; i <= from.Length - Vector<long>.Count; i += Vector<long>.Count)
        {
            (new Vector<long>(from[i..]) - new Vector<long>(amount)).CopyTo(into[i..]);
        }

        for (; i < from.Length; i++)
        {
            into[i] = from[i] - amount;
        }
    }
}
