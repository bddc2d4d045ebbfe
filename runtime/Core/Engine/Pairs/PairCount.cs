namespace CellFormation.Engine.Pairs;

/// <summary>
/// A quick bound on exceptions and moves for a shop too large for <see cref="PairModel"/>.
/// If a part has at most h machines in any one cell, and P
/// pairs of them share a cell, then h ≤ (p + 1)/2 + P/p for every whole p ≥ 1. And a machine shares its cell with only so
/// many others.
/// </summary>
internal sealed class PairCount(ReducedProblem reduced) : IProver
{
    private Solution? fitted;

    public string Name => "pair count";

    public Score? Bound { get; private set; }

    /// <summary>It needs only one turn for each better layout, and is no reason to take cores from the search.</summary>
    public double Priority => Tuning.Portfolio.LeastPriority;

    public long Work { get; private set; }

    public static bool AppliesTo(ReducedProblem reduced) => reduced.IgnoresVoids && !reduced.CountsLinks;

    public Solution Advance(Solution best, long work, CancellationToken stop)
    {
        if (ReferenceEquals(best, fitted))
        {
            return best;
        }

        Work += (10L * reduced.GroupCount * reduced.GroupCount) + reduced.PairsOnRoutes;

        // A part with a choice of routes is left out, as if it cost nothing. Each p is fitted to the best layout.
        var perPair = new double[reduced.Routes.Length];
        var inCell = new int[best.CellCount];
        double cost = 0, size = 0;
        for (int c = 0; c < reduced.Classes.Length; c++)
        {
            if (reduced.Classes[c] is { Routes: [{ Length: > 1 } route] } kind)
            {
                double weight = (double)kind.Weight * kind.Copies;
                int p = Math.Min(MostInOneCell(route, best, inCell), route.Length - 1);
                perPair[reduced.FirstRoute[c]] = weight / p;
                cost += weight * (route.Length - ((p + 1) / 2.0));
                size += weight * route.Length * route.Length;
            }
        }

        var shared = new double[reduced.GroupCount];
        for (int group = 0; group < shared.Length; group++)
        {
            if (stop.IsCancellationRequested)
            {
                return best;
            }

            cost -= MostShared(group, perPair, shared) / 2;
        }

        // The margin is far above what rounding can add up to.
        var bound = new Score(-(long)Math.Ceiling(Math.Max(0, cost - (1e-9 * size))) * reduced.LinearGains!.Value.Hit);
        (Bound, fitted) = (Score.Lower(Bound ?? bound, bound), best);
        return best;
    }

    private static int MostInOneCell(Route route, Solution best, int[] inCell)
    {
        int most = 0;
        foreach (var (group, count) in route.Groups)
        {
            most = Math.Max(most, inCell[best.CellOf[group]] += count);
        }

        foreach (var use in route.Groups)
        {
            inCell[best.CellOf[use.Index]] = 0;
        }

        return most;
    }

    /// <summary>The most that the pairs of a group's machines with others in its cell can count.</summary>
    private double MostShared(int group, double[] perPair, double[] shared)
    {
        Array.Clear(shared);
        foreach (var (route, own) in reduced.RoutesOf[group])
        {
            foreach (var (other, count) in reduced.Routes[route].Groups)
            {
                shared[other] += perPair[route] * own * (other == group ? count - 1 : count);
            }
        }

        (double total, shared[group]) = (shared[group], 0);
        int largest = reduced.PossibleCellSizes.Max;
        Array.Sort(shared);
        for (int i = 1; i <= Math.Min(shared.Length, largest - reduced.Sizes[group]); i++)
        {
            total += shared[^i];
        }

        return total;
    }
}
