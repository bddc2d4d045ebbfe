using System.Runtime.CompilerServices;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>Where moves do not count, each step by itself either pays for its hours in its part's cell, or is an exception.</summary>
internal sealed class VisitPricing : PlanPricing
{
    // The steps on work centres whose hours can bind, plan by plan. Only they depend on the prices.
    private readonly int[] tight;
    private readonly int[] firstTight;

    public VisitPricing(AllocationModel model, Costs costs, int cells)
        : base(model, costs, cells)
    {
        tight = [.. Enumerable.Range(0, Routings.StepCount).Where(s => model.IsTight(Routings.Center[s]))];
        firstTight = Array.ConvertAll(Routings.FirstStep, step => Array.BinarySearch(tight, step) is var i && i < 0 ? ~i : i);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Price(int plan, double[] prices, Span<double> byCell)
    {
        var row = Fixed.AsSpan(plan * Cells, byCell.Length);
        for (int cell = 0; cell < row.Length; cell++)
        {
            byCell[cell] = row[cell];
        }

        for (int i = firstTight[plan]; i < firstTight[plan + 1]; i++)
        {
            int s = tight[i];
            var (open, load, away) = (Open[s], (double)Routings.Load[s], CostAway(s));
            var own = prices.AsSpan(Routings.Center[s] * Cells, byCell.Length);
            for (int cell = 0; cell < own.Length; cell++)
            {
                byCell[cell] += double.MinNative(own[cell] * load * ((open >> cell) & 1), away);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Choose(int plan, int cell, double[] prices, int[] places, double[] loads)
    {
        for (int s = Routings.FirstStep[plan]; s < Routings.FirstStep[plan + 1]; s++)
        {
            int at = (Routings.Center[s] * Cells) + cell;
            bool isHome = ((Open[s] >> cell) & 1) != 0 && prices[at] * Routings.Load[s] < CostAway(s);
            places[s] = isHome ? cell : Layout.Split;
            loads[at] += isHome ? Routings.Load[s] : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void PreparePlan(int plan, Span<double> row)
    {
        ulong all = (1UL << Cells) - 1;
        for (int s = Routings.FirstStep[plan]; s < Routings.FirstStep[plan + 1]; s++)
        {
            AddTo(row, all & ~Open[s], CostAway(s));
        }
    }

    private double CostAway(int step) => (Open[step] & PartDomain.SplitBit) != 0 ? Costs.Exception[step] : Never;
}
