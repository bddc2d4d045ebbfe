using System.Numerics;
using System.Runtime.CompilerServices;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>Where moves do not count, each step either pays for its hours in its part's cell, or is an exception.</summary>
internal sealed class VisitPricing : PlanPricing
{
    // The steps on work centres whose hours can bind, plan by plan. Only they depend on the prices.
    private readonly TightStep[] tight;
    private readonly int[] firstTight;

    public VisitPricing(AllocationModel model, Costs costs, int cells)
        : base(model, costs, cells)
    {
        int[] steps = [.. Enumerable.Range(0, Routings.StepCount).Where(s => model.IsTight(Routings.Center[s]))];
        tight = Array.ConvertAll(steps, s => new TightStep(s, Routings.Center[s] * cells, Routings.Load[s], 0, 0));
        firstTight = Array.ConvertAll(Routings.FirstStep, step => Array.BinarySearch(steps, step) is var i && i < 0 ? ~i : i);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Price(int plan, ulong wanted, double[] prices, Span<double> byCell)
    {
        var steps = tight.AsSpan(firstTight[plan], firstTight[plan + 1] - firstTight[plan]);
        var row = Fixed.AsSpan(plan * byCell.Length, byCell.Length);
        for (; wanted != 0; wanted &= wanted - 1)
        {
            int cell = BitOperations.TrailingZeroCount(wanted);
            double cost = row[cell];
            foreach (ref var step in steps)
            {
                cost += double.MinNative(prices[step.Row + cell] * (step.Load & -(long)((step.Open >> cell) & 1)), step.Away);
            }

            byCell[cell] = cost;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Choose(int plan, int cell, double[] prices, int[] places, double[] loads)
    {
        var open = Open;
        for (int s = Routings.FirstStep[plan], end = Routings.FirstStep[plan + 1]; s < end; s++)
        {
            places[s] = ((open[s] >> cell) & 1) != 0 ? cell : Layout.Split;
        }

        foreach (ref var step in tight.AsSpan(firstTight[plan], firstTight[plan + 1] - firstTight[plan]))
        {
            bool isHome = places[step.Index] == cell && prices[step.Row + cell] * step.Load < step.Away;
            places[step.Index] = isHome ? cell : Layout.Split;
            loads[step.Row + cell] += isHome ? step.Load : 0;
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

        foreach (ref var step in tight.AsSpan(firstTight[plan], firstTight[plan + 1] - firstTight[plan]))
        {
            step = step with { Open = Open[step.Index], Away = CostAway(step.Index) };
        }
    }

    private double CostAway(int step) => (Open[step] & PartDomain.SplitBit) != 0 ? Costs.Exception[step] : Never;

    /// <summary>All that pricing needs of a step, side by side in memory. Row is where its work centre's prices start.</summary>
    private readonly record struct TightStep(int Index, int Row, long Load, ulong Open, double Away);
}
