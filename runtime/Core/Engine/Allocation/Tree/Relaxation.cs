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
/// <remarks>The rows are the hours of each work centre in each cell, each cell's work and parts, and the total hours.</remarks>
internal sealed class Relaxation
{
    private readonly AllocationModel model;
    private readonly Routings routings;
    private readonly Costs costs;
    private readonly int cells;
    private readonly int[] tight;
    private readonly (double Min, double Max) share;
    private readonly bool hasTotals;
    private readonly double[] lower;
    private readonly double[] upper;
    private readonly double[] activity;
    private readonly double[] mostActivity;
    private readonly int[] counts;
    private readonly double negativeCosts;
    private Node node = null!;

    public Relaxation(AllocationModel model, Costs costs, int cells)
    {
        (this.model, routings, this.costs, this.cells) = (model, model.Routings, costs, cells);
        Pricing = routings.IsSequenced ? new ChainPricing(model, costs, cells) : new VisitPricing(model, costs, cells);
        tight = [.. Enumerable.Range(0, model.Centers).Where(model.IsTight)];
        share = ((double)model.Problem.WorkPerCell.Min, (double)model.Problem.WorkPerCell.Max);
        (WorkRows, PartRows, TotalRows) = (model.Centers * cells, (model.Centers + 1) * cells, (model.Centers + 2) * cells);
        
        // Pricing reads up to three entries past a row of hours.
        int rows = TotalRows + model.Centers + 3;
        (lower, upper, activity, mostActivity) = (new double[rows], new double[rows], new double[rows], new double[rows]);
        (Scale, counts, hasTotals) = (new double[rows], new int[cells], model.Overloadable.Length > 0);
        (PlanOf, CellOf, Places) = (new int[routings.PartCount], new int[routings.PartCount], new int[routings.StepCount]);
        (PlanCosts, LeastOf) = (new double[routings.PlanCount * cells], new double[routings.PartCount]);
        negativeCosts = costs.Plan.Sum(cost => -(double)Math.Min(0, cost));
        AreCellsFree = !costs.CountsCells && !model.BalancesWork;
        Rows = [.. DescribeRows()];
    }

    public PlanPricing Pricing { get; }

    /// <summary>Whether nothing depends on the parts' cells but their numbers. They are then dealt out in turn, which keeps those.</summary>
    public bool AreCellsFree { get; }

    /// <summary>Where each kind of row starts. Those for hours start at 0.</summary>
    public int WorkRows { get; }

    public int PartRows { get; }

    public int TotalRows { get; }

    /// <summary>The rows that can bind. The others keep a multiplier of 0.</summary>
    public int[] Rows { get; }

    /// <summary>By row, one over the sum of the squares of its coefficients. It puts seconds and parts on one footing.</summary>
    public double[] Scale { get; }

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

    /// <summary>The least total under these multipliers, without relocations. It is infinite if some part has no choice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Evaluate(double[] multipliers)
    {
        Array.Clear(activity);
        double total = PriceParts(multipliers), size = Math.Abs(total) + (2 * negativeCosts), priced = 0;
        total += PriceMachines(multipliers);
        for (int cell = 0; cell < cells; cell++)
        {
            total -= multipliers[PartRows + cell] * SideOf(PartRows + cell, multipliers[PartRows + cell]);
        }

        foreach (int row in Rows)
        {
            priced += Math.Abs(multipliers[row]) * (mostActivity[row] + Math.Abs(upper[row]));
        }

        // Each of at most so many additions is off by at most 2^-53 of a partial sum. Whole numbers below 2^53 are exact.
        size += Math.Abs(total) + (4 * priced);
        double additions = routings.PartCount + (4 * routings.LongestPlan) + Rows.Length + model.Centers + 16;
        Margin = priced == 0 && size < 1L << 52 ? 0 : additions * size * Math.ScaleB(1, -52);
        return total;
    }

    /// <summary>The slope of the total in one multiplier. At 0, it is by how much the relaxed solution breaks the row.</summary>
    public double Subgradient(int row, double multiplier) => multiplier != 0
        ? activity[row] - SideOf(row, multiplier)
        : activity[row] - Math.Clamp(activity[row], lower[row], upper[row]);

    /// <summary>On a fixed floor: whether any choice of the parts could break a row's upper side, or with -1 its lower one.</summary>
    public bool CanBind(int row, int sign) => sign < 0 ? lower[row] > 0 || ShareOfWork(row, sign) > 0
        : row < WorkRows ? node.Counts.Max[row] > 0 && upper[row] < mostActivity[row]
        : row < PartRows ? share.Max < 1
        : upper[row] < mostActivity[row];

    /// <summary>How far a second of any plan moves the upper side of a row, or for a sign below 0 its lower one.</summary>
    public double ShareOfWork(int row, double sign) => row < WorkRows || row >= PartRows ? 0 : sign > 0 ? share.Max : share.Min;

    /// <summary>The machines that the relaxed solution's load on a work centre in a cell would keep busy.</summary>
    public int MachinesWanted(int at) => (int)Math.Min(short.MaxValue, Math.Round(activity[at] / (model.Seconds(at / cells, 1) + 1)));

