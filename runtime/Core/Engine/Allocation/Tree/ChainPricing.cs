using System.Numerics;
using System.Runtime.CompilerServices;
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
    private readonly double[] costTo = new double[model.Routings.StepCount * cells];
    private readonly double[] leastTo = new double[model.Routings.StepCount];
    private readonly int[] bestPlace = new int[model.Routings.StepCount];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Price(int plan, double[] prices, Span<double> byCell)
    {
        double path = 0;
        for (int cell = 0; cell < byCell.Length; cell++)
        {
            // Without exceptions, the path is the same wherever the part is at home.
            path = cell == 0 || Costs.CountsExceptions ? ShortestPath(plan, cell, prices) : path;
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

        double move = Costs.Move[Routings.PartOfPlan[plan]];
        for (int s = Routings.FirstStep[plan + 1] - 1, next = Layout.Split; s >= Routings.FirstStep[plan]; s--)
        {
            bool stays = next != Layout.Split && ((Open[s] >> next) & 1) != 0 && costTo[(s * Cells) + next] < leastTo[s] + move;
            next = places[s] = stays ? next : bestPlace[s];
            if (next != Layout.Split)
            {
                loads[(Routings.Center[s] * Cells) + next] += Routings.Load[s];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ShortestPath(int plan, int home, double[] prices)
    {
        double move = Costs.Move[Routings.PartOfPlan[plan]], least = 0, arriving = 0;
        ulong before = 0;
        for (int s = Routings.FirstStep[plan]; s < Routings.FirstStep[plan + 1]; s++)
        {
            var (open, away, load) = (Open[s] & ~PartDomain.SplitBit, (double)Costs.Exception[s], (double)Routings.Load[s]);
            int place = Layout.Split, row = Routings.Center[s] * Cells;
            least = open != Open[s] ? arriving + away : Never;
            for (ulong left = open; left != 0; left &= left - 1)
            {
                int cell = BitOperations.TrailingZeroCount(left);
                double cost = ((before >> cell) & 1) != 0 ? double.MinNative(arriving, costTo[((s - 1) * Cells) + cell]) : arriving;
                cost += (prices[row + cell] * load) + (cell == home ? 0 : away);
                costTo[(s * Cells) + cell] = cost;
                place = cost < least ? cell : place;
                least = double.MinNative(least, cost);
            }

            (leastTo[s], bestPlace[s], before, arriving) = (least, place, open, least + move);
        }

        return least;
    }
}
