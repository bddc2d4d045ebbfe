using System.Diagnostics;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Runs the search and the proof side by side, in rounds of growing length. Jobs are sized in work, not time, and their results
/// are merged in a fixed order, so the outcome depends on the seed alone.
/// </summary>
internal sealed class AllocationRounds
{
    private const string SearchName = "annealing";
    private const string TreeName = "Lagrangian tree";

    private readonly Scoring scoring;
    private readonly SolveOptions options;
    private readonly RestartSearch search;
    private readonly TreeProof? proof;
    private readonly SplitMix64 random;
    private readonly CancellationToken stop;
    private readonly double gap;
    private readonly long[] ticks = new long[2];
    private long knownBound = long.MinValue;
    private long work;
    private int roundsSinceGain;

    /// <param name="model">The problem. Its cell counts and its totals of machines must not be empty ranges.</param>
    /// <param name="scoring">Scores its layouts.</param>
    /// <param name="options">The seed, the threads and the log.</param>
    /// <param name="stop">Ends every job.</param>
    public AllocationRounds(AllocationModel model, Scoring scoring, SolveOptions options, CancellationToken stop)
    {
        (this.scoring, this.options, this.stop, gap) = (scoring, options, stop, (double)model.Problem.Gap);
        work = Math.Max(Tuning.FirstWork, Tuning.FirstWorkPerStep * model.Routings.StepCount);
        (search, random) = (new(model, scoring, stop), new((ulong)options.Seed));
        proof = BranchAndBound.Roots(model) is { } roots ? new(model, scoring, roots) : null;
        knownBound = scoring.IsEfficacy ? knownBound : ChangeBound.Of(model, scoring.ToBeat(null).Costs);
        Take(Timed(0, () => search.First(random)), SearchName);
        if (model.Problem.KnownBound is { } known)
        {
            TakeBound(known, "an earlier run");
        }

        Conclude();
    }

    public Incumbent? Best { get; private set; }

    /// <summary>No layout has a better value. Null until there is a layout.</summary>
    public double? Bound { get; private set; }

    /// <summary>Whether the best layout is proven, or without one, that there is none.</summary>
    public bool IsProven => proof?.IsFinished == true || (Best is not null && Bound == scoring.ValueOf(Best));

    public bool IsWithinGap => Best is not null && gap > 0 && scoring.ValueOf(Best) is var value
        && Math.Abs(value - Bound!.Value) / Math.Max(value, Bound.Value) <= gap;

    /// <summary>The work of all rounds so far.</summary>
    public long Work { get; private set; }

    /// <summary>The work since the value last improved.</summary>
    public long IdleWork { get; private set; }

    public void RunNext()
    {
        var best = Best;
        var (searchWork, treeWork) = Shares();
        int runs = (int)Math.Clamp(searchWork / (Tuning.SweepsPerRun * search.SweepWork), Tuning.LeastRuns, Tuning.Lanes);
        List<Func<Incumbent?>> jobs = [];
        for (int i = 0; i < runs; i++)
        {
            var own = new SplitMix64(random.Next());
            jobs.Add(() => search.Run(best, searchWork / runs, own));
        }

        jobs.AddRange(proof?.Jobs(treeWork, Enough(), stop) ?? []);
        var found = new Incumbent?[jobs.Count];
        Cores.ForEach(jobs.Count, work < Tuning.LaneWork ? 1 : options.Threads, i => found[i] = Timed(i < runs ? 0 : 1, jobs[i]));
        for (int i = 0; i < found.Length; i++)
        {
            Take(found[i], i < runs ? SearchName : TreeName);
        }

        roundsSinceGain = Best?.CostsLessThan(best) == true ? 0 : roundsSinceGain + 1;
        IdleWork = roundsSinceGain == 0 ? 0 : IdleWork + searchWork + treeWork;
        Work += searchWork + treeWork;
        work = Math.Min(work * 3 / 2, Math.Max(Tuning.MostWork, Tuning.LeastRuns * Tuning.SweepsPerRun * search.SweepWork));
        Conclude();
    }

    /// <summary>Takes a bound that another method has proven.</summary>
    public void TakeBound(double bound, string method)
    {
        knownBound = scoring.IsEfficacy ? knownBound : Math.Max(knownBound, scoring.LeastTotalFor(bound));
        Raise(scoring.IsEfficacy ? bound : scoring.ValueOf(knownBound), method);
        Conclude();
    }

    public void LogTimes()
    {
        options.Log?.Spent(SearchName, Stopwatch.GetElapsedTime(0, ticks[0]));
        options.Log?.Spent(TreeName, Stopwatch.GetElapsedTime(0, ticks[1]));
    }

    /// <summary>
    /// The search gives way while it finds nothing. A tree that has not closed after long is unlikely to, and one whose every
    /// node is a long job never will, so then the search gets most of the work back.
    /// </summary>
    private (long Search, long Tree) Shares()
    {
        bool isHopeless = proof is null || proof.Work > Tuning.PatienceWithTree || search.SweepWork > Tuning.LargeSweep;
        double share = isHopeless ? 1 - Tuning.LeastShare : Math.Max(Tuning.LeastShare, 0.5 / (1 + (roundsSinceGain / 2)));
        return ((long)(work * share), (long)(work * (1 - share)));
    }

    /// <summary>The bound that would put the incumbent within the gap.</summary>
    private long? Enough() =>
        gap == 0 || Best is null || scoring.IsEfficacy ? null : (long)Math.Ceiling(Best.Cost.Numerator * (1 - gap)) + 1;

    private Incumbent? Timed(int method, Func<Incumbent?> job)
    {
        long start = Stopwatch.GetTimestamp();
        var found = job();
        Interlocked.Add(ref ticks[method], Stopwatch.GetTimestamp() - start);
        return found;
    }

    private void Take(Incumbent? found, string method)
    {
        if (found?.CostsLessThan(Best) == true)
        {
            options.Log?.Layout(method, scoring.ValueOf(found));
        }

        Best = Incumbent.Better(Best, found);
    }

    private void Conclude()
    {
        proof?.Update(Best, knownBound);
        if (Best is not null)
        {
            Raise(scoring.BoundFrom(Best, knownBound), "arrivals");
            Raise(scoring.BoundFrom(Best, proof?.Bound ?? knownBound), TreeName);
            options.Progress?.Report(new(scoring.ValueOf(Best), Bound));
        }
    }

    private void Raise(double bound, string method)
    {
        if (Bound is null || (scoring.IsEfficacy ? bound < Bound : bound > Bound))
        {
            Bound = bound;
            options.Log?.Bound(method, bound);
        }
    }
}
