using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Search.Tables;

/// <summary>
/// Sweeps over the groups at one temperature. A step is made if it gains at least <c>temperature · ln(u)</c>, for a random u
/// between 0 and 1. Every step keeps the rules and the lower size limit, but a cell may be overfull at a penalty.
/// </summary>
internal sealed class Metropolis(ReducedProblem reduced, MoveTable table, SplitMix64 random)
{
    private const int LogBits = 10;

    /// <summary>Logarithms of evenly spread fractions. Computing one would take longer than the rest of a trial.</summary>
    private static readonly float[] Logs =
        [.. Enumerable.Range(0, 1 << LogBits).Select(i => MathF.Log((i + 0.5f) / (1 << LogBits)))];

    private readonly int cells = table.CellCount, stride = table.Stride;
    private readonly int[] best = [.. table.CellOf];

    // The gain since the run began, and the highest that a partition within the limits has had since it was last asked for.
    private double total;
    private double bestTotal = double.NegativeInfinity;

    public Occupancy Occupancy { get; } = new(reduced, table.CellOf, table.CellCount);

    /// <summary>By cell: the cost of each machine above the upper size limit.</summary>
    public float[] Penalties { get; } = new float[table.CellCount];

    public long Work { get; private set; }

    /// <summary>The best partition within the limits since the last call, if there has been one.</summary>
    public int[]? TakeBest()
    {
        Remember();
        bool hasBest = bestTotal > double.NegativeInfinity;
        bestTotal = double.NegativeInfinity;
        return hasBest ? best : null;
    }

    /// <summary>Offers each group every other cell, beginning with a random one, until one is accepted.</summary>
    /// <param name="temperature">In units of gain.</param>
    /// <param name="allowance">By how many machines a cell may pass its upper limit.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SweepMoves(float temperature, int allowance)
    {
        var (cellOf, loads, sizeCosts, logs) = (table.CellOf, Occupancy.Loads, table.SizeCosts, Logs);
        var (least, most) = reduced.MachinesPerCell;
        for (int group = 0; group < cellOf.Length; group++)
        {
            int from = cellOf[group], size = reduced.Sizes[group];
            if (loads[from] - size < least)
            {
                continue;
            }

            var row = table.Entries.AsSpan(group * stride, cells);
            float here = row[from] - (size * sizeCosts[from]);
            float relief = PenaltyChange(from, loads[from] - size, size);
            float bar = here - relief + (temperature * logs[random.Next() >> (64 - LogBits)]);
            for (int tried = 0, to = random.Below(cells); tried < row.Length; tried++, to = to + 1 == row.Length ? 0 : to + 1)
            {
                float there = row[to] - (size * sizeCosts[to]);
                if (there >= bar && to != from && loads[to] + size <= most + allowance
                    && there - PenaltyChange(to, loads[to], size) >= bar && reduced.Tolerates(cellOf, group, to, leaving: -1))
                {
                    Move(group, to);
                    total += there - here;
                    Remember();
                    break;
                }
            }
        }

        Work += cellOf.Length * (25L + (2 * cells));
    }

    /// <summary>Offers each group a swap with a random other one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SweepSwaps(float temperature)
    {
        var (cellOf, entries, logs) = (table.CellOf, table.Entries, Logs);
        for (int group = 0; group < cellOf.Length; group++)
        {
            int other = random.Below(cellOf.Length), from = cellOf[group], to = cellOf[other];
            int growth = reduced.Sizes[group] - reduced.Sizes[other];
            float bar = temperature * logs[random.Next() >> (64 - LogBits)];
            float gain = entries[(group * stride) + to] - entries[(group * stride) + from]
                + entries[(other * stride) + from] - entries[(other * stride) + to]
                - (growth * (table.SizeCosts[to] - table.SizeCosts[from]));

            // The overlap is never a gain, so most trials end before it is computed.
            if (gain >= bar && from != to && MaySwap(group, other, growth) && (gain -= table.Overlap(group, other)) >= bar)
            {
                Move(group, to);
                Move(other, from);
                total += gain;
                Remember();
            }
        }

        Work += cellOf.Length * 12L;
    }

    /// <summary>What it costs to put so many more machines into a cell that has this load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float PenaltyChange(int cell, int load, int added) =>
        Penalties[cell] * Math.Clamp(load + added - reduced.MachinesPerCell.Max, 0, added);

    private bool MaySwap(int group, int other, int growth)
    {
        var (cellOf, limits) = (table.CellOf, reduced.MachinesPerCell);
        int from = cellOf[group], to = cellOf[other];
        return (growth == 0 || (limits.Contains(Occupancy.Loads[from] - growth) && limits.Contains(Occupancy.Loads[to] + growth)))
            && reduced.Tolerates(cellOf, group, to, leaving: other) && reduced.Tolerates(cellOf, other, from, leaving: group);
    }

    private void Move(int group, int to)
    {
        Occupancy.Move(group, table.CellOf[group], to);
        table.Move(group, to);
    }

    private void Remember()
    {
        if (Occupancy.Overflow == 0 && total > bestTotal)
        {
            bestTotal = total;
            table.CellOf.CopyTo(best, 0);
        }
    }
}
