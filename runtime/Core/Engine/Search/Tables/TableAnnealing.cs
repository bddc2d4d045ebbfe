using System.Diagnostics;

namespace CellFormation.Engine.Search.Tables;

/// <summary>
/// One run of simulated annealing on a <see cref="MoveTable"/>.
/// <para>
/// Good layouts have most cells full, where only swaps could move, and few swaps suit both of their groups. So a run may let
/// cells overflow for most of its length. Each cell's penalty rises while it is overfull and falls while it is not.
/// </para>
/// </summary>
internal sealed class TableAnnealing : IAnnealing
{
    private readonly ReducedProblem reduced;
    private readonly Cooling cooling;
    private readonly bool mayOverflow;
    private readonly MoveTable table;
    private readonly Metropolis steps;
    private readonly SearchState exact;
    private long nextRebuild;
    private double swapsDue;

    /// <param name="reduced">The problem.</param>
    /// <param name="table">Holds the partition to start from, which is within the limits.</param>
    /// <param name="exact">Scores partitions into the run's number of cells.</param>
    /// <param name="cooling">The temperatures and the length of the run.</param>
    /// <param name="mayOverflow">Whether cells may pass their upper limit on the way.</param>
    /// <param name="random">The run's own generator.</param>
    public TableAnnealing(
        ReducedProblem reduced, MoveTable table, SearchState exact, Cooling cooling, bool mayOverflow, SplitMix64 random)
    {
        (this.reduced, this.exact, this.cooling, this.mayOverflow) = (reduced, exact, cooling, mayOverflow);
        (this.table, steps) = (table, new(reduced, table, random));
        Array.Fill(steps.Penalties, (float)cooling.Hot);
    }

    public long Work => steps.Work + table.Work + exact.Work;

    public bool IsDone { get; private set; }

    public Solution? Best { get; private set; }

    public void Advance(Score incumbent, long work, CancellationToken stop)
    {
        for (long end = Work + work; Work < end && !IsDone && !stop.IsCancellationRequested;)
        {
            double progress = (double)Work / cooling.Work;
            if (Work >= nextRebuild)
            {
                long before = Work;
                if (progress > Tuning.Search.ScoresFrom)
                {
                    ScoreBest(incumbent);
                }

                table.Rebuild(reduced.ToBeat(incumbent).Gains);
                nextRebuild = Work + (long)(RebuildInterval() * (Work - before));
            }

            Sweep(progress);
            IsDone = progress >= 1 && (steps.Occupancy.Overflow == 0 || progress >= 2);
        }

        if (IsDone || stop.IsCancellationRequested)
        {
            ScoreBest(incumbent);
        }
    }

    private double RebuildInterval() => !reduced.IgnoresVoids ? Tuning.Search.RebuildIntervalWithVoids
        : reduced.HasExactMoveTable ? Tuning.Search.RebuildIntervalIfExact
        : Tuning.Search.RebuildInterval;

    private void Sweep(double progress)
    {
        float temperature = (float)cooling.At(progress);
        bool isSoft = mayOverflow && progress < Tuning.Search.OverflowsUntil;
        steps.SweepMoves(temperature, isSoft || steps.Occupancy.Overflow > 0 ? Tuning.Search.OverflowAllowance : 0);
        swapsDue += isSoft ? Math.Min(
            1, Math.Pow(Tuning.Search.CellsForSoftSwaps / table.CellCount, 2)) : Tuning.Search.HardSwaps;
        for (; swapsDue >= 1; swapsDue--)
        {
            steps.SweepSwaps(temperature);
        }

        var (least, most) = (Tuning.Search.PenaltyRange.Least * temperature, Tuning.Search.PenaltyRange.Most * temperature);
        for (int cell = 0; mayOverflow && cell < steps.Penalties.Length; cell++)
        {
            bool isOverfull = steps.Occupancy.Loads[cell] > reduced.MachinesPerCell.Max;
            double factor = isOverfull ? 1 + Tuning.Search.PenaltyRate : isSoft ? 1 - Tuning.Search.PenaltyRate : 1;
            steps.Penalties[cell] = (float)Math.Clamp(steps.Penalties[cell] * factor, least, most);
        }
    }

    private void ScoreBest(Score incumbent)
    {
        if (steps.TakeBest() is { } cellOf)
        {
            Best = Solution.Better(Best, exact.Solve(cellOf, incumbent));
            Debug.Assert(Array.TrueForAll(exact.Load, reduced.MachinesPerCell.Contains), "The partition keeps the limits.");
        }
    }
}
