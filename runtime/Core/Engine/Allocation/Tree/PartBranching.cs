using System.Numerics;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Chooses a part's plan or cell, or a step's place, to branch on. A choice that kept changing while the multipliers moved is
/// one that the relaxation would like to split, and the heaviest of those holds the bound down most.
/// </summary>
internal sealed class PartBranching
{
    private readonly AllocationModel model;
    private readonly Routings routings;
    private readonly Costs costs;
    private readonly Relaxation relaxation;
    private readonly int[] giants;

    // The steps whose best place may not follow from the rest, and each choice's largest share of any row.
    private readonly int[] contested;
    private readonly double[] stepWeight;
    private readonly double[] partWeight;

    // How often each choice has changed at this node, and what it was last.
    private readonly int[] partChanges;
    private readonly int[] stepChanges;
    private readonly int[] lastChoice;
    private readonly int[] lastPlace;
    private bool isFirstLook;

    public PartBranching(AllocationModel model, Costs costs, Relaxation relaxation, int cells)
    {
        (this.model, routings, this.costs, this.relaxation) = (model, model.Routings, costs, relaxation);
        bool sharesVisits = routings.IsSequenced && costs.CountsExceptions;
        contested = [.. Enumerable.Range(0, costs.CountsPlaces ? routings.StepCount : 0)
            .Where(s => sharesVisits || model.IsTight(routings.Center[s]))];
        stepWeight = Array.ConvertAll(contested, s => routings.Load[s] / (model.Seconds(routings.Center[s], 1) + 1.0));
        double evenShare = Math.Max(1.0, routings.FirstPlan[..^1].Sum(plan => routings.PlanLoad[plan])) / cells;
        partWeight = new double[routings.PartCount];
        for (int plan = 0; plan < routings.PlanCount; plan++)
        {
            double weight = Math.Max(model.BalancesWork ? routings.PlanLoad[plan] / evenShare : 0, 0.1 / routings.PartCount);
            partWeight[routings.PartOfPlan[plan]] = Math.Max(partWeight[routings.PartOfPlan[plan]], weight);
        }

        giants = [.. Enumerable.Range(0, costs.CountsCells ? routings.PartCount : 0)
            .Where(part => model.BalancesWork && partWeight[part] > Tuning.GiantShare).OrderByDescending(part => partWeight[part])];
        foreach (var (i, step) in contested.Index())
        {
            int part = routings.PartOfStep(step);
            bool decidesLoads = costs.CountsCells || routings.FirstPlan[part + 1] - routings.FirstPlan[part] > 1;
            partWeight[part] = Math.Max(partWeight[part], decidesLoads ? 1.01 * stepWeight[i] : 0);
        }

        (partChanges, lastChoice) = (new int[routings.PartCount], new int[routings.PartCount]);
        (stepChanges, lastPlace) = (new int[contested.Length], new int[contested.Length]);
    }

    /// <summary>A new node begins.</summary>
    public void Reset()
    {
        Array.Clear(partChanges);
        Array.Clear(stepChanges);
        isFirstLook = true;
    }

    /// <summary>Notes what has changed in the relaxed solution.</summary>
    public void Watch()
    {
        for (int part = 0; part < lastChoice.Length; part++)
        {
            int choice = (relaxation.PlanOf[part] * 64) + relaxation.CellOf[part];
            partChanges[part] += choice != lastChoice[part] && !isFirstLook ? 1 : 0;
            lastChoice[part] = choice;
        }

        for (int i = 0; i < contested.Length; i++)
        {
            int place = relaxation.Places[contested[i]];
            stepChanges[i] += place != lastPlace[i] && !isFirstLook ? 1 : 0;
            lastPlace[i] = place;
        }

        isFirstLook = false;
    }

    /// <summary>
    /// The relaxation would spread a part with much of the work over several cells, which makes any balance cheap. Such parts
    /// get their cells before any machine does.
    /// </summary>
    public (Node First, Node Second)? BranchOnGiant(Node node)
    {
        foreach (int part in giants)
        {
            if (OnCell(node, part) is { } children)
            {
                return children;
            }
        }

        return null;
    }

    /// <summary>Null if nothing is open, so that the relaxed solution is the node's best layout, or it has none.</summary>
    public (Node First, Node Second)? Branch(Node node)
    {
        var (bestPart, bestStep, bestScore) = (-1, -1, -1.0);
        for (int part = 0; part < partWeight.Length; part++)
        {
            double score = Score(partWeight[part], partChanges[part]);
            if (score > bestScore && (HasOtherPlan(node, part) || !BitOperations.IsPow2(CellsOf(node, part))))
            {
                (bestPart, bestScore) = (part, score);
            }
        }

        for (int i = 0; i < contested.Length; i++)
        {
            double score = Score(stepWeight[i], stepChanges[i]);
            if (score > bestScore && IsOpen(contested[i]))
            {
                (bestStep, bestScore) = (contested[i], score);
            }
        }

        return bestStep >= 0 ? OnPlace(node, bestStep) : bestPart < 0 ? null : OnPlan(node, bestPart) ?? OnCell(node, bestPart);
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
            for (ulong open = domain.Cells[plan]; open != 0; open &= open - 1)
            {
                if (BitOperations.TrailingZeroCount(open) is var cell && relaxation.PlanCosts[(plan * cells) + cell] > most)
                {
                    (kept ??= (ulong[])domain.Cells.Clone())[plan] &= ~(1UL << cell);
                }
            }
        }

        return kept is null ? domain : domain with { Cells = kept };
    }

    private static double Score(double weight, int changes) => weight * (changes > 0 ? 1 : Tuning.SettledWeight);

    private ulong CellsOf(Node node, int part)
    {
        ulong cells = 0;
        for (int plan = routings.FirstPlan[part]; plan < routings.FirstPlan[part + 1]; plan++)
        {
            cells |= node.Parts.Cells[plan];
        }

        return cells;
    }

    private bool HasOtherPlan(Node node, int part)
    {
        for (int plan = routings.FirstPlan[part]; plan < routings.FirstPlan[part + 1]; plan++)
        {
            if (plan != relaxation.PlanOf[part] && node.Parts.Cells[plan] != 0)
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

    private (Node, Node)? OnPlan(Node node, int part)
    {
        if (!HasOtherPlan(node, part))
        {
            return null;
        }

        int plan = relaxation.PlanOf[part];
        var only = node.Parts.WithCells(routings.FirstPlan[part], plan, 0).WithCells(plan + 1, routings.FirstPlan[part + 1], 0);
        return (node.With(only), node.With(node.Parts.WithCells(plan, plan + 1, 0)));
    }

    private (Node, Node)? OnCell(Node node, int part)
    {
        var (first, end, cell) = (routings.FirstPlan[part], routings.FirstPlan[part + 1], relaxation.CellOf[part]);
        return BitOperations.IsPow2(CellsOf(node, part)) ? null : (
            node.With(node.Parts.WithCells(first, end, 1UL << cell)),
            node.With(node.Parts.WithCells(first, end, ~node.OrbitOf(cell))));
    }

    private (Node, Node) OnPlace(Node node, int step)
    {
        int place = relaxation.Places[step];
        ulong kept = place == Layout.Split || routings.IsSequenced ? 1UL << place : ~PartDomain.SplitBit;
        return (node.With(node.Parts.WithPlaces(step, kept)), node.With(node.Parts.WithPlaces(step, ~kept)));
    }
}
