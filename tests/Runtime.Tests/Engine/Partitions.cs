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
        var (scorer, none) = (new PartitionScorer(reduced), new Solution([], 0, reduced.LinearGains is null ? new(-1) : new(-1L << 60)));
        IEnumerable<int[]> Extend(int[] begun) => begun.Length == reduced.GroupCount ? [begun]
            : Enumerable.Range(0, Math.Min(reduced.Cells.Max, begun.Max() + 2)).SelectMany(cell => Extend([.. begun, cell]));

        Solution Score(int[] cellOf) => scorer.Offer(reduced.LinearGains is null ? none with { Score = new(0) } : none, cellOf);
        return [.. Extend([0]).Where(reduced.Admits).Select(Score).Where(solution => solution.CellCount > 0)];
    }
}
