using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Where moves count, a plan's places are a shortest path. With f(i, c) the least cost up to step i in cell c, and g(i) the
/// least over all places: f(i, c) = price(i, c) + min(f(i − 1, c), g(i − 1) + move). A split step always pays the move.
/// </summary>
/// <remarks>
/// A step away from home pays only its share of its visit's exception. That is too little if the visit's other steps are at
/// home, so it is a bound, and branching on the places makes up the rest.
/// </remarks>
internal sealed class ChainPricing(AllocationModel model, Costs costs, int cells) : PlanPricing(model, costs, cells)
{
    private readonly int width = Padded(cells);

    // By step and cell: f, and what is added to it where the step cannot be placed. By step: g, and its cost if split.
    private readonly double[] costTo = new double[model.Routings.StepCount * Padded(cells)];
    private readonly double[] barrier = new double[model.Routings.StepCount * Padded(cells)];
    private readonly double[] leastTo = new double[model.Routings.StepCount];
    private readonly double[] costSplit = new double[model.Routings.StepCount];
    private readonly ulong[] barredFor = new ulong[model.Routings.StepCount];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Price(int plan, ulong wanted, double[] prices, Span<double> byCell)
    {
        // Without exceptions, the path is the same wherever the part is at home.
        for (double path = double.NaN; wanted != 0; wanted &= wanted - 1)
        {
            int cell = BitOperations.TrailingZeroCount(wanted);
            path = double.IsNaN(path) || Costs.CountsExceptions ? ShortestPath(plan, cell, prices) : path;
            byCell[cell] = Fixed[(plan * Cells) + cell] + path;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Choose(int plan, int cell, double[] prices, int[] places, double[] loads)
    {
        if (Costs.CountsExceptions)
        {
            ShortestPath(plan, cell, prices);
        }

        var (center, load, first) = (Routings.Center, Routings.Load, Routings.FirstStep[plan]);
        double move = Costs.Move[Routings.PartOfPlan[plan]];
        for (int s = Routings.FirstStep[plan + 1] - 1, next = Layout.Split; s >= first; s--)
        {
            bool stays = next != Layout.Split && costTo[(s * width) + next] < leastTo[s] + move;
            next = places[s] = stays ? next : BestPlace(s);
            if (next != Layout.Split)
            {
                loads[(center[s] * Cells) + next] += load[s];
            }
        }
    }

    protected override void PreparePlan(int plan, Span<double> row)
    {
        for (int s = Routings.FirstStep[plan]; s < Routings.FirstStep[plan + 1]; s++)
        {
            for (int cell = 0; barredFor[s] != ~Open[s] && cell < width; cell++)
            {
                barrier[(s * width) + cell] = cell < Cells && ((Open[s] >> cell) & 1) != 0 ? 0 : Never;
            }

            barredFor[s] = ~Open[s];
        }
    }

    private static int Padded(int cells) => (cells + 3) / 4 * 4;

    /// <summary>A step is split if that costs no more, since it then takes no hours from others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BestPlace(int step)
    {
        for (int cell = 0; cell < width && leastTo[step] < costSplit[step]; cell += 4)
        {
            var isLeast = Vector256.Equals(Vector256.Create(costTo, (step * width) + cell), Vector256.Create(leastTo[step]));
            if (isLeast.ExtractMostSignificantBits() is > 0 and var lanes)
            {
                return cell + BitOperations.TrailingZeroCount(lanes);
            }
        }

        return Layout.Split;
    }

    /// <summary>Four cells at a time. Lanes past the last cell read other prices, but their barrier hides that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ShortestPath(int plan, int home, double[] prices)
    {
        var (center, loads, exception, open) = (Routings.Center, Routings.Load, Costs.Exception, Open);
        int first = Routings.FirstStep[plan];
        double move = Costs.Move[Routings.PartOfPlan[plan]], least = 0, arriving = 0;
        for (int s = first, end = Routings.FirstStep[plan + 1]; s < end; s++)
        {
            double away = exception[s], load = loads[s];
            costSplit[s] = (open[s] & PartDomain.SplitBit) != 0 ? arriving + away : Never;
            var lowest = Vector256.Create(costSplit[s]);
            for (int cell = 0, at = s * width; cell < width; cell += 4, at += 4)
            {
                var cost = Vector256.Create(arriving);
                cost = s == first ? cost : Vector256.MinNative(cost, Vector256.Create(costTo, at - width));
                var isHome = Vector256.Equals(Vector256<long>.Indices, Vector256.Create((long)home - cell)).AsDouble();
                cost += (Vector256.Create(prices, (center[s] * Cells) + cell) * load) + Vector256.Create(barrier, at)
                    + Vector256.AndNot(Vector256.Create(away), isHome);
                cost.CopyTo(costTo, at);
                lowest = Vector256.MinNative(lowest, cost);
            }

            var half = Vector128.MinNative(lowest.GetLower(), lowest.GetUpper());
            leastTo[s] = least = double.MinNative(half[0], half[1]);
            arriving = least + move;
        }

        return least;
    }
}
