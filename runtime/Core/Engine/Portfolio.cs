using CellFormation.Engine.Search;

namespace CellFormation.Engine;

/// <summary>
/// Runs the search and the provers side by side, in rounds of growing length. Turns are sized in work, not time, and their
/// results are merged in a fixed order, so the incumbent depends on the seed alone, not on threads or timing.
/// </summary>
internal sealed class Portfolio
{
    private readonly ReducedProblem reduced;
    private readonly SearchScale scale;
    private readonly StartingPoints starts;
    private readonly int threads;
    private readonly IProver[] provers;

    // The provers, and then the search chains.
    private readonly Worker[] workers;

    // Chains for cores that would be idle. Their number depends on the threads, so the incumbent must not depend on them.
    private readonly Worker[] spares;
    private Finding<Solution> sparesBest;
    private long work = Tuning.Portfolio.FirstRoundWork;
    private long elapsed;
    private long searchWorkAtLastGain;

    public Portfolio(ReducedProblem reduced, StartingPoints starts, Finding<Solution> first, SplitMix64 random, int threads)
    {
        (this.reduced, this.starts, this.threads) = (reduced, starts, threads);
        (scale, provers) = (new(reduced), Provers.For(reduced, random, threads));
        Worker[] Chains(int count, SplitMix64 seeds) =>
            Array.ConvertAll(new Worker[count], _ => new Worker(new SearchChain(reduced, starts, scale, new(seeds.Next()))));

        workers = [.. Array.ConvertAll(provers, prover => new Worker(prover)), .. Chains(Tuning.Portfolio.Chains, random)];
        int idleThreads = Math.Max(0, threads - Tuning.Portfolio.Chains - 1);
        long roomFor = Tuning.Portfolio.SpareGainEntries / (1 + ((long)first.Value.CellCount * reduced.Routes.Length));
        spares = Chains((int)Math.Min(idleThreads, roomFor), new(random.Next()));
        (Incumbent, sparesBest, ProversBound) = (first, first, new(TrivialBound.Of(reduced), "counting"));
    }

    /// <summary>The best solution of any method. Once it is proven, it is the incumbent.</summary>
    public Finding<Solution> Best => sparesBest.Value.Score.Beats(Incumbent.Value.Score) ? sparesBest : Incumbent;

    /// <summary>No layout scores above this.</summary>
    public Finding<Score> Bound => IsProven ? ProversBound with { Value = Incumbent.Value.Score } : ProversBound;

    public bool IsProven => !ProversBound.Value.Beats(Incumbent.Value.Score);

    public IEnumerable<Worker> Workers => workers.Concat(spares);

    private Finding<Solution> Incumbent { get; set; }

    private Finding<Score> ProversBound { get; set; }

    private long SearchWork => workers[^1].Method.Work;

    public void RunRound(CancellationToken stop)
    {
        ShareOut();
        if (work <= Tuning.Portfolio.MostWorkOnOneThread)
        {
            // Such a round is over before a thread would start, and can end at the first proof.
            for (int i = 0; i < workers.Length && !IsProven; i++)
            {
                Merge(workers[i], workers[i].TakeTurn(Incumbent.Value, stop));
            }
        }
        else
        {
            RunSideBySide(stop);
        }

        elapsed += work;
        work = Math.Min((long)(work * Tuning.Portfolio.RoundGrowth), Tuning.Portfolio.MostRoundWork);
    }

    private void ShareOut()
    {
        double PriorityOf(IProver prover) => elapsed < prover.Delay ? 0 : prover.Priority;

        double top = Tuning.Portfolio.StuckPriority;
        Array.ForEach(provers, prover => top = Math.Max(top, PriorityOf(prover)));
        double chainWork = work * SearchShare(top) / Tuning.Portfolio.Chains;
        for (int i = 0; i < workers.Length; i++)
        {
            workers[i].Grant(i < provers.Length ? work * PriorityOf(provers[i]) / top : chainWork);
        }

        Array.ForEach(spares, spare => spare.Grant(work));
    }

    /// <summary>The search gives way for as long as it finds nothing, but only to a prover that is getting somewhere.</summary>
    private double SearchShare(double topPriority)
    {
        double sweepOfAll = (double)reduced.GroupCount * scale.TableSweep(Incumbent.Value.CellCount);
        double patience = reduced.IsSmall ? Tuning.Portfolio.PatienceIfSmall * sweepOfAll
            : Math.Max(Tuning.Portfolio.PatienceInSweepsPerGroup * sweepOfAll, Tuning.Portfolio.LeastPatience);
        double hope = Math.Min(1, (patience + (2.0 * searchWorkAtLastGain)) / (1 + SearchWork));
        var (least, most) = reduced.IsSmall ? Tuning.Portfolio.SearchIfSmall
            : work < Tuning.Portfolio.MostRoundWork ? Tuning.Portfolio.EarlySearch
            : Tuning.Portfolio.LateSearch;
        return topPriority <= Tuning.Portfolio.StuckPriority ? most : Math.Max(least, most * hope * hope);
    }

    private void RunSideBySide(CancellationToken stop)
    {
        var (incumbent, best) = (Incumbent.Value, Best.Value);
        Worker[] all = work < Tuning.Portfolio.MostRoundWork ? workers : [.. workers, .. spares];
        var found = new Solution[all.Length];
        Worker[] longestFirst = [.. all];
        Array.Sort(longestFirst, (first, second) => second.Credit.CompareTo(first.Credit));
        Cores.ForEach(all.Length, threads, job =>
        {
            int i = Array.IndexOf(all, longestFirst[job]);
            found[i] = all[i].TakeTurn(i < workers.Length ? incumbent : best, stop);
        });

        for (int i = 0; i < all.Length; i++)
        {
            if (i < workers.Length)
            {
                Merge(all[i], found[i]);
            }
            else if (found[i].Score.Beats(Best.Value.Score))
            {
                sparesBest = new(found[i], all[i].Method.Name);
            }
        }
    }

    private void Merge(Worker worker, Solution found)
    {
        if (found.Score.Beats(Incumbent.Value.Score))
        {
            (Incumbent, searchWorkAtLastGain) = (new(found, worker.Method.Name), SearchWork);
        }

        if (worker.Method is IProver { Guide: { } guide })
        {
            starts.Guide = [.. guide];
        }

        if (worker.Method is IProver { Bound: { } bound } && ProversBound.Value.Beats(bound))
        {
            ProversBound = new(bound, worker.Method.Name);
        }
    }
}

/// <summary>A solution or a bound, and the method that found it.</summary>
internal sealed record Finding<T>(T Value, string Method);
