using CellFormation.Engine.Search;

namespace CellFormation.Engine;

/// <summary>Scores the partitions that a prover arrives at.</summary>
internal sealed class PartitionScorer(Shop shop)
{
    private readonly Dictionary<int, Landscape> landscapes = [];

    public long Work { get; private set; }

    /// <summary>
    /// The better of <paramref name="best"/> and the partition, whose cells are numbered from 0 without gaps and keep the
    /// machine limits. Each allowed number of further cells without machines is tried.
    /// </summary>
    public Solution Offer(Solution best, int[] cellOf)
    {
        int used = cellOf.Max() + 1;
        int enough = shop.MachinesPerCell.Min > 0
            ? used
            : Math.Max(shop.Cells.Min, used + 1 + ((shop.PartCount - 1) / Math.Max(1, shop.PartsPerCell.Max)));
        for (int count = Math.Max(used, shop.Cells.Min); count <= Math.Min(enough, shop.Cells.Max); count++)
        {
            var landscape = landscapes.GetValueOrDefault(count) ?? (landscapes[count] = Landscape.For(shop, count));
            long before = landscape.Work;
            best = Solution.Better(best, landscape.Solve(cellOf, best.Score))!;
            Work += landscape.Work - before + 100;
        }

        return best;
    }
}
