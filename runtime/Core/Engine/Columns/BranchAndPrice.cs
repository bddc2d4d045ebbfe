using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Columns;

/// <summary>
/// Proves any objective that has gains. It shares the tree among a fixed number of walkers, whatever the number of cores.
/// </summary>
internal sealed class BranchAndPrice(ReducedProblem reduced, SplitMix64 random, int threads) : IProver
{
    private readonly List<TreeWalker> walkers = [];
    private PricingGoal? goal;
    private Score beaten;
    private long finishedWork;

    public string Name => "branch-and-price";

    public Score? Bound { get; private set; }

    /// <summary>
    /// Until its root is about to close, the Lagrangian prover is the better bet. And a pivot costs the square of the rows.
    /// </summary>
    public double Priority => (walkers is [{ IsClosing: true }] ? 1 : Tuning.Columns.TreePriority)
        * Math.Min(1, Tuning.Columns.UsualRows / RowLayout.Of(reduced).Count);

    public long Work => finishedWork + walkers.Sum(walker => walker.Work);

    public static bool Fits(ReducedProblem reduced) => RowLayout.Of(reduced).Count <= Tuning.Columns.MostRows;

    public Solution Advance(Solution best, long work, CancellationToken stop)
    {
        for (long end = Work + work; !stop.IsCancellationRequested;)
        {
            Aim(best);
            var busy = ShareOut();
            long left = end - Work;
            if (busy.Count == 0 || left <= 0)
            {
                Bound = busy.Count == 0 ? best.Score : Bound;
                break;
            }

            var (known, found, slice) = (best, new Solution[busy.Count], Math.Min(Tuning.Columns.Slice, 1 + (left / busy.Count)));
            busy.ForEach(walker => walker.Threads = busy.Count == 1 ? threads : 1);
            bool isWorthSharing = slice > Tuning.Columns.Slice / 8;
            Cores.ForEach(busy.Count, isWorthSharing ? threads : 1, i => found[i] = busy[i].Walk(known, slice, stop));
            best = found.Aggregate(known, (first, second) => Solution.Better(first, second)!);
        }

        return best;
    }

    /// <summary>
    /// A better solution starts a new tree. The old one split nodes that would now close whole, and each piece costs about
    /// as much as the whole.
    /// </summary>
    private void Aim(Solution best)
    {
        if (goal is not null && !best.Score.Beats(beaten))
        {
            return;
        }

        (goal, beaten) = (PricingGoal.ToBeat(reduced, best), best.Score);
        finishedWork = Work;
        walkers.Clear();
        NewWalker()!.Open.Add(new(Restrictions.Of(reduced), InitialDuals.From(goal.Table, best)));
    }

    /// <summary>Gives each idle walker the shallowest node of the one with most, and returns those that have work.</summary>
    private List<TreeWalker> ShareOut()
    {
        while (walkers.MaxBy(walker => walker.Open.Count) is { Open.Count: > 1 } richest
            && (walkers.Find(walker => walker.IsIdle) ?? NewWalker()) is { } idle)
        {
            idle.Open.Add(richest.Open[0]);
            richest.Open.RemoveAt(0);
        }

        return walkers.FindAll(walker => !walker.IsIdle);
    }

    private TreeWalker? NewWalker()
    {
        if (walkers.Count == Tuning.Columns.Walkers)
        {
            return null;
        }

        walkers.Add(new(reduced, goal!, new(random.Next())));
        return walkers[^1];
    }
}
