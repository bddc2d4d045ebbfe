using System.Numerics;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>Chooses a part's plan or cell, or a step's place, to branch on. The heaviest choice moves the bound most.</summary>
internal sealed class PartBranching
{
    private readonly AllocationModel model;
    private readonly Routings routings;
    private readonly Costs costs;
    private readonly Relaxation relaxation;
    private readonly int[] giants;

    // The steps whose best place may not follow from the rest, and each part's largest share of any row.
    private readonly int[] contested;
    private readonly double[] partWeight;

    public PartBranching(AllocationModel model, Costs costs, Relaxation relaxation, int cells)
    {
        (this.model, routings, this.costs, this.relaxation) = (model, model.Routings, costs, relaxation);
        bool sharesVisits = routings.IsSequenced && costs.CountsExceptions;
        contested = [.. Enumerable.Range(0, costs.CountsPlaces ? routings.StepCount : 0)
            .Where(s => sharesVisits || model.IsTight(routings.Center[s]))];
        double evenShare = Math.Max(1.0, routings.FirstPlan[..^1].Sum(plan => routings.PlanLoad[plan])) / cells;
        partWeight = new double[routings.PartCount];
        for (int plan = 0; plan < routings.PlanCount; plan++)
        {
            double weight = Math.Max(model.BalancesWork ? routings.PlanLoad[plan] / evenShare : 0, 0.1 / routings.PartCount);
            partWeight[routings.PartOfPlan[plan]] = Math.Max(partWeight[routings.PartOfPlan[plan]], weight);
        }

        giants = [.. Enumerable.Range(0, costs.CountsCells ? routings.PartCount : 0)
            .Where(part => model.BalancesWork && partWeight[part] > Tuning.GiantShare)
            .OrderByDescending(part => partWeight[part])];
        foreach (int step in contested)
        {
            int part = routings.PartOfStep(step);
            bool decidesLoads = costs.CountsCells || routings.FirstPlan[part + 1] - routings.FirstPlan[part] > 1;
            partWeight[part] = Math.Max(partWeight[part], decidesLoads ? 1.01 * WeightOf(step) : 0);
        }
    }

    /// <summary>
    /// The relaxation would spread a part with much of the work over several cells, which makes any balance cheap. Such parts
    /// get their cells before any machine does.
    /// </summary>
    public (Node First, Node Second)? BranchOnGiant(Node node)
    {
        foreach (int part in giants)
        {
            if (OnCell(node, part, relaxation.CellOf[part]) is { } children)
            {
                return children;
            }
        }

        return null;
    }

    /// <summary>Branches on what sets a divided part's two choices apart. Null if none is divided in what is open.</summary>
    public (Node First, Node Second)? BranchOnDivided(Node node, List<DividedPart> divided)
    {
        // A division that costs nothing says little, and both of its children tend to keep the bound.
        double Score(DividedPart part) =>
            (part.CostDifference + (Tuning.LoadEmphasis * WeightOf(part))) * Math.Pow(part.Share, Tuning.ShareEmphasis);
        foreach (var (first, second, _, _) in divided.OrderByDescending(Score))
        {
            int part = routings.PartOfPlan[first.Plan], step = HeaviestDifference(first, second);
            var children = first.Plan != second.Plan ? OnPlan(node, part, first.Plan)
                : first.Cell != second.Cell && (costs.CountsCells || step < 0) ? OnCell(node, part, first.Cell)
                : step >= 0 ? OnDearerPlace(node, step, first, second)
                : null;
            if (children is not null)
            {
                return children;
            }
        }

        return null;
    }

    /// <summary>Null if nothing is open, so that the relaxed solution is the node's best layout, or it has none.</summary>
    public (Node First, Node Second)? BranchOnAny(Node node)
    {
        var (bestPart, bestStep, most) = (-1, -1, -1.0);
        for (int part = 0; part < partWeight.Length; part++)
        {
            if (partWeight[part] > most
                && (HasOtherPlan(node, relaxation.PlanOf[part]) || !BitOperations.IsPow2(CellsOf(node, part))))
            {
                (bestPart, most) = (part, partWeight[part]);
            }
        }

        foreach (int step in contested)
        {
            (bestStep, most) = WeightOf(step) > most && IsOpen(step) ? (step, WeightOf(step)) : (bestStep, most);
        }

        return bestStep >= 0 ? OnPlace(node, bestStep, relaxation.Places[bestStep])
            : bestPart < 0 ? null
            : OnPlan(node, bestPart, relaxation.PlanOf[bestPart]) ?? OnCell(node, bestPart, relaxation.CellOf[bestPart]);
    }

