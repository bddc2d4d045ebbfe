using CellFormation.Engine.Pairs;

namespace CellFormation.Engine.Search;

/// <summary>Makes the partitions that the search starts from. Any number of threads may use it at once.</summary>
internal sealed class StartingPoints(ReducedProblem reduced, CancellationToken stop)
{
    private readonly Lazy<Clustering> clustering = new(() => Clustering.ByRoutes(reduced, stop));
    private readonly int mostCells =
        Math.Clamp(Tuning.Search.MostGainEntries / (reduced.Routes.Length + 1), reduced.Cells.Min, reduced.Cells.Max);

    /// <summary>
    /// By pair: how far the relaxation over pairs has the two groups in one cell. It changes only between rounds.
    /// </summary>
    public double[]? Guide { get; set; }

    /// <summary>
    /// A good first solution, and where it came from. Null means that the rules leave none, unless it was stopped.
    /// </summary>
    /// <param name="given">Each group's cell in layouts that are known, such as the baseline. They may break the limits.</param>
    /// <param name="random">Breaks ties.</param>
    public Finding<Solution>? First(List<Finding<int[]>> given, SplitMix64 random)
    {
        if (Feasibility.FindAny(reduced, stop) is not var (anyCellOf, anyCount))
        {
            return null;
        }

        var (best, bestSource) = (SearchState.For(reduced, anyCount).Solve(anyCellOf, new(0)), "packing");
        Solution? Scored(int[] wishes, int count) =>
            Pack(wishes, count, random) is { } cellOf ? SearchState.For(reduced, count).Solve(cellOf, best.Score) : null;

        foreach (var (cellOf, source) in given)
        {
            // A given layout wins a tie, so that it stands unless something is truly better.
            int[] names = [.. cellOf.Distinct().Order()];
            int count = Math.Clamp(names.Length, reduced.Cells.Min, reduced.Cells.Max);
            int[] wishes = Array.ConvertAll(cellOf, cell => Array.IndexOf(names, cell));
            if (Scored(wishes, count) is { } own && !best.Score.Beats(own.Score))
            {
                (best, bestSource) = (own, source);
            }
        }

        // Cut the clustering at a ladder of cell counts, until they only get worse.
        for (int count = reduced.Cells.Min, misses = 0; count <= mostCells && misses < Tuning.Search.LadderPatience;)
        {
            int stride = (long)count * reduced.Routes.Length > Tuning.Search.CheapGainEntries ? Tuning.Search.LongStride : 1;
            misses += stride;
            if (!stop.IsCancellationRequested && Scored(Clusters(count), count) is { } cut && cut.Score.Beats(best.Score))
            {
                (best, bestSource, misses) = (cut, "clustering", 0);
            }

            count += 1 + (stride * count / Tuning.Search.RungsPerDoubling);
        }

        return new(best, bestSource);
    }

    /// <summary>Half of the runs keep the incumbent's number of cells, and most others change it by one.</summary>
    public int CellCountNear(Solution incumbent, SplitMix64 random)
    {
        int count = incumbent.CellCount;
        if (random.Below(2) == 1)
        {
            int step = 1 + (random.Below(4) == 0 ? random.Below(2 + (count / 4)) : 0);
            count += random.Below(2) == 0 ? -step : step;
        }

        return Math.Clamp(count, reduced.Cells.Min, Math.Max(mostCells, incumbent.CellCount));
    }

    /// <summary>A random partition within the limits; null if none is found quickly.</summary>
    public int[]? Fresh(int count, SplitMix64 random) => Pack(Array.ConvertAll(reduced.Sizes, _ => -1), count, random);

    /// <summary>A good partition within the limits, mostly one like the incumbent; null if none is found quickly.</summary>
    public int[]? Warm(Solution incumbent, int count, SplitMix64 random) =>
        Pack(random.Below(6) == 0 ? Clusters(count) : Perturb(incumbent, count, random), count, random);

    /// <summary>A partition within the limits that is close to the <see cref="Guide"/>; null if none is found quickly.</summary>
    public int[]? Guided(int count, SplitMix64 random)
    {
        float Similarity(int a, int b) => (float)(Guide![Pair.Of(a, b)] * (1 - (Tuning.Search.GuideNoise * random.Fraction())));

        return Pack(Clustering.By(Similarity, reduced, stop).Cut(count), count, random);
    }

    private int[] Clusters(int count) => clustering.Value.Cut(count);

    private int[]? Pack(int[] wishes, int count, SplitMix64 random) =>
        new Packing(reduced, count, wishes, random).Find(Tuning.Search.PackingSteps, stop);

    /// <summary>Splits and merges cells, which single moves are slow to do, until there are as many as asked.</summary>
    private int[] Perturb(Solution incumbent, int count, SplitMix64 random)
    {
        int[] cellOf = [.. incumbent.CellOf];
        int cells = incumbent.CellCount;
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
            // The smaller of two random cells closes. Its groups scatter, or join one other cell.
            var (closed, other) = (random.Below(cells), random.Below(cells));
            closed = cellOf.AsSpan().Count(other) < cellOf.AsSpan().Count(closed) ? other : closed;
            cellOf.AsSpan().Replace(closed, random.Below(2) == 0 ? -1 : (closed + 1 + random.Below(cells - 1)) % cells);
            cellOf.AsSpan().Replace(cells - 1, closed);
        }

        return cellOf;
    }
}
