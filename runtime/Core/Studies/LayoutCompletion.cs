using CellFormation.Evaluation;
using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>
/// Adds the parts to a <c>layout</c> block, which places machines only and may break any limit. The parts obey every limit
/// and rule that they can, so that the block is judged on the same terms as a solver's layout.
/// </summary>
internal static class LayoutCompletion
{
    /// <summary>The block's cells keep their numbers. Any cells without machines come after them.</summary>
    public static Layout Complete(Problem problem, NamedLayout block)
    {
        problem = WithAPlanForEveryPart(problem);
        int named = block.CellNames.Length;
        Layout? best = null;
        double bestCost = double.PositiveInfinity;
        foreach (int count in CellCountsFor(problem, named))
        {
            var layout = PartPlacement.Best(problem, block.MachineCells, count);
            double cost = Evaluator.Measure(problem, layout).CostUnder(problem.Objective) ?? 0;

            // The cost is convex in the number of cells without machines, so once it stops falling it never falls again.
            if (cost >= bestCost)
            {
                break;
            }

            (best, bestCost) = (layout, cost);
        }

        return WithoutGaps(best ?? PartPlacement.Best(WithRoomForEveryPart(problem, named), block.MachineCells, named), named);
    }

    /// <summary>A block cannot name a cell without machines, so it gets those that <c>machines per cell 0..</c> allows.</summary>
    private static IEnumerable<int> CellCountsFor(Problem problem, int named)
    {
        var (fewest, most) = CellCounts.Useful(problem);
        (fewest, most) = problem.MachinesPerCell.Min == 0 && Math.Max(named, fewest) <= most
            ? (Math.Max(named, fewest), most)
            : (named, named);
        return Enumerable.Range(fewest, most - fewest + 1).Where(count => PartPlacement.Fits(problem, count));
    }

    private static Problem WithAPlanForEveryPart(Problem problem)
    {
        int[][] allowed = problem.AllowedPlans();
        return problem with { Rules = problem.Rules.RemoveAll(rule => rule is PlanRule plan && allowed[plan.Part].Length == 0) };
    }

    private static Problem WithRoomForEveryPart(Problem problem, int cells) => problem with
    {
        PartsPerCell = (long)cells * problem.PartsPerCell.Min > problem.PartCount
            ? problem.PartsPerCell with { Min = 0 }
            : problem.PartsPerCell with { Max = null },
    };

    private static Layout WithoutGaps(Layout layout, int named)
    {
        var numbers = Enumerable.Range(0, named).Union(layout.PartCells).Index().ToDictionary(c => c.Item, c => c.Index);
        return layout with { PartCells = [.. layout.PartCells.Select(cell => numbers[cell])] };
    }
}