    /// <summary>
    /// Reduced-cost fixing. Forcing a part into another plan or cell raises the bound by the difference in priced cost, so a
    /// choice goes if that difference is more than is left up to the cutoff.
    /// </summary>
    public PartDomain WithoutDearChoices(PartDomain domain, double left, int cells)
    {
        ulong[]? kept = null;
        for (int plan = 0; plan < routings.PlanCount; plan++)
        {
            double most = relaxation.LeastOf[routings.PartOfPlan[plan]] + left + (2 * relaxation.Margin);
            int dealt = routings.PartOfPlan[plan] % cells;
            for (ulong open = domain.Cells[plan]; open != 0; open &= open - 1)
            {
                int cell = BitOperations.TrailingZeroCount(open);
                if (relaxation.PlanCosts[(plan * cells) + (relaxation.Rows.AreCellsFree ? dealt : cell)] > most)
                {
                    (kept ??= (ulong[])domain.Cells.Clone())[plan] &= ~(1UL << cell);
                }
            }
        }

        return kept is null ? domain : domain with { Cells = kept };
    }

    /// <summary>A step's share of one machine's hours.</summary>
    private double WeightOf(int step) => routings.Load[step] / (model.Seconds(routings.Center[step], 1) + 1.0);

    private double WeightOf(DividedPart part) =>
        part.First.Plan == part.Second.Plan && (part.First.Cell == part.Second.Cell || !costs.CountsCells)
            ? HeaviestDifference(part.First, part.Second) is >= 0 and var step ? WeightOf(step) : 0
            : partWeight[routings.PartOfPlan[part.First.Plan]];

    /// <summary>The heaviest step on tight hours that two choices of one plan place differently; -1 if there is none.</summary>
    private int HeaviestDifference(PartChoice first, PartChoice second)
    {
        int heaviest = -1;
        int steps = first.Plan == second.Plan && costs.CountsPlaces ? first.Places.Length : 0;
        for (int i = 0, s = routings.FirstStep[first.Plan]; i < steps; i++, s++)
        {
            bool differs = first.Places.Span[i] != second.Places.Span[i] && model.IsTight(routings.Center[s]);
            heaviest = differs && (heaviest < 0 || WeightOf(s) > WeightOf(heaviest)) ? s : heaviest;
        }

        return heaviest;
    }

    private ulong CellsOf(Node node, int part)
    {
        if (relaxation.Rows.AreCellsFree)
        {
            return 1UL << relaxation.CellOf[part];
        }

        ulong cells = 0;
        for (int plan = routings.FirstPlan[part]; plan < routings.FirstPlan[part + 1]; plan++)
        {
            cells |= node.Parts.Cells[plan];
        }

        return cells;
    }

    private bool HasOtherPlan(Node node, int chosen)
    {
        int part = routings.PartOfPlan[chosen];
        for (int plan = routings.FirstPlan[part]; plan < routings.FirstPlan[part + 1]; plan++)
        {
            if (plan != chosen && node.Parts.Cells[plan] != 0)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsOpen(int step)
    {
        int part = routings.PartOfStep(step);
        ulong possible = routings.IsSequenced ? ulong.MaxValue : PartDomain.SplitBit | (1UL << relaxation.CellOf[part]);
        return relaxation.PlanOf[part] == routings.PlanOfStep[step]
            && !BitOperations.IsPow2(relaxation.Pricing.Open[step] & possible);
    }

    /// <summary>
    /// The hours that are contested are those with the higher price. Branching on the other place would only send the step on to
    /// the next cell with hours to spare.
    /// </summary>
    private (Node, Node)? OnDearerPlace(Node node, int step, PartChoice first, PartChoice second)
    {
        int i = step - routings.FirstStep[first.Plan];
        var (likelier, other) = (first.Places.Span[i], second.Places.Span[i]);
        int row = routings.Center[step] * node.Counts.Frame.Cells;
        double PriceOf(int place) => place == Layout.Split ? -1 : node.Multipliers[row + place];
        return PriceOf(likelier) >= PriceOf(other) ? OnPlace(node, step, likelier)
            : OnPlace(node, step, other) is var (there, elsewhere) ? (elsewhere, there)
            : null;
    }

    // Each of these gives null unless both children are smaller than the node.
    private (Node, Node)? OnPlan(Node node, int part, int plan)
    {
        if (!HasOtherPlan(node, plan) || node.Parts.Cells[plan] == 0)
        {
            return null;
        }

        var only = node.Parts.WithCells(routings.FirstPlan[part], plan, 0).WithCells(plan + 1, routings.FirstPlan[part + 1], 0);
        return (node.With(only), node.With(node.Parts.WithCells(plan, plan + 1, 0)));
    }

    private (Node, Node)? OnCell(Node node, int part, int cell)
    {
        var (first, end, open) = (routings.FirstPlan[part], routings.FirstPlan[part + 1], CellsOf(node, part));
        return BitOperations.IsPow2(open) || ((open >> cell) & 1) == 0 ? null : (
            node.With(node.Parts.WithCells(first, end, 1UL << cell)),
            node.With(node.Parts.WithCells(first, end, ~node.OrbitOf(cell))));
    }

    private (Node, Node)? OnPlace(Node node, int step, int place)
    {
        ulong kept = place == Layout.Split || routings.IsSequenced ? 1UL << place : ~PartDomain.SplitBit;
        return (node.Parts.Places[step] & kept) == 0 || (node.Parts.Places[step] & ~kept) == 0
            ? null
            : (node.With(node.Parts.WithPlaces(step, kept)), node.With(node.Parts.WithPlaces(step, ~kept)));
    }
}
