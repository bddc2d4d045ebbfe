using CellFormation.Engine.Search;

namespace CellFormation.Engine;

/// <summary>
/// Runs the search and the provers side by side, in rounds of growing length. A round's jobs are sized in work, not time,
/// and their results are merged in a fixed order, so the outcome depends on the seed alone, not on threads or timing.
/// </summary>
internal sealed class Portfolio(ReducedProblem reduced, LocalSearch search, IProver[] provers, Solution start, SplitMix64 random, int threads)
{
    private const long FirstWork = 200_000;
    private const long MostWork = 200_000_000;
    private const int MostSearches = 8;

    private readonly long[] granted = new long[provers.Length];
    private long work = FirstWork;
    private int roundsSinceGain;
    private double sweepsSinceGain;

    public Solution Best { get; private set; } = start;

    /// <summary>No layout scores above this.</summary>
    public Score Bound => IsProven ? Best.Score : ProversBound;

    public bool IsProven => !ProversBound.Beats(Best.Score);

    private Score ProversBound { get; set; } = TrivialBound.Of(reduced);

    public void RunNext(CancellationToken stop)
    {
        var best = Best;
        double top = 0;
        Array.ForEach(provers, prover => top = Math.Max(top, prover.Priority));
        List<Func<Solution?>> jobs = [];
        for (int i = 0; i < provers.Length; i++)
        {
            // One that overran its share waits until the others have caught up.
            var prover = provers[i];
            long share = (long)(work * prover.Priority / Math.Max(top, 0.1));
            long credit = (granted[i] = Math.Min(granted[i], prover.Work) + share) - prover.Work;
            jobs.Add(() => credit > 0 ? prover.Advance(best, credit, stop) : null);
        }

        long sweep = search.SweepWork(best.CellCount);
        double searchWork = work * SearchShare(top);
        int searches = (int)Math.Clamp(searchWork / (400.0 * sweep), 2, MostSearches);
        for (int i = 0; i < searches; i++)
        {
            var own = new SplitMix64(random.Next());
            jobs.Add(() => search.Run(best, Math.Max(sweep, (long)(searchWork / searches)), own));
        }

        var found = new Solution?[jobs.Count];
        bool isShort = Math.Max(work, sweep) <= 4 * FirstWork;
        Cores.ForEach(isShort ? 0 : jobs.Count, threads, job => found[job] = jobs[job]());
        for (int job = 0; job < jobs.Count && !IsProven; job++)
        {
            // A short round runs on one thread, so it can end at the first proof.
            Best = Solution.Better(Best, isShort ? jobs[job]() : found[job])!;
            ProversBound = Score.Lower(ProversBound, provers.ElementAtOrDefault(job)?.Bound ?? ProversBound);
        }

        (roundsSinceGain, sweepsSinceGain) = ReferenceEquals(Best, best)
            ? (roundsSinceGain + 1, sweepsSinceGain + Math.Max(2, searchWork / sweep))
            : (0, 0);
        work = Math.Min(work * 3 / 2, Math.Max(MostWork, 20 * sweep));
    }

    /// <summary>
    /// The search gives way for as long as it finds nothing itself, but only to a prover that is getting somewhere.
    /// </summary>
    private double SearchShare(double topPriority)
    {
        double hope = Math.Max(0.6 / (1 + roundsSinceGain), Math.Min(2, 100 / (1 + sweepsSinceGain)));
        return Math.Max(Math.Max(hope, 2 - (20 * topPriority)), work < MostWork ? 0.05 : 0.3);
    }
}
