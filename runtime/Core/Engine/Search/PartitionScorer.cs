namespace CellFormation.Engine.Search;

/// <summary>Scores the partitions that a prover arrives at.</summary>
internal sealed class PartitionScorer(ReducedProblem reduced)
{
    private readonly Dictionary<int, SearchState> states = [];

    public long Work { get; private set; }

    /// <summary>
    /// The better of <paramref name="best"/> and the partition, whose cells are numbered from 0 without gaps and keep the
    /// machine limits. Each allowed number of further cells without machines is tried.
    /// </summary>
    public Solution Offer(Solution best, int[] cellOf)
    {
        int used = cellOf.Max() + 1;
        int enough = reduced.MachinesPerCell.Min > 0
            ? used
            : Math.Max(reduced.Cells.Min, used + 1 + ((reduced.PartCount - 1) / Math.Max(1, reduced.PartsPerCell.Max)));
        for (int count = Math.Max(used, reduced.Cells.Min); count <= Math.Min(enough, reduced.Cells.Max); count++)
        {
            var state = states.GetValueOrDefault(count) ?? (states[count] = SearchState.For(reduced, count));
            long before = state.Work;
            best = Solution.Better(best, state.Solve(cellOf, best.Score))!;
            Work += state.Work - before + 100;
        }

        return best;
    }
}
