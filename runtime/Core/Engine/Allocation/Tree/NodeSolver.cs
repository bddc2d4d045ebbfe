namespace CellFormation.Engine.Allocation;

/// <summary>Bounds and splits the nodes that have one number of cells. Each thread has its own.</summary>
internal sealed class NodeSolver
{
    private readonly AllocationModel model;
    private readonly Costs costs;
    private readonly int cells;
    private readonly CountPropagation propagation;
    private readonly Relaxation relaxation;
    private readonly SubgradientAscent steps;
    private readonly ColumnAscent columns;
    private readonly SpareMachines spares;
    private readonly FloorBranching floorBranching;
    private readonly PartBranching partBranching;
    private long nodes;

    public NodeSolver(AllocationModel model, Costs costs, int cells)
    {
        (this.model, this.costs, this.cells) = (model, costs, cells);
        (propagation, relaxation) = (new(model, cells), new(model, costs, cells));
        (steps, columns, spares) = (new(relaxation), new(model, relaxation, cells), new(model, costs, propagation));
        (floorBranching, partBranching) = (new(model, costs, cells), new(model, costs, relaxation, cells));
    }

    public int Cells => cells;

    /// <summary>What it has spent so far, in the unit of the search's work.</summary>
    public long Work => ((steps.Evaluations + (2 * columns.Evaluations) + nodes) * EvaluationWork) + (columns.MasterWork / 10)
        + ((nodes + spares.Visited) * 2 * model.Centers * cells);

    private long EvaluationWork => 20 + (((long)model.Routings.StepCount + model.Routings.PlanCount) * (cells + 2) / 5);

    /// <summary>Pushes the node's children, unless none of its layouts can cost less than the cutoff.</summary>
    /// <returns>A layout of the node that may cost less and may keep the limits, if the relaxation suggests one.</returns>
    public Candidate? Expand(Node node, long cutoff, Stack<Node> open, CancellationToken stop)
    {
        nodes++;
        if (!propagation.Run(node.Counts))
        {
            return null;
        }

        bool isFloorFixed = node.Counts.Min.AsSpan().SequenceEqual(node.Counts.Max);
        if (isFloorFixed && !node.SharesCounts && !spares.KeepsDistances(node.Counts))
        {
            return null;
        }

        long relocations = costs.Relocation * propagation.FewestRelocations;
        relaxation.Prepare(node);
        var ascent = Ascend(node, cutoff - relocations, stop);
        double left = cutoff - relocations - 1 - ascent.Value;
        if (left < 0)
        {
            return null;
        }

        long bound = (long)Math.Ceiling(Math.Max(long.MinValue / 2, ascent.Value)) + relocations;
        node = node with { Multipliers = ascent.Best, Bound = Math.Max(node.Bound, bound) };
        if (ascent == columns || isFloorFixed)
        {
            node = node with { Parts = partBranching.WithoutDearChoices(node.Parts, left, cells) };
        }

        if (isFloorFixed)
        {
            return SplitParts(node, ascent == columns, open);
        }

        SplitFloor(node, left, open);
        return null;
    }

    private static void Push((Node First, Node Second)? children, Stack<Node> open)
    {
        if (children is var (first, second))
        {
            open.Push(second);
            open.Push(first);
        }
    }

    /// <summary>The master's basis is dense, so with very many rows the steps have to do.</summary>
    private Ascent Ascend(Node node, long cutoff, CancellationToken stop)
    {
        bool isAllButFixed = floorBranching.AreHoursFixed(node.Counts) && floorBranching.AreBusyPlaced(node.Counts);
        if (isAllButFixed && relaxation.Rows.Active.Length <= Tuning.MostMasterRows)
        {
            columns.Run(node.Multipliers, cutoff, stop);
            return columns;
        }

        steps.Run(node.Multipliers, cutoff, node.Depth == 0 ? Tuning.RootPatience : Tuning.Patience, stop);
        return steps;
    }

    private void SplitFloor(Node node, double left, Stack<Node> open)
    {
        var children = partBranching.BranchOnGiant(node) ?? floorBranching.Branch(node, relaxation);
        if (children is not null)
        {
            Push(children, open);
            SkipUnchanged(node, open);
            return;
        }

        // The bound holds the least that the machines cost, and whatever they cost more comes on top of it.
        long limit = spares.LeastCost(node.Counts) + (long)Math.Min(left, long.MaxValue / 4) + 1;
        if (!spares.TryPlace(node, limit, out var floor))
        {
            Push(SpareMachines.Branch(node), open);
        }
        else if (floor is not null)
        {
            open.Push(node with { Counts = floor, Depth = node.Depth + 1, SharesCounts = true });
        }
    }

    /// <summary>That a work centre is in a cell hardly moves the bound, so such a child is split again at once.</summary>
    private void SkipUnchanged(Node parent, Stack<Node> open)
    {
        int end = open.Count + Tuning.MostSkips;
        while (costs.Void == 0 && open.Count < end && !open.Peek().SharesCounts && propagation.Run(open.Peek().Counts)
            && open.Peek().Counts.MayHaveAllOf(parent.Counts)
            && floorBranching.BranchOnPresence(open.Peek(), relaxation) is { } children)
        {
            open.Pop();
            Push(children, open);
        }
    }

    private Candidate? SplitParts(Node node, bool hasMaster, Stack<Node> open)
    {
        if (hasMaster && partBranching.BranchOnDivided(node, columns.DividedParts()) is { } children)
        {
            Push(children, open);
            return null;
        }

        // If the master divides nothing, its layout should close the node. The children stand in case it does not.
        var rest = partBranching.BranchOnAny(node);
        Push(rest, open);
        int[] counts = node.Counts.LowestCounts();
        return hasMaster && rest is not null
            ? columns.Rounded(counts)
            : new(cells, counts, [.. relaxation.PlanOf], [.. relaxation.CellOf], [.. relaxation.Places]);
    }
}
