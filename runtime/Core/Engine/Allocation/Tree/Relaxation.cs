using System.Numerics;
using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// The Lagrangian relaxation of a node. Each limit that ties the parts to each other is a row
/// <c>lower ≤ activity ≤ upper</c> with a multiplier m, and is replaced by the cost <c>m · (activity − upper)</c> if m is above
/// 0, or <c>m · (activity − lower)</c> if it is below. No layout that keeps the row pays more than 0 for it, so for any
/// multipliers the least total is a bound. That total falls apart: each part takes its cheapest plan, cell and places, and
/// each work centre sends its free machines to where an hour is dearest.
/// </summary>
internal sealed class Relaxation
{
    private readonly Routings routings;
    private readonly MachinePricing machines;
    private readonly int cells;
    private readonly bool hasTotals;
    private readonly double negativeCosts;
    private readonly double additions;
    private Node node = null!;

    public Relaxation(AllocationModel model, Costs costs, int cells)
    {
        (routings, this.cells, hasTotals) = (model.Routings, cells, model.Overloadable.Length > 0);
        Rows = new(model, costs, cells);
        machines = new(model, costs, Rows, cells);
        Pricing = routings.IsSequenced ? new ChainPricing(model, costs, cells) : new VisitPricing(model, costs, cells);
        (PlanOf, CellOf, Places) = (new int[routings.PartCount], new int[routings.PartCount], new int[routings.StepCount]);
        (PlanCosts, LeastOf) = (new double[routings.PlanCount * cells], new double[routings.PartCount]);
        negativeCosts = costs.Plan.Sum(cost => -(double)Math.Min(0, cost));
        additions = routings.PartCount + (4.0 * routings.LongestPlan) + Rows.Active.Length + model.Most.Sum() + 16;
    }

    public CouplingRows Rows { get; }

    public PlanPricing Pricing { get; }

    /// <summary>The relaxed solution of the last evaluation, as are the next two.</summary>
    public int[] PlanOf { get; }

    public int[] CellOf { get; }

    public int[] Places { get; }

    /// <summary>By plan and cell, the priced cost at the last evaluation; and by part, the least of them.</summary>
    public double[] PlanCosts { get; }

    public double[] LeastOf { get; }

    /// <summary>By how much rounding may have raised the last evaluation, or any of its priced costs.</summary>
    public double Margin { get; private set; }

    public void Prepare(Node next)
    {
        node = next;
        Pricing.Prepare(next);
    }

    /// <summary>The least total under these multipliers, without relocations. It is infinite if a part has no choice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Evaluate(double[] multipliers)
    {
        Array.Clear(Rows.Activity);
        double ofParts = PriceParts(multipliers), total = ofParts + machines.Price(node.Counts, multipliers), priced = 0;
        for (int row = Rows.OfParts; row < Rows.OfTotals; row++)
        {
            total -= multipliers[row] * Rows.SideOf(row, multipliers[row]);
        }

        foreach (int row in Rows.Active)
        {
            priced += Math.Abs(multipliers[row]) * (Rows.MostActivity[row] + Math.Abs(Rows.Upper[row]));
        }

        // Each addition is off by at most 2^-53 of a partial sum, and no partial sum is larger than this size. Whole numbers
        // below 2^53 are exact.
        double size = Math.Abs(ofParts) + Math.Abs(total) + (2 * negativeCosts) + (4 * priced);
        Margin = priced == 0 && size < 1L << 52 ? 0 : additions * size / (1L << 52);
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PriceParts(double[] multipliers)
    {
        // The limits on work are shares of all work, so each second of any plan also moves their sides.
        var perSecond = multipliers.AsSpan(Rows.OfWork, cells);
        var perPart = multipliers.AsSpan(Rows.OfParts, cells);
        double shift = 0, total = 0, work = 0;
        foreach (double multiplier in perSecond)
        {
            shift += multiplier * Rows.ShareOfWork(Rows.OfWork, multiplier);
        }

        var (allowedCells, firstPlan, planLoad) = (node.Parts.Cells, routings.FirstPlan, routings.PlanLoad);
        var partsIn = Rows.Activity.AsSpan(Rows.OfParts, cells);
        for (int part = 0; part < PlanOf.Length; part++)
        {
            var (least, bestPlan, bestCell) = (double.PositiveInfinity, -1, 0);
            for (int plan = firstPlan[part]; plan < firstPlan[part + 1]; plan++)
            {
                // A free cell stands for all, and a plan that is ruled out is not priced.
                ulong open = Rows.AreCellsFree && allowedCells[plan] != 0 ? 1UL << (part % cells) : allowedCells[plan];
                var priced = PlanCosts.AsSpan(plan * cells, cells);
                Pricing.Price(plan, open, multipliers, priced);
                double load = planLoad[plan], common = (hasTotals ? PriceOfTotals(plan, multipliers) : 0) - (shift * load);
                for (; open != 0; open &= open - 1)
                {
                    int cell = BitOperations.TrailingZeroCount(open);
                    double cost = priced[cell] += (perSecond[cell] * load) + perPart[cell] + common;

                    // A tie goes to the emptier cell, which breaks fewer rows.
                    if (cost < least || (cost == least && partsIn[cell] < partsIn[bestCell]))
                    {
                        (least, bestPlan, bestCell) = (cost, plan, cell);
                    }
                }
            }

            if (double.IsPositiveInfinity(least))
            {
                return least;
            }

            (PlanOf[part], CellOf[part], LeastOf[part]) = (bestPlan, bestCell, least);
            (total, work) = (total + least, work + planLoad[bestPlan]);
            Take(bestPlan, bestCell, multipliers);
        }

        for (int row = Rows.OfWork; row < Rows.OfParts; row++)
        {
            (Rows.Lower[row], Rows.Upper[row]) = (Rows.ShareOfWork(row, -1) * work, Rows.ShareOfWork(row, 1) * work);
        }

        return total;
    }

    private double PriceOfTotals(int plan, double[] multipliers)
    {
        double price = 0;
        for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
        {
            price += multipliers[Rows.OfTotals + routings.Center[s]] * routings.Load[s];
        }

        return price;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int plan, int cell, double[] multipliers)
    {
        Pricing.Choose(plan, cell, multipliers, Places, Rows.Activity);
        Rows.Activity[Rows.OfWork + cell] += routings.PlanLoad[plan];
        Rows.Activity[Rows.OfParts + cell]++;
        for (int s = routings.FirstStep[plan]; hasTotals && s < routings.FirstStep[plan + 1]; s++)
        {
            Rows.Activity[Rows.OfTotals + routings.Center[s]] += routings.Load[s];
        }
    }
}
