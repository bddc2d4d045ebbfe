using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>Matches the cells of an earlier floor with those of a table of counts, so that the most machines stay.</summary>
internal static class FloorMatching
{
    /// <summary>For each cell of the counts, its cell of the earlier floor, or -1. Pins are kept if they can be.</summary>
    public static int[] Origins(Floor earlier, int[] counts, int cells, bool[] isPinned)
    {
        var staying = Staying(earlier, counts, cells);
        for (int center = 0; center < isPinned.Length; center++)
        {
            foreach (int from in isPinned[center] ? earlier.CellsOf[center] : [])
            {
                for (int to = 0; to < staying.Rows.Length; to++)
                {
                    bool keeps = to < cells && counts[(center * cells) + to] >= earlier.CountIn(from, center);
                    staying.Rows[to][from] -= keeps ? 0 : earlier.MachineCount + 1;
                }
            }
        }

        int[] becomes = Match(staying, earlier.CellCount);
        return [.. Enumerable.Range(0, cells).Select(cell => Array.IndexOf(becomes, cell))];
    }

    /// <summary>How many more machines must change cells before the counts are as far away as the rule asks.</summary>
    public static int Shortfall(DistanceRule rule, int[] counts, int cells)
    {
        var staying = Staying(rule.From, counts, cells);
        double common = 0, mostStaying = 0;
        foreach (var (center, before) in rule.From.CellsOf.Index())
        {
            int now = 0;
            foreach (int count in counts.AsSpan(center * cells, cells))
            {
                now += count;
            }

            common += Math.Min(before.Length, now);
        }

        // Far from the earlier floor, each cell's best partner settles it without a matching.
        foreach (double[] row in staying.Rows)
        {
            mostStaying += row.Max();
        }

        if (common - mostStaying >= rule.Relocations)
        {
            return 0;
        }

        double stay = Match(staying, rule.From.CellCount).Select((to, from) => staying.Rows[to][from]).Sum();
        return (int)Math.Max(0, rule.Relocations - (common - stay));
    }

    /// <summary>By cell now and cell before. Rows past the cells stand for being given up.</summary>
    private static GainTable Staying(Floor earlier, int[] counts, int cells)
    {
        var staying = new GainTable(Math.Max(cells, earlier.CellCount), earlier.CellCount);
        foreach (var (center, before) in earlier.CellsOf.Index())
        {
            // The nth machine of a work centre in one cell stays if the other cell has at least n.
            for (int i = 0, nth = 0; i < before.Length; i++)
            {
                nth = i > 0 && before[i] == before[i - 1] ? nth + 1 : 1;
                for (int to = 0; to < cells; to++)
                {
                    staying.Rows[to][before[i]] += counts[(center * cells) + to] >= nth ? 1 : 0;
                }
            }
        }

        return staying;
    }

    private static int[] Match(GainTable staying, int earlierCells)
    {
        var matching = new Transport(staying, [.. Enumerable.Range(0, earlierCells)], 0, 1);
        matching.Solve();
        return matching.CellOf;
    }
}
