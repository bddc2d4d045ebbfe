namespace CellFormation.Engine.Allocation;

/// <summary>
/// Searches every frame for a layout below a cutoff. Each round deals the open nodes out to lanes, which search depth first for
/// a set amount of work. The lanes do not see each other, so the outcome does not depend on the threads.
/// </summary>
internal sealed class BranchAndBound
{
    private readonly AllocationModel model;
    private readonly Scoring scoring;
    private readonly int rootCount;
    private readonly Lane[] lanes = [.. Enumerable.Range(0, Tuning.Lanes).Select(_ => new Lane())];
    private long overrun;

    /// <param name="model">The problem.</param>
    /// <param name="scoring">Scores what the tree finds.</param>
    /// <param name="costs">The costs that beat the incumbent, or none if any layout will do.</param>
    /// <param name="roots">The floors to search, from <see cref="Roots"/>. They are not changed.</param>
    public BranchAndBound(AllocationModel model, Scoring scoring, Costs costs, List<CountDomain> roots)
    {
        (this.model, this.scoring, Costs, rootCount) = (model, scoring, costs, roots.Count);
        foreach (var frames in Enumerable.Reverse(roots).GroupBy(root => root.Frame.Cells))
        {
            var parts = PartDomain.Root(model.Routings, frames.Key);
            Array.ForEach([.. frames], root => lanes[0].Open.Push(new(root.Copy(), parts, [], long.MinValue, 0)));
        }
    }

    public Costs Costs { get; }

    /// <summary>A cutoff below the incumbent's. A tree with one ends sooner, and then proves it as a bound.</summary>
    public long Ceiling { get; init; } = long.MaxValue;

    public long MostBytes { get; init; } = Tuning.TreeBytes;

    /// <summary>No layout costs less than both this and the incumbent.</summary>
    public long Bound => lanes.SelectMany(lane => lane.Open).Select(node => node.Bound).Append(Ceiling).Min();

    public bool IsFinished => Array.TrueForAll(lanes, lane => lane.Open.Count == 0);

    public long Work => lanes.Sum(lane => lane.Work);

    /// <summary>A node's ranges, multipliers and choices, if it shares none of them.</summary>
    private long NodeBytes => (((2L * sizeof(short)) + sizeof(double)) * (model.Centers + 2) * (model.Cells.Max + 1))
        + ((long)sizeof(ulong) * (model.Routings.StepCount + model.Routings.PlanCount));

    /// <summary>The root of each frame; null if the problem has too many cells, steps or frames for a tree.</summary>
    public static List<CountDomain>? Roots(AllocationModel model)
    {
        if (!CanTake(model))
        {
            return null;
        }

        if (model.Given is { } floor)
        {
            var frame = Frame.All(model, model.Cells.Max).Single();
            return [CountDomain.Exactly(frame, floor.Counts(frame.Cells))];
        }

        int most = (int)Math.Min(Tuning.MostFrames, Tuning.TreeTableEntries / ((long)model.Centers * model.Cells.Max));
        List<CountDomain> roots = [.. Enumerable.Range(model.Cells.Min, model.Cells.Max - model.Cells.Min + 1)
            .SelectMany(cells => Frame.All(model, cells)).Take(most + 1).Select(frame => CountDomain.Root(model, frame))];
        return roots.Count > most ? null : roots;
    }

    /// <summary>Deals the open nodes out anew, the shallowest at the bottom, and returns the job of each lane.</summary>
    public List<Func<Incumbent?>> Deal(Incumbent? best, long work, CancellationToken stop)
    {
        long cutoff = CutoffFor(best);
        var open = lanes.SelectMany(lane => lane.Open.Reverse()).Where(node => node.Bound < cutoff)
            .OrderBy(node => node.Depth).ToList();

        // Each lane has tables of its own, so a large shop gets few.
        long affordable = Tuning.TreeTableEntries / ((model.Routings.StepCount + 1L) * model.Cells.Max);
        int used = (int)Math.Clamp(Math.Min(work / Tuning.LaneWork, Math.Min(affordable, open.Count)), 1, lanes.Length);
        Array.ForEach(lanes, lane => lane.Open.Clear());
        foreach (var (turn, node) in open.Index())
        {
            lanes[turn % used].Open.Push(node);
        }

        // The roots are there already, so they do not count.
        long mostOpen = (rootCount + (MostBytes / NodeBytes)) / used;
        return [.. lanes.Take(used).Select(lane => (Func<Incumbent?>)(() => Search(lane, best, work / used, mostOpen, stop)))];
    }

    /// <summary>The work beyond what was dealt out, since the last call.</summary>
    public long TakeOverrun() => Interlocked.Exchange(ref overrun, 0);

    private static bool CanTake(AllocationModel model) => model.Cells.Max <= PartDomain.MostCells
        && ((long)model.Routings.StepCount + model.Routings.PlanCount) * model.Cells.Max <= Tuning.TreeTableEntries;

    private long CutoffFor(Incumbent? best) =>
        Math.Min(Ceiling, Costs.IsZero ? 1 : scoring.IsEfficacy ? 0 : best!.Cost.Numerator);

    private Incumbent? Search(Lane lane, Incumbent? best, long work, long mostOpen, CancellationToken stop)
    {
        long cutoff = CutoffFor(best), end = lane.Work + work;
        while (lane.Work < end && lane.Open.Count <= mostOpen && !stop.IsCancellationRequested && lane.Open.TryPop(out var node))
        {
            if (node.Bound >= cutoff)
            {
                continue;
            }

            int cells = node.Counts.Frame.Cells;
            var solver = lane.Solver?.Cells == cells ? lane.Solver : lane.Solver = new(model, Costs, cells);
            long before = solver.Work;
            var suggested = solver.Expand(node, cutoff, lane.Open, stop);
            lane.Work += solver.Work - before + (suggested is null ? 0 : Tuning.AssignWork * 2L * model.Routings.StepCount);
            if (suggested is null || scoring.Score(suggested) is not { } found || !found.CostsLessThan(best))
            {
                continue;
            }

            // A first layout, or a higher efficacy, calls for other costs and so for a new tree.
            best = found;
            cutoff = CutoffFor(best);
            if (Costs.IsZero || scoring.IsEfficacy)
            {
                break;
            }
        }

        Interlocked.Add(ref overrun, Math.Max(0, lane.Work - end));
        return best;
    }

    private sealed class Lane
    {
        public Stack<Node> Open { get; } = new();

        public NodeSolver? Solver { get; set; }

        public long Work { get; set; }
    }
}
