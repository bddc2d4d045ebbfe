namespace CellFormation.Engine.Allocation;

/// <summary>Chooses the count to branch on, among those that bear on the parts. The busiest work centres come first.</summary>
internal sealed class FloorBranching
{
    private readonly AllocationModel model;
    private readonly int cells;
    private readonly int[] tight;

    // The work centres whose presence is decided before the hours are, and those that come after.
    private readonly int[] busy;
    private readonly int[] quiet;

    public FloorBranching(AllocationModel model, Costs costs, int cells)
    {
        (this.model, this.cells) = (model, cells);
        var routings = model.Routings;
        double[] weights = Array.ConvertAll(
            routings.StepsOn, steps => steps.Sum(s => costs.OfLosing(s) + costs.Void));
        bool presenceMatters = costs.CountsPlaces || costs.Void > 0 || model.MayLeaveCellBare;
        int[] order = [.. Enumerable.Range(0, presenceMatters ? model.Centers : 0)
            .OrderByDescending(center => weights[center] / model.Owned[center])];
        tight = costs.CountsPlaces ? Array.FindAll(order, model.IsTight) : [];
        double least = Tuning.QuietShare * weights.Max();
        quiet = Array.FindAll(order, center => weights[center] < least && !tight.Contains(center));
        busy = [.. order.Except(quiet)];
    }

    /// <summary>Whether the hours of every work centre are fixed, in each cell and in all.</summary>
    public bool AreHoursFixed(CountDomain domain)
    {
        foreach (int center in tight)
        {
            if (!domain.Min.AsSpan(center * cells, cells).SequenceEqual(domain.Max.AsSpan(center * cells, cells)))
            {
                return false;
            }
        }

        return OpenTotal(domain) < 0;
    }

    public bool AreBusyPlaced(CountDomain domain)
    {
        foreach (int center in busy)
        {
            for (int at = center * cells; at < (center + 1) * cells; at++)
            {
                if (domain.IsPresenceOpen(at))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>On whether a busy work centre is in a cell. Null if all that is decided.</summary>
    public (Node First, Node Second)? BranchOnPresence(Node node, Relaxation relaxation) =>
        FirstOpen(busy, node.Counts, relaxation, ofPresence: true) is >= 0 and var at ? node.BranchOnCount(at, 1) : null;

    /// <summary>Null if every count that is left is one of spare machines.</summary>
    public (Node First, Node Second)? Branch(Node node, Relaxation relaxation)
    {
        var domain = node.Counts;
        if (BranchOnPresence(node, relaxation) is { } children)
        {
            return children;
        }

        if (FirstOpen(tight, domain, relaxation, ofPresence: false) is >= 0 and var at)
        {
            // First come as many machines as the relaxed solution would keep busy there.
            double wanted = Math.Round(relaxation.Rows.Activity[at] / (model.Seconds(at / cells, 1) + 1));
            return node.BranchOnCount(at, (int)Math.Clamp(wanted, domain.Min[at] + 1, domain.Max[at]));
        }

        if (OpenTotal(domain) is >= 0 and var total)
        {
            var (more, fewest) = node.BranchOnCount(total, domain.Min[total] + 1);
            return (fewest, more);
        }

        return FirstOpen(quiet, domain, relaxation, ofPresence: true) is >= 0 and var last ? node.BranchOnCount(last, 1) : null;
    }

    private int OpenTotal(CountDomain domain)
    {
        foreach (int center in model.Overloadable)
        {
            if (domain.IsOpen(domain.TotalOf(center)))
            {
                return domain.TotalOf(center);
            }
        }

        return -1;
    }

    private int FirstOpen(int[] centers, CountDomain domain, Relaxation relaxation, bool ofPresence)
    {
        foreach (int center in centers)
        {
            if (MostWanted(center, domain, relaxation, ofPresence) is >= 0 and var at)
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>The open count of a work centre where the relaxed solution has most steps; -1 if none is open.</summary>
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
