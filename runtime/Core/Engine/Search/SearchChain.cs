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

    private IAnnealing? run;
    private FlowGraph? graph;
    private long finishedWork;

    // By how much the latest runs of each kind fell short of the incumbent, as a running average.
    private double exactShortfall;
    private double tableShortfall;

    public string Name => "annealing";

    public long Work => finishedWork + (run?.Work ?? 0);

    public Solution Advance(Solution incumbent, long work, CancellationToken stop)
    {
        for (long end = Work + work; Work < end && !stop.IsCancellationRequested;)
        {
            run ??= Begin(incumbent);
            run?.Advance(incumbent.Score, end - Work, stop);
            incumbent = Solution.Better(incumbent, run?.Best)!;
            if (run is { IsDone: true })
            {
                ref double average = ref run is ExactAnnealing ? ref exactShortfall : ref tableShortfall;
                average = (average + incumbent.Score.Value - (run.Best ?? incumbent).Score.Value) / 2;
                (finishedWork, run) = (Work, null);
            }
        }

        return incumbent;
    }

    private IAnnealing? Begin(Solution incumbent)
    {
        finishedWork += WorkPerGroup * reduced.GroupCount;
        int cells = starts.CellCountNear(incumbent, random);
        bool isExact = PrefersExact(scale.ExactSweep(cells));
        long sweep = isExact ? scale.ExactSweep(cells) : scale.TableSweep(cells);
        long cap = isExact ? Tuning.Search.MostExactSweeps : Tuning.Search.MostSweepsPerGroup * reduced.GroupCount;
        long most = Math.Min(Work / sweep, cap);
        long sweeps = Math.Max(isExact ? 1 : Tuning.Search.FewestSweeps, (long)(most * Between(Tuning.Search.RunLength)));
        var (start, hot, length) = ChooseStart(incumbent, cells, sweeps, isExact);
        if (start is null)
        {
            return null;
        }

        var state = SearchState.For(reduced, cells);
        var cooling = CoolingOf(incumbent, hot, isExact ? Tuning.Search.ExactCold : Tuning.Search.TableCold, length * sweep);
        if (isExact)
        {
            state.Reset(start, reduced.ToBeat(incumbent.Score).Gains);
            return new ExactAnnealing(reduced, state, cooling, random);
        }

        MoveTable table = reduced.IsGraph ? new FlowTable(reduced, cells, graph ??= new(reduced, start))
            : reduced.CountsLinks ? new FlowTable(reduced, cells, fixedGraph: null)
            : HitTable.For(reduced, (GainState)state);
        start.CopyTo(table.CellOf, 0);

        // The more cells there are, the less swaps alone achieve. But a move needs a cell that is above its lower limit.
        bool hasSlack = reduced.MachineCount >= cells * (reduced.MachinesPerCell.Min + 1);
        bool mayOverflow = hasSlack && cells > Between(Tuning.Search.CellsForOverflow);
        return new TableAnnealing(reduced, table, state, cooling, mayOverflow, random);
    }

    /// <summary>
    /// A small problem is solved before the code for tables would be compiled. And where a table only approximates, as under part
    /// limits that bind, exact runs may do better although they are slower. Then the kind that has done better gets most runs.
    /// </summary>
    private bool PrefersExact(long exactSweep)
    {
        long shortRun = Tuning.Search.FewestSweeps * exactSweep;
        if (Work + shortRun < (reduced.IsSmall ? Tuning.Search.WorkBeforeTablesIfSmall : Tuning.Search.WorkBeforeTables))
        {
            return true;
        }

        bool mayBeExact = !reduced.HasExactMoveTable && shortRun < Work + Tuning.Search.AffordableWork;
        bool followsRecord = random.Fraction() < Tuning.Search.BetterKindShare;
        return mayBeExact && followsRecord == (exactShortfall < tableShortfall);
    }

    /// <summary>A partition for a run of up to so many sweeps, if one is found, and the heat and length that suit it.</summary>
    private (int[]? Start, (double, double) Hot, long Sweeps) ChooseStart(
        Solution incumbent, int cells, long sweeps, bool isExact)
    {
        if (starts.Guide is not null && random.Fraction() < Tuning.Search.GuidedShare)
        {
            finishedWork += WorkPerPair * reduced.GroupCount * reduced.GroupCount;
            return (starts.Guided(cells, random), Tuning.Search.GuidedHot, sweeps);
        }

        if (sweeps > Tuning.Search.SweepsForFreshStart && random.Fraction() < Tuning.Search.FreshShare)
        {
            return (starts.Fresh(cells, random), Tuning.Search.FreshHot, sweeps);
        }

        int[]? warm = starts.Warm(incumbent, cells, random);
        long shorter = Math.Max(Tuning.Search.FewestSweeps, (long)(Tuning.Search.PolishLength * sweeps));
        return isExact ? (warm, Tuning.Search.WarmHot, sweeps) : (warm, Tuning.Search.PolishHot, shorter);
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
