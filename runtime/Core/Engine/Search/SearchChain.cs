using CellFormation.Engine.Search.Tables;

namespace CellFormation.Engine.Search;

/// <summary>
/// One annealing run after another, from fresh starts and from the incumbent. The runs grow with the work done so far, so there
/// is a good layout early and a better one later. Their temperatures vary, since no one choice suits every shop.
/// </summary>
internal sealed class SearchChain(ReducedProblem reduced, StartingPoints starts, SearchScale scale, SplitMix64 random) : IMethod
{
    /// <summary>The work of setting up a run. Counting it also ends a turn in which no start can be found.</summary>
    private const long WorkPerGroup = 200;

    private TableAnnealing? run;
    private FlowGraph? graph;
    private long finishedWork;

    public string Name => "annealing";

    public long Work => finishedWork + (run?.Work ?? 0);

    public Solution Advance(Solution incumbent, long work, CancellationToken stop)
    {
        for (long end = Work + work; Work < end && !stop.IsCancellationRequested;)
        {
            if (run is null)
            {
                finishedWork += WorkPerGroup * reduced.GroupCount;
                int cells = starts.CellCountNear(incumbent, random);
                if (PrefersExact(cells, work))
                {
                    incumbent = RunExact(incumbent, cells, work, stop);
                    continue;
                }

                run = BeginOnTable(incumbent, cells);
            }

            incumbent = run?.Advance(incumbent, end - Work, stop) ?? incumbent;
            if (run is { IsDone: true })
            {
                (finishedWork, run) = (Work, null);
            }
        }

        return incumbent;
    }

    /// <summary>
    /// A tiny problem is solved before the code for tables would be compiled. And where the table only approximates, half of the
    /// runs are exact, if a turn is long enough for one.
    /// </summary>
    private bool PrefersExact(int cells, long work)
    {
        long sweep = scale.ExactSweep(cells);
        return Work + (Tuning.Search.FewestSweeps * sweep) < Tuning.Search.WorkBeforeTables
            || (!reduced.HasExactMoveTable && work > Tuning.Search.FewestSweeps * sweep && random.Below(2) == 0);
    }

    private Solution RunExact(Solution incumbent, int cells, long work, CancellationToken stop)
    {
        // A fresh start needs many sweeps to catch up with the incumbent.
        long sweep = scale.ExactSweep(cells), length = Math.Clamp(work, sweep, Tuning.Search.MostExactSweeps * sweep);
        bool isFresh = length > Tuning.Search.SweepsForFreshStart * sweep && random.Below(2) == 0;
        if ((isFresh ? starts.Fresh(cells, random) : starts.Warm(incumbent, cells, random)) is not { } start)
        {
            return incumbent;
        }

        var state = SearchState.For(reduced, cells);
        state.Reset(start, reduced.ToBeat(incumbent.Score).Gains);
        var cooling = CoolingOf(incumbent, isFresh, Tuning.Search.ExactCold, cells == 1 ? 0 : length);
        var found = state.Solve(new ExactAnnealing(reduced, state, random).Run(cooling, stop), incumbent.Score);
        finishedWork += Math.Max(state.Work, length);
        return Solution.Better(incumbent, found)!;
    }

    private TableAnnealing? BeginOnTable(Solution incumbent, int cells)
    {
        long sweep = scale.TableSweep(cells);
        double longest = Math.Min(Tuning.Search.RunGrowth * Work, (double)Tuning.Search.MostSweepsPerGroup * reduced.GroupCount * sweep);
        long length = Math.Max(Tuning.Search.FewestSweeps * sweep, (long)(longest * Between((0.3, 1))));
        bool isFresh = length > Tuning.Search.SweepsForFreshStart * sweep && random.Fraction() < Tuning.Search.FreshShare;
        if ((isFresh ? starts.Fresh(cells, random) : starts.Warm(incumbent, cells, random)) is not { } start)
        {
            return null;
        }

        // The more cells there are, the less swaps alone achieve.
        bool mayOverflow = random.Below(cells + Tuning.Search.CellsForOverflow) < cells || cells > 2 * Tuning.Search.CellsForOverflow;
        var cooling = CoolingOf(incumbent, isFresh, Tuning.Search.TableCold, length);
        var exact = SearchState.For(reduced, cells);
        MoveTable table = reduced.IsGraph ? new FlowTable(reduced, cells, graph ??= new(reduced, start))
            : reduced.CountsLinks ? new FlowTable(reduced, cells, fixedGraph: null)
            : new HitTable(reduced, (GainState)exact);
        start.CopyTo(table.CellOf, 0);
        return new(reduced, table, exact, cooling, mayOverflow, random);
    }

    private Cooling CoolingOf(Solution incumbent, bool isFresh, (double, double) cold, long work)
    {
        double spread = scale.TypicalSpread * reduced.ToBeat(incumbent.Score).Gains.Hit;
        return new(spread * Between(isFresh ? Tuning.Search.FreshHot : Tuning.Search.WarmHot), spread * Between(cold), work);
    }

    /// <summary>A random number whose logarithm is evenly spread.</summary>
    private double Between((double Low, double High) range) => range.Low * Math.Pow(range.High / range.Low, random.Fraction());
}
