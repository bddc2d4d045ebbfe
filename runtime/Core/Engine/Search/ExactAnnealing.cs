using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Search;

/// <summary>
/// One run of simulated annealing over moves and swaps of machine groups. Every step keeps the limits and rules, and
/// is scored exactly, with the parts in their best cells and on their best plans.
/// </summary>
/// <param name="reduced">The problem.</param>
/// <param name="state">Has been reset to the partition to start from.</param>
/// <param name="cooling">The temperatures and the length of the run.</param>
/// <param name="random">The run's own generator.</param>
internal sealed class ExactAnnealing(ReducedProblem reduced, SearchState state, Cooling cooling, SplitMix64 random) : IAnnealing
{
    private const int StepsPerCheck = 16;
    private const long WorkPerStep = 30;

    private readonly int[] best = [.. state.CellOf];
    private double bestTotal = state.Total;
    private long steps;

    public long Work => state.Work + (WorkPerStep * steps);

    public bool IsDone => Best is not null;

    public Solution? Best { get; private set; }

    public void Advance(Score incumbent, long work, CancellationToken stop)
    {
        for (long end = Math.Min(Work + work, cooling.Work); Work < end && !stop.IsCancellationRequested;)
        {
            double temperature = cooling.At((double)Work / cooling.Work);
            for (int i = 0; i < StepsPerCheck; i++, steps++)
            {
                if (Step(temperature) && state.Total > bestTotal)
                {
                    bestTotal = state.Total;
                    state.CellOf.CopyTo(best, 0);
                }
            }
        }

        if (Work >= cooling.Work || stop.IsCancellationRequested)
        {
            Best = state.Solve(best, incumbent);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Step(double temperature)
    {
        int[] cellOf = state.CellOf;
        int group = random.Below(cellOf.Length), from = cellOf[group];
        int other = random.Below(2) == 0 ? Neighbour(group) : random.Below(cellOf.Length);
        int to = random.Below(4) == 0 ? random.Below(state.Load.Length) : cellOf[other];
        if (to == from)
        {
            return false;
        }

        int partner = random.Below(4) > 0 && Fits(from, to, reduced.Sizes[group]) ? -1 : MemberOf(to);
        bool isAllowed = Fits(from, to, reduced.Sizes[group] - (partner < 0 ? 0 : reduced.Sizes[partner]))
            && reduced.Tolerates(cellOf, group, to, partner) && (partner < 0 || reduced.Tolerates(cellOf, partner, from, group));
        return isAllowed && state.Try(group, to, partner, state.Total + (temperature * Math.Log(random.Fraction())));
    }

    /// <summary>A group on one of this group's routes. With many cells, few others are worth joining.</summary>
    private int Neighbour(int group)
    {
        if (reduced.RoutesOf[group] is not { Length: > 0 } uses)
        {
            return group;
        }

        var groups = reduced.Routes[uses[random.Below(uses.Length)].Index].Groups;
        return groups[random.Below(groups.Length)].Index;
    }

    /// <summary>Some group in the cell, or -1 if it has none.</summary>
    private int MemberOf(int cell)
    {
        for (int tries = 0; tries < 4 * state.Load.Length && state.Load[cell] > 0; tries++)
        {
            if (random.Below(reduced.GroupCount) is var group && state.CellOf[group] == cell)
            {
                return group;
            }
        }

        return Array.IndexOf(state.CellOf, cell);
    }

    private bool Fits(int from, int to, int machines) =>
        reduced.MachinesPerCell.Contains(state.Load[from] - machines)
            && reduced.MachinesPerCell.Contains(state.Load[to] + machines);
}
