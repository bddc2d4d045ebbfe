using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Fits a floor to families that stay as they are. The machines of a work centre in a cell are worth what its family's steps
/// there would cost elsewhere, times the share of their load that fits. That takes no look at any part, so the moves are quick.
/// </summary>
internal sealed class FloorFitting(AllocationModel model, FloorState floor)
{
    private readonly double[] worth = new double[floor.Counts.Length];
    private readonly double[] load = new double[floor.Counts.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Costs costs, Candidate families, SplitMix64 random, CancellationToken stop)
    {
        var routings = model.Routings;
        foreach (var (part, plan) in families.PlanOf.Index())
        {
            for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
            {
                int at = (routings.Center[s] * floor.Cells) + families.CellOf[part];
                worth[at] += costs.OfLosing(s) + costs.Void;
                load[at] += routings.Load[s];
            }
        }

        // Each part of the family that does not use the work centre is a void.
        int[] partsIn = [.. Enumerable.Range(0, floor.Cells).Select(cell => families.CellOf.AsSpan().Count(cell))];
        for (int at = 0; at < worth.Length; at++)
        {
            worth[at] -= (double)costs.Void * partsIn[at % floor.Cells];
        }

        var moves = new FloorMoves(model, floor, random);
        long count = Math.Min(Tuning.MostFittingMoves, (long)Tuning.FittingSweeps * floor.Sizes.Sum() * floor.Cells);
        double hot = Tuning.FittingHeat * worth.Sum(Math.Abs) / floor.Sizes.Sum(), floorCost = floor.CostUnder(costs);
        for (long left = count; left > 0 && !stop.IsCancellationRequested; left--)
        {
            if (!moves.Propose(moves.AnyCenter(), random.Below(floor.Cells)))
            {
                continue;
            }

            double cooled = (double)left / count, changed = floor.CostUnder(costs);
            double allowance = -hot * cooled * cooled * Math.Log(random.Fraction());
            if (changed - floorCost - Gain(moves.Made) <= allowance && floor.Violation() == 0)
            {
                floorCost = changed;
                continue;
            }

            moves.TakeBack();
        }
    }

    /// <summary>Of transfers that the floor has just made. It is rough where two of them touch the same count.</summary>
    private double Gain(List<Transfer> transfers)
    {
        double gain = 0;
        foreach (var (center, from, to) in transfers)
        {
            gain += from == Transfer.Dealer ? 0 : WorthOf(center, from, 0) - WorthOf(center, from, 1);
            gain += to == Transfer.Dealer ? 0 : WorthOf(center, to, 0) - WorthOf(center, to, -1);
        }

        return gain;
    }

    private double WorthOf(int center, int cell, int more)
    {
        int at = (center * floor.Cells) + cell, count = floor.Counts[at] + more;
        double fitting = count <= 0 ? 0 : Math.Min(1, (model.Seconds(center, count) + 1) / (load[at] + 1));
        return worth[at] * (worth[at] < 0 ? Math.Ceiling(fitting) : fitting);
    }
}
