using CellFormation.Engine.Search.Tables;

namespace CellFormation.Engine.Search;

/// <summary>
/// One annealing run after another, from fresh starts, from the incumbent and from the relaxation. The runs grow with the
/// work done so far, so there is a good layout early and a better one later. Their temperatures vary, since no one choice suits
/// every shop.
/// </summary>
internal sealed class SearchChain(ReducedProblem reduced, StartingPoints starts, SearchScale scale, SplitMix64 random) : IMethod
{
    /// <summary>The work of setting up a run. Counting it also ends a turn in which no start can be found.</summary>
    private const long WorkPerGroup = 200;

    /// <summary>The work of clustering by the relaxation.</summary>
    private const long WorkPerPair = 20;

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
        long sweep = scale.ExactSweep(cells), length = Math.Clamp(work, sweep, Tuning.Search.MostExactSweeps * sweep);
        var (start, hot) = ChooseStart(incumbent, cells, length / sweep);
        if (start is null)
        {
            return incumbent;
        }

        var state = SearchState.For(reduced, cells);
        state.Reset(start, reduced.ToBeat(incumbent.Score).Gains);
        var cooling = CoolingOf(incumbent, hot, Tuning.Search.ExactCold, cells == 1 ? 0 : length);
        var found = state.Solve(new ExactAnnealing(reduced, state, random).Run(cooling, stop), incumbent.Score);
        finishedWork += Math.Max(state.Work, length);
        return Solution.Better(incumbent, found)!;
    }

    private TableAnnealing? BeginOnTable(Solution incumbent, int cells)
    {
        long sweep = scale.TableSweep(cells);
        long mostSweeps = Math.Min(Work / sweep, (long)Tuning.Search.MostSweepsPerGroup * reduced.GroupCount);
        long sweeps = Math.Max(Tuning.Search.FewestSweeps, (long)(mostSweeps * Between(Tuning.Search.RunLength)));
        var (start, hot) = ChooseStart(incumbent, cells, sweeps);
        if (start is null)
        {
            return null;
        }

        var exact = SearchState.For(reduced, cells);
        MoveTable table = reduced.IsGraph ? new FlowTable(reduced, cells, graph ??= new(reduced, start))
            : reduced.CountsLinks ? new FlowTable(reduced, cells, fixedGraph: null)
            : HitTable.For(reduced, (GainState)exact);
        start.CopyTo(table.CellOf, 0);

        // The more cells there are, the less swaps alone achieve.
        bool mayOverflow = cells > Between(Tuning.Search.CellsForOverflow);
        return new(reduced, table, exact, CoolingOf(incumbent, hot, Tuning.Search.TableCold, sweeps * sweep), mayOverflow, random);
    }

    /// <summary>A partition for a run of this length, if one is found, and the temperatures that suit it.</summary>
    private (int[]? Start, (double, double) Hot) ChooseStart(Solution incumbent, int cells, long sweeps)
    {
        if (starts.Guide is not null && random.Fraction() < Tuning.Search.GuidedShare)
        {
            finishedWork += WorkPerPair * reduced.GroupCount * reduced.GroupCount;
            return (starts.Guided(cells, random), Tuning.Search.GuidedHot);
        }

        return sweeps > Tuning.Search.SweepsForFreshStart && random.Fraction() < Tuning.Search.FreshShare
            ? (starts.Fresh(cells, random), Tuning.Search.FreshHot)
            : (starts.Warm(incumbent, cells, random), Tuning.Search.WarmHot);
    }

    private Cooling CoolingOf(Solution incumbent, (double, double) hot, (double, double) cold, long work)
    {
        long hit = reduced.ToBeat(incumbent.Score).Gains.Hit;
        double coldest = Math.Min(scale.TypicalSpread * Between(cold), scale.LightSpread * Between(Tuning.Search.LightCold));
        return new(hit * scale.TypicalSpread * Between(hot), hit * coldest, work);
    }

    /// <summary>A random number whose logarithm is evenly spread.</summary>
    private double Between((double Low, double High) range) => range.Low * Math.Pow(range.High / range.Low, random.Fraction());
}