    private double SideOf(int row, double multiplier) => multiplier > 0 ? upper[row] : lower[row];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PriceParts(double[] multipliers)
    {
        // The limits on work are shares of all work, so each second of any plan also moves their sides.
        ReadOnlySpan<double> perSecond = multipliers.AsSpan(WorkRows, cells), perPart = multipliers.AsSpan(PartRows, cells);
        double shift = 0, total = 0, work = 0;
        foreach (double multiplier in perSecond)
        {
            shift += multiplier * (multiplier > 0 ? share.Max : share.Min);
        }

        var (allowedCells, firstPlan, planLoad, planCosts) = (node.Parts.Cells, routings.FirstPlan, routings.PlanLoad, PlanCosts);
        var partsIn = activity.AsSpan(PartRows, cells);
        for (int part = 0; part < PlanOf.Length; part++)
        {
            var (least, bestPlan, bestCell) = (double.PositiveInfinity, -1, 0);
            for (int plan = firstPlan[part]; plan < firstPlan[part + 1]; plan++)
            {
                // A free cell stands for all, and a plan that is ruled out is not priced.
                ulong open = AreCellsFree && allowedCells[plan] != 0 ? 1UL << (part % cells) : allowedCells[plan];
                var priced = planCosts.AsSpan(plan * cells, cells);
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

        for (int row = WorkRows; row < PartRows; row++)
        {
            (lower[row], upper[row]) = (share.Min * work, share.Max * work);
        }

        return total;
    }

    private double PriceOfTotals(int plan, double[] multipliers)
    {
        double price = 0;
        for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
        {
            price += multipliers[TotalRows + routings.Center[s]] * routings.Load[s];
        }

        return price;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int plan, int cell, double[] multipliers)
    {
        Pricing.Choose(plan, cell, multipliers, Places, activity);
        activity[WorkRows + cell] += routings.PlanLoad[plan];
        activity[PartRows + cell]++;
        for (int s = routings.FirstStep[plan]; hasTotals && s < routings.FirstStep[plan + 1]; s++)
        {
            activity[TotalRows + routings.Center[s]] += routings.Load[s];
        }
    }

    /// <summary>The purchases, less what the machines' hours are worth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PriceMachines(double[] multipliers)
    {
        var domain = node.Counts;
        double total = 0;
        for (int w = 0; w < model.Centers; w++)
        {
            total += (double)costs.Purchase[w] * (domain.Min[domain.TotalOf(w)] - model.Owned[w]);
        }

        foreach (int w in tight)
        {
            int row = w * cells, fewest = domain.Min[domain.TotalOf(w)], placed = 0;
            for (int cell = 0; cell < cells; cell++)
            {
                placed += counts[cell] = domain.Min[row + cell];
                upper[row + cell] = Math.Max(0, model.Seconds(w, counts[cell]));
            }

            // Seconds are rounded down for each count, so one machine adds at most one second more than the first has.
            double each = model.Seconds(w, 1) + 1;
            upper[TotalRows + w] = model.Seconds(w, fewest);
            for (; placed < domain.Max[domain.TotalOf(w)] && DearestCell(w, multipliers) is >= 0 and var cell; placed++)
            {
                bool isOptional = placed >= fewest;
                if (isOptional && (multipliers[row + cell] + multipliers[TotalRows + w]) * each < costs.Purchase[w])
                {
                    break;
                }

                counts[cell]++;
                upper[row + cell] += each;
                upper[TotalRows + w] += isOptional ? each : 0;
                total += isOptional ? costs.Purchase[w] : 0;
            }

            total -= multipliers[TotalRows + w] * upper[TotalRows + w];
            for (int at = row; at < row + cells; at++)
            {
                total -= multipliers[at] * upper[at];
            }
        }

        return total;
    }

    /// <summary>Among the cells that can take one more machine. A tie goes to the one that is most short of hours.</summary>
    private int DearestCell(int center, double[] multipliers)
    {
        int row = center * cells, best = -1;
        for (int at = row; at < row + cells; at++)
        {
            if (counts[at - row] < node.Counts.Max[at] && (best < 0 || multipliers[at] > multipliers[best]
                || (multipliers[at] == multipliers[best] && activity[at] - upper[at] > activity[best] - upper[best])))
            {
                best = at;
            }
        }

        return best < 0 ? best : best - row;
    }

    private IEnumerable<int> DescribeRows()
    {
        List<int> rows = [];
        void Add(int first, int count, IEnumerable<long> coefficients, double least, double most)
        {
            double[] all = [.. coefficients.Select(coefficient => (double)coefficient)];
            rows.AddRange(Enumerable.Range(first, count));
            Array.Fill(Scale, 1 / Math.Max(1, all.Sum(coefficient => coefficient * coefficient)), first, count);
            Array.Fill(mostActivity, all.Sum(), first, count);
            Array.Fill(lower, least, first, count);
            Array.Fill(upper, most, first, count);
        }

        IEnumerable<long> LoadsOn(int center) => routings.StepsOn[center].Select(s => routings.Load[s]);
        Array.ForEach(costs.CountsPlaces ? tight : [], w => Add(w * cells, cells, LoadsOn(w), double.NegativeInfinity, 0));
        Array.ForEach(model.Overloadable, w => Add(TotalRows + w, 1, LoadsOn(w), double.NegativeInfinity, 0));
        Add(WorkRows, model.BalancesWork ? cells : 0, routings.PlanLoad, 0, 0);
        Add(PartRows, AreCellsFree ? 0 : cells, Enumerable.Repeat(1L, routings.PartCount), model.PartsPerCell.Min, model.PartsPerCell.Max);
        return rows;
    }
}
