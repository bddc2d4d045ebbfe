namespace CellFormation.Engine.Allocation;

/// <summary>Bounds and splits the nodes that have one number of cells. Each thread has its own.</summary>
internal sealed class NodeSolver
{
    private readonly AllocationModel model;
    private readonly Costs costs;
    private readonly int cells;
    private readonly CountPropagation propagation;
    private readonly Relaxation relaxation;
    private readonly SubgradientAscent ascent;
    private readonly SpareMachines spares;
    private readonly FloorBranching floorBranching;
    private readonly PartBranching partBranching;
    private readonly Action watch;
    private long nodes;

    public NodeSolver(AllocationModel model, Costs costs, int cells)
    {
        (this.model, this.costs, this.cells) = (model, costs, cells);
        (propagation, relaxation) = (new(model, cells), new(model, costs, cells));
        (ascent, spares) = (new(relaxation), new(model, costs, propagation));
        (floorBranching, partBranching) = (new(model, costs, cells), new(model, costs, relaxation, cells));
        watch = partBranching.Watch;
    }

    public int Cells => cells;

    /// <summary>What it has spent so far, in the unit of the search's work.</summary>
    public long Work => ((ascent.Evaluations + nodes) * EvaluationWork) + ((nodes + spares.Visited) * 2 * model.Centers * cells);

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

        long relocations = costs.Relocation * propagation.FewestRelocations, machines = spares.LeastCost(node.Counts);
        bool isFloorFixed = node.Counts.Min.AsSpan().SequenceEqual(node.Counts.Max);
        if (isFloorFixed && !node.SharesCounts && !spares.KeepsDistances(node.Counts))
        {
            return null;
        }

        relaxation.Prepare(node);
        partBranching.Reset();
        int patience = node.Depth == 0 ? Tuning.RootPatience : isFloorFixed ? Tuning.PartPatience : Tuning.FloorPatience;
        ascent.Run(node.Multipliers, cutoff - relocations, patience, isFloorFixed ? watch : null, stop);
        double left = cutoff - relocations - 1 - ascent.Value;
        if (left < 0)
        {
            return null;
        }

        long bound = Math.Max(node.Bound, (long)Math.Ceiling(Math.Max(long.MinValue / 2, ascent.Value)) + relocations);
        node = node with { Multipliers = ascent.Best, Bound = bound };
        if (isFloorFixed)
        {
            node = node with { Parts = partBranching.WithoutDearChoices(node.Parts, left, cells) };
        }

        var children = isFloorFixed
            ? partBranching.Branch(node)
            : partBranching.BranchOnGiant(node) ?? floorBranching.Branch(node, relaxation);
        if (children is null && !isFloorFixed)
        {
            // The bound holds the least that the machines cost, and whatever they cost more comes on top of it.
            if (!spares.TryPlace(node, machines + (long)Math.Min(left, long.MaxValue / 4) + 1, out var floor))
            {
                children = SpareMachines.Branch(node);
            }
            else if (floor is not null)
            {
                open.Push(node with { Counts = floor, Depth = node.Depth + 1, SharesCounts = true });
            }
        }

        if (children is var (first, second))
        {
            open.Push(second);
            open.Push(first);
        }

        return isFloorFixed && relaxation.KeepsRows()
            ? new(cells, node.Counts.LowestCounts(), [.. relaxation.PlanOf], [.. relaxation.CellOf], [.. relaxation.Places])
            : null;
    }
}
