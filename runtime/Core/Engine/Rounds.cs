using CellFormation.Engine.Search;

namespace CellFormation.Engine;

/// <summary>
/// Runs the search and the provers side by side, in rounds of growing length. A round's jobs are sized in work, not time,
/// and their results are merged in a fixed order, so the outcome depends on the seed alone, not on threads or timing.
/// </summary>
internal sealed class Rounds(Shop shop, LocalSearch search, IProver[] provers, Solution start, Dice dice, int threads)
{
    private const long FirstWork = 200_000;
    private const long MostWork = 200_000_000;
    private const int MostSearches = 8;

    private long work = FirstWork;
    private int roundsSinceGain;

    public Solution Best { get; private set; } = start;

    public Score Bound { get; private set; } = TrivialBound.Of(shop);

    public bool IsProven => !Bound.Beats(Best.Score);

    public void RunNext(CancellationToken stop)
    {
        var best = Best;
        List<Func<Solution?>> jobs = [];
        foreach (var prover in provers.Where(prover => prover.Promise > 0).OrderByDescending(prover => prover.Promise))
        {
            jobs.Add(() => prover.Advance(best, (long)(work * prover.Promise), stop));
        }

        // The search gives way to a prover that is getting somewhere, for as long as it finds nothing itself.
        double rivalry = provers.Select(prover => prover.Promise).DefaultIfEmpty().Max();
        double share = Math.Max(2.05 - (2 * rivalry), 2.0 / (1 + roundsSinceGain));
        long sweep = search.SweepWork(best.CellCount);
        int searches = (int)Math.Clamp(work * share / (400.0 * sweep), 2, MostSearches);
        for (int i = 0; i < searches; i++)
        {
            var own = new Dice(dice.Next());
            jobs.Add(() => search.Run(best, Math.Max(sweep, (long)(work * share / searches)), own));
        }

        var found = new Solution?[jobs.Count];
        Cores.ForEach(jobs.Count, work > 4 * FirstWork ? threads : 1, job => found[job] = jobs[job]());
        Best = found.Aggregate(best, (first, second) => Solution.Better(first, second)!);
        Bound = provers.Select(prover => prover.Bound ?? Bound).Aggregate(Bound, Score.Lower);
        roundsSinceGain = ReferenceEquals(Best, best) ? roundsSinceGain + 1 : 0;
        work = Math.Min(work * 3 / 2, Math.Max(MostWork, 20 * sweep));
    }
}
