using System.Runtime.CompilerServices;
using CellFormation.Placement;

namespace CellFormation.Engine.Search.Tables;

/// <summary>
/// Any objective with gains. A part gains <c>hit · its machines in a cell + the cell's offset</c> in its best cell. So a group's
/// entry for a cell is what its parts gain with the group there, above what they gain without the group. The offsets stand for
/// the cells' sizes and for the duals of the part limits. They and the parts' plans are those of the last rebuild.
/// </summary>
internal sealed class HitTable(ReducedProblem reduced, GainState exact) : MoveTable(reduced, exact.Load.Length)
{
    private readonly ReducedProblem reduced = reduced;
    private readonly int cells = exact.Load.Length;
    private readonly float[] offsets = new float[exact.Load.Length];
    private readonly Part[] parts = new Part[reduced.Classes.Length];

    // By cell: the gain of the part in hand. Between parts it holds the offsets.
    private readonly float[] gainIn = new float[exact.Load.Length];
    private readonly (int Cell, float Gain)[] touched = new (int, float)[reduced.GroupCount + 1];
    private float sizeCost;
    private int cheapestCell;

    public override void Rebuild(Gains gains)
    {
        if (reduced.HasPartLimits || reduced.HasAlternatives)
        {
            exact.Reset(CellOf, gains);
        }

        for (int part = 0; part < reduced.PartCount; part++)
        {
            int c = reduced.ClassOfPart[part], route = reduced.HasAlternatives ? exact.RouteOfPart(part) : c;
            parts[c] = new(reduced.Routes[route].Groups, (float)reduced.Classes[c].Weight * gains.Hit, reduced.Classes[c].Copies);
        }

        sizeCost = gains.Size;
        for (int cell = 0; cell < cells; cell++)
        {
            offsets[cell] = (float)exact.Duals[cell];
        }

        for (int group = 0; group < CellOf.Length; group++)
        {
            offsets[CellOf[group]] -= sizeCost * reduced.Sizes[group];
        }

        cheapestCell = Array.IndexOf(offsets, offsets.Max());
        offsets.CopyTo(gainIn, 0);
        Array.Clear(Entries);
        Array.Clear(SizeCosts);
        for (int c = 0; c < parts.Length; c++)
        {
            Enter(parts[c], 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int group, int to)
    {
        int from = CellOf[group];
        foreach (var (route, _) in reduced.RoutesOf[group])
        {
            var part = parts[reduced.ClassOfRoute[route]];
            if (!reduced.HasAlternatives || part.Uses == reduced.Routes[route].Groups)
            {
                CellOf[group] = from;
                Enter(part, -1);
                CellOf[group] = to;
                Enter(part, 1);
            }
        }

        CellOf[group] = to;
    }

    /// <summary>Only the parts that use both groups make a difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override float Overlap(int first, int second)
    {
        var (left, right) = (reduced.RoutesOf[first], reduced.RoutesOf[second]);
        var (from, to, overlap) = (CellOf[first], CellOf[second], 0f);
        Work += 2 * (left.Length + right.Length);
        for (int i = 0, k = 0; i < left.Length && k < right.Length;)
        {
            var (one, other) = (left[i], right[k]);
            i += one.Index <= other.Index ? 1 : 0;
            k += one.Index >= other.Index ? 1 : 0;
            if (one.Index == other.Index && parts[reduced.ClassOfRoute[one.Index]] is var part)
            {
                var (here, there, elsewhere) = GainsAround(part, from, to);
                float GainAfter(int shifted) =>
                    float.MaxNative(elsewhere, float.MaxNative(here - (shifted * part.Hit), there + (shifted * part.Hit)));
                float alone = GainAfter(one.Count) + GainAfter(-other.Count) - GainAfter(0);
                overlap += part.Copies * (alone - GainAfter(one.Count - other.Count));
                Work += 20 + (3 * part.Uses.Length);
            }
        }

        return overlap;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float Here, float There, float Elsewhere) GainsAround(in Part part, int here, int there)
    {
        float elsewhere = float.NegativeInfinity;
        foreach (var (group, count) in part.Uses)
        {
            int cell = CellOf[group];
            float gain = gainIn[cell] += count * part.Hit;
            elsewhere = cell == here || cell == there ? elsewhere : float.MaxNative(elsewhere, gain);
        }

        var gains = (gainIn[here], gainIn[there], elsewhere);
        foreach (var use in part.Uses)
        {
            gainIn[CellOf[use.Index]] = offsets[CellOf[use.Index]];
        }

        return gains;
    }

    /// <summary>Adds a part's share to the entries of its groups, or with a sign of −1 takes it back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(in Part part, float sign)
    {
        var (uses, hit, cellOf, entries, gains, list) = (part.Uses, part.Hit, CellOf, Entries, gainIn, touched);
        int count = 0;
        foreach (var use in uses)
        {
            int cell = cellOf[use.Index];
            list[count].Cell = cell;
            count += gains[cell] == offsets[cell] ? 1 : 0;
            gains[cell] += use.Count * hit;
        }

        // A cell without any of its machines can only be the best one if it has the best offset.
        var (best, highest, second) = (cheapestCell, offsets[cheapestCell], offsets[cheapestCell]);
        for (int i = 0; i < count; i++)
        {
            int cell = list[i].Cell;
            float gain = list[i].Gain = gains[cell];
            gains[cell] = offsets[cell];
            best = gain > highest ? cell : best;
            second = float.MaxNative(second, float.MinNative(gain, highest));
            highest = float.MaxNative(highest, gain);
        }

        float copies = sign * part.Copies;
        foreach (var use in uses)
        {
            // The group brings hits to whichever cell it is in, and makes that cell larger.
            float voids = sizeCost * reduced.Sizes[use.Index], step = (use.Count * hit) - voids;
            int own = cellOf[use.Index], row = use.Index * cells;
            float without = float.MaxNative(second, highest - (step * (own == best ? 1 : 0)));
            for (int i = 0; i < count; i++)
            {
                var (cell, gain) = list[i];
                entries[row + cell] += copies * float.MaxNative(0, gain - without + (step * (cell == own ? 0 : 1)));
            }

            // That has counted this part's voids, so they must not be counted again among the cell's size costs.
            entries[row + best] += copies * voids;
        }

        SizeCosts[best] += copies * sizeCost;
        Work += 20 + (uses.Length * (5 + (2 * count)));
    }

    private readonly record struct Part(Use[] Uses, float Hit, int Copies);
}
