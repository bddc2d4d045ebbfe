namespace CellFormation.Engine.Search;

/// <summary>Chooses where each annealing run starts, in how many cells, and how hot.</summary>
internal sealed class LocalSearch(ReducedProblem reduced, CancellationToken stop)
{
    private const int PackingSteps = 500;

    /// <summary>The most entries in one run's table of gains. It caps the cell counts that are tried on a huge shop.</summary>
    private const int TableEntries = 8_000_000;

    private readonly Lazy<Clustering> clustering = new(() => new(reduced, stop));
    private readonly int mostCells = Math.Clamp(TableEntries / (reduced.Routes.Length + 1), reduced.Cells.Min, reduced.Cells.Max);

    /// <summary>The work of trying every group in a few cells. A shorter run achieves little.</summary>
    public long SweepWork(int cellCount) => reduced.CountsLinks || reduced.IgnoresVoids
        ? reduced.RoutesOf.Sum(uses => 100 + (uses.Length * (12L + cellCount))) * 4
        : reduced.GroupCount * (100 + ((cellCount + 2L) * reduced.Classes.Length / 5)) * 4;

    /// <summary>A good first solution. Null means that the rules leave none, unless the run was stopped.</summary>
    /// <param name="baseline">Each group's cell today, if that is known.</param>
    /// <param name="random">Breaks ties.</param>
    public Solution? First(int[]? baseline, SplitMix64 random)
    {
        if (Feasibility.FindAny(reduced, stop) is not var (cellOf, cellCount))
        {
            return null;
        }

        var best = SearchState.For(reduced, cellCount).Solve(cellOf, new(0));
        if (baseline is not null)
        {
            // The baseline goes first, so that it stands unless something is truly better.
            int[] names = [.. baseline.Distinct().Order()];
            int count = Math.Clamp(names.Length, reduced.Cells.Min, reduced.Cells.Max);
            int[] wishes = Array.ConvertAll(baseline, cell => Array.IndexOf(names, cell));
            best = Solution.Better(Repair(wishes, count, best.Score, random), best)!;
        }

        // Cut the clustering at a ladder of cell counts, until they only get worse.
        for (int count = reduced.Cells.Min, misses = 0; count <= mostCells && misses < 6; count += 1 + (count / 8))
        {
            var better = stop.IsCancellationRequested ? best
                : Solution.Better(best, Repair(clustering.Value.Cut(count), count, best.Score, random))!;
            (misses, best) = (ReferenceEquals(better, best) ? misses + 1 : 0, better);
        }

        return best;
    }

    /// <summary>One annealing run. Its result may be worse than <paramref name="best"/>.</summary>
    public Solution? Run(Solution best, long work, SplitMix64 random)
    {
        int count =
            Math.Clamp(best.CellCount + CountChange(best.CellCount, random), reduced.Cells.Min, Math.Max(mostCells, best.CellCount));

        // A fresh start needs many sweeps to catch up with the best layout.
        bool isFresh = work > 40 * SweepWork(count) && random.Below(2) == 0;
        int[] wishes = isFresh ? Array.ConvertAll(reduced.Sizes, _ => -1)
            : random.Below(6) == 0 ? clustering.Value.Cut(count)
            : Perturb(best, count, random);
        if (count == 1 || new Packing(reduced, count, wishes, random).Find(PackingSteps, stop) is not { } start)
        {
            return count == 1 ? Repair(wishes, count, best.Score, random) : null;
        }

        var gains = reduced.ToBeat(best.Score).Gains;
        var state = SearchState.For(reduced, count);
        state.Reset(start, gains);

        // A move shifts a machine's parts by one hit each, so its effect is about the root of the sum of their squares.
        double squares = reduced.Classes.Sum(kind => Math.Pow(kind.Weight, 2) * kind.Copies * kind.Routes[0].Length);
        double spread = Math.Max(1e-3, gains.Hit * Math.Sqrt(squares / reduced.GroupCount));
        double hot = spread * (isFresh ? 0.2 + (0.3 * random.Fraction()) : 0.05 + (0.25 * random.Fraction()));
        return state.Solve(new Annealing(reduced, state, random).Run(hot, spread * 0.04, work, stop), best.Score);
    }

    /// <summary>Half of the runs keep the number of cells, and most others change it by one.</summary>
    private static int CountChange(int cells, SplitMix64 random)
    {
        if (random.Below(2) == 0)
        {
            return 0;
        }

        int step = 1 + (random.Below(4) == 0 ? random.Below(2 + (cells / 4)) : 0);
        return random.Below(2) == 0 ? -step : step;
    }

    /// <summary>The nearest partition to the wished one that keeps the limits, scored; null if none is found quickly.</summary>
    private Solution? Repair(int[] wishes, int cellCount, Score guess, SplitMix64 random) =>
        new Packing(reduced, cellCount, wishes, random).Find(PackingSteps, stop) is { } cellOf
            ? SearchState.For(reduced, cellCount).Solve(cellOf, guess)
            : null;

    /// <summary>Splits and merges cells, which single moves are slow to do, until there are as many as asked.</summary>
    private int[] Perturb(Solution best, int count, SplitMix64 random)
    {
        int[] cellOf = [.. best.CellOf];
        int cells = best.CellCount;
        for (int most = Math.Max(count, cells) + random.Below(2); cells < most; cells++)
        {
            // A seed takes the groups of its cell that some of its routes use.
            int seed = random.Below(cellOf.Length), split = cellOf[seed];
            var routes = reduced.RoutesOf[seed];
            for (int taken = 0; taken < Math.Min(2, routes.Length); taken++)
            {
                foreach (var use in reduced.Routes[routes[random.Below(routes.Length)].Index].Groups)
                {
                    cellOf[use.Index] = cellOf[use.Index] == split ? cells : cellOf[use.Index];
                }
            }

            cellOf[seed] = cells;
        }

        for (; cells > count; cells--)
        {
            var (closed, other) = (random.Below(cells), random.Below(cells));
            closed = cellOf.AsSpan().Count(other) < cellOf.AsSpan().Count(closed) ? other : closed;
            cellOf.AsSpan().Replace(closed, random.Below(2) == 0 ? -1 : (closed + 1 + random.Below(cells - 1)) % cells);
            cellOf.AsSpan().Replace(cells - 1, closed);
        }

        return cellOf;
    }
}
