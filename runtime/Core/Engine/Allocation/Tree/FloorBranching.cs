namespace CellFormation.Engine.Allocation;

/// <summary>Chooses the count to branch on, among those that bear on the parts. The busiest work centres come first.</summary>
internal sealed class FloorBranching
{
    private readonly AllocationModel model;
    private readonly Costs costs;
    private readonly int cells;
    private readonly int[] order;

    public FloorBranching(AllocationModel model, Costs costs, int cells)
    {
        (this.model, this.costs, this.cells) = (model, costs, cells);
        var routings = model.Routings;
        double Weight(int center) =>
            routings.StepsOn[center].Sum(s => (double)costs.Exception[s] + costs.Move[routings.PartOfStep(s)] + costs.Void)
            / Math.Pow(model.Owned[center], Tuning.CountDiscount);
        order = [.. Enumerable.Range(0, model.Centers).OrderByDescending(Weight)];
    }

    /// <summary>Null if every count that is left is one of spare machines.</summary>
    public (Node First, Node Second)? Branch(Node node, Relaxation relaxation)
    {
        var domain = node.Counts;
        foreach (int center in costs.CountsPlaces || costs.Void > 0 ? order : [])
        {
            if (MostWanted(center, domain, relaxation, ofPresence: true) is >= 0 and var at)
            {
                return node.BranchOnCount(at, 1);
            }
        }

        foreach (int center in costs.CountsPlaces ? order : [])
        {
            if (model.IsTight(center) && MostWanted(center, domain, relaxation, ofPresence: false) is >= 0 and var at)
            {
                return node.BranchOnCount(at, Math.Clamp(relaxation.MachinesWanted(at), domain.Min[at] + 1, domain.Max[at]));
            }
        }

        foreach (int center in model.Overloadable)
        {
            if (domain.TotalOf(center) is var total && domain.IsOpen(total))
            {
                var (more, fewest) = node.BranchOnCount(total, domain.Min[total] + 1);
                return (fewest, more);
            }
        }

        return null;
    }

    /// <summary>The open count of a work centre where the relaxed solution has the most of its steps; -1 if none is open.</summary>
    private int MostWanted(int center, CountDomain domain, Relaxation relaxation, bool ofPresence)
    {
        var (best, mostSteps) = (-1, -1);
        for (int cell = 0, at = center * cells; cell < cells; cell++, at++)
        {
            if (ofPresence ? !domain.IsPresenceOpen(at) : !domain.IsOpen(at))
            {
                continue;
            }

            int steps = 0;
            foreach (int step in model.Routings.StepsOn[center])
            {
                steps += relaxation.Places[step] == cell ? 1 : 0;
            }

            (best, mostSteps) = steps > mostSteps ? (at, steps) : (best, mostSteps);
        }

        return best;
    }
}
