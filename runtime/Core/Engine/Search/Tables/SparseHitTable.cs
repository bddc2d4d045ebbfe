using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Search.Tables;

/// <summary>For any number of cells: a part looks only at the cells that hold some of its machines.</summary>
internal sealed class SparseHitTable(ReducedProblem reduced, GainState exact) : HitTable(reduced, exact)
{
    private readonly (int Cell, float Gain)[] touched = new (int, float)[reduced.GroupCount + 1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Enter(in Part part, float sign)
    {
        var (uses, hit, list) = (part.Uses, part.Hit, touched);
        var (cellOf, entries, gainIn, offsets) = (CellOf, Entries, GainIn, Offsets);
        int count = 0;
        foreach (var use in uses)
        {
            // A cell is listed when it gets its first hit. Counting instead of branching keeps the processor from stalling.
            int cell = list[count].Cell = cellOf[use.Index];
            count += gainIn[cell] == offsets[cell] ? 1 : 0;
            gainIn[cell] += use.Count * hit;
        }

        int best = CellWithBestOffset;
        float highest = offsets[best], second = highest;
        for (int i = 0; i < count; i++)
        {
            int cell = list[i].Cell;
            float gain = list[i].Gain = gainIn[cell];
            gainIn[cell] = offsets[cell];
            best += (cell - best) * (gain > highest ? 1 : 0);
            second = float.MaxNative(second, float.MinNative(gain, highest));
            highest = float.MaxNative(highest, gain);
        }

        float copies = sign * part.Copies;
        foreach (var use in uses)
        {
            float voids = SizeCost * Reduced.Sizes[use.Index], step = (use.Count * hit) - voids;
            int own = cellOf[use.Index], row = use.Index * Stride;
            float without = float.MaxNative(second, highest - (step * (own == best ? 1 : 0)));

            // A large group may bring the part with it to any cell. Only differences within a row matter, so that is left out.
            float anywhere = float.MaxNative(0, WorstOffset + step - without);
            for (int i = 0; i < count; i++)
            {
                var (cell, gain) = list[i];
                entries[row + cell] += copies * (float.MaxNative(0, gain - without + (step * (cell == own ? 0 : 1))) - anywhere);
            }

            entries[row + best] += copies * voids;
        }

        SizeCosts[best] += copies * SizeCost;
        Work += 20 + (uses.Length * (5 + (2 * count)));
    }
}
