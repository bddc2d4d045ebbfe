using CellFormation.Engine.Allocation;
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
    /// <summary>Beyond this many parts, placing them on work centres takes too long to try every number of cells.</summary>
    private const int ManyParts = 200;

    /// <summary>The block's cells keep their numbers. Any cells without machines come after them.</summary>
    /// <param name="problem">The objective, and the limits and rules on the parts.</param>
    /// <param name="block">The machines.</param>
    /// <param name="known">A layout on the block's floor and under its numbers, which the result is to match or beat.</param>
    public static Layout Complete(Problem problem, NamedLayout block, Layout? known = null)
    {
        var forParts = ForPartsOnly(WithAPlanForEveryPart(problem)) with { Start = known };
        bool isPartition = Needs.IsPartition(forParts);
        Layout Place(Problem limits, int cells) =>
            isPartition ? PartPlacement.Best(limits, block.MachineCells, cells) : GivenFloor.Complete(limits, block.Floor, cells);

        int named = block.CellNames.Length;
        Layout? best = null;
        var bestRank = (BreaksLimit: true, Cost: double.PositiveInfinity);
        int[] counts = [.. CellCountsFor(problem, named)];
        foreach (int count in isPartition || problem.PartCount <= ManyParts ? counts : Extremes(problem, counts))
        {
            var layout = Place(forParts, count);
            var rank = (
                BreaksLimit: !isPartition && Compliance.Check(forParts, layout).Count > 0,
                Cost: Evaluator.Measure(problem, layout).CostUnder(problem.Objective) ?? 0);

            // The cost is convex in the number of cells without machines, so once it stops falling it never falls again.
            bool isBetter = rank.BreaksLimit == bestRank.BreaksLimit ? rank.Cost < bestRank.Cost : bestRank.BreaksLimit;
            if (!isBetter && (!bestRank.BreaksLimit || count * problem.WorkPerCell.Max >= 1))
            {
                break;
            }

            (best, bestRank) = isBetter ? (layout, rank) : (best, bestRank);
        }

        return WithoutGaps(best ?? Place(WithRoomForEveryPart(forParts, named), named), named);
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

    /// <summary>The fewest cells that can take the work, and if voids count, enough more to take every part.</summary>
    private static IEnumerable<int> Extremes(Problem problem, int[] counts)
    {
        var (share, parts) = (problem.WorkPerCell, problem.PartCount);
        int[] balanced = Array.FindAll(counts, count => count * share.Max >= 1 && count * share.Min <= 1);
        if (balanced.Length == 0 || !problem.Objective.Counts(Measure.Voids))
        {
            return balanced.Concat(counts).Take(1);
        }

        int more = (int)Math.Ceiling(Math.Max(1 / share.Max, (decimal)parts / problem.PartsPerCell.MaxOf(parts)));
        return new[] { balanced[0], balanced[Math.Min(more, balanced.Length - 1)] }.Distinct();
    }

    /// <summary>The machines are placed, so nothing that limits them or that they cost is of concern.</summary>
    private static Problem ForPartsOnly(Problem problem) => problem with
    {
        Cells = CountRange.AtLeastOne,
        MachinesPerCell = new(0, null),
        Rules = problem.Rules.RemoveAll(rule => rule is not PlanRule),
        Instance = problem.Instance with
        {
            WorkCenters = [.. problem.Instance.WorkCenters.Select(center => center with { Price = null })],
        },
        Baseline = null,
        RelocationLimit = null,
        KnownBound = null,
        Gap = 0,
    };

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
