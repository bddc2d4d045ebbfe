using CellFormation.Engine;
using CellFormation.Engine.Reductions;
using CellFormation.Engine.Search;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

internal static class Partitions
{
    /// <summary>The problem as the engine sees it, or null if it has no layout.</summary>
    public static ReducedProblem Reduce(Problem problem) =>
        CellCounts.AllowAny(problem) && Array.TrueForAll(problem.AllowedPlans(), plans => plans.Length > 0)
            && new Reduction(problem).Reduced is var reduced && Feasibility.FindAny(reduced, default) is not null
            ? reduced
            : null;

    /// <summary>Every partition of the groups that keeps the limits and rules, with its score.</summary>
    public static List<Solution> Of(ReducedProblem reduced)
    {
        // With efficacy, a partition that has none at all is left out.
        var scorer = new PartitionScorer(reduced);
        var none = new Solution([], 0, new(reduced.LinearGains is null ? 0 : -1L << 60));
        IEnumerable<int[]> Extend(int[] begun) => begun.Length == reduced.GroupCount ? [begun]
            : Enumerable.Range(0, Math.Min(reduced.Cells.Max, begun.Max() + 2)).SelectMany(cell => Extend([.. begun, cell]));

        return [.. Extend([0]).Where(reduced.Admits).Select(cellOf => scorer.Offer(none, cellOf)).Where(one => one != none)];
    }
}
