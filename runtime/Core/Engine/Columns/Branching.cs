using CellFormation.Engine.Pricing;

namespace CellFormation.Engine.Columns;

/// <summary>Splits a node in two, on the number of cells or on whether two bundles share a cell (Ryan and Foster).</summary>
internal sealed class Branching
{
    private readonly ReducedProblem reduced;
    private readonly Restrictions restrictions;
    private readonly int[] sizes;
    private readonly double[] importance;
    private readonly double[,] shared;
    private readonly double cellCount;

    public Branching(ReducedProblem reduced, Restrictions restrictions, List<(Column Column, double Share)> solution)
    {
        (this.reduced, this.restrictions) = (reduced, restrictions);
        int count = restrictions.BundleCount;
        (sizes, importance, shared) = (new int[count], new double[count], new double[count, count]);
        for (int group = 0; group < reduced.GroupCount; group++)
        {
            sizes[restrictions.BundleOf[group]] += reduced.Sizes[group];
            importance[restrictions.BundleOf[group]] += 1 + reduced.LoadOf(group);
        }

        foreach (var (column, share) in solution)
        {
            bool[] has = restrictions.BundlesOf(column.Groups);
            cellCount += share;
            for (int a = 0; a < count; a++)
            {
                for (int b = 0; has[a] && b < a; b++)
                {
                    shared[a, b] += has[b] ? share : 0;
                }
            }
        }
    }

    /// <summary>
    /// Each group's cell, if bundles that mostly share a cell in the master are joined; null if that breaks a limit.
    /// </summary>
    public int[]? Rounded()
    {
        var sets = new DisjointSets(sizes.Length);
        for (int a = 0; a < sizes.Length; a++)
        {
            for (int b = 0; b < a; b++)
            {
                if (shared[a, b] > 0.51 && MayJoin(a, b))
                {
                    sets.Join(a, b);
                }
            }
        }

        int[] labels = sets.Labels(), cellOf = Array.ConvertAll(restrictions.BundleOf, bundle => labels[bundle]);
        return reduced.Admits(cellOf) ? cellOf : null;
    }

    /// <summary>
    /// The likelier child is last. There are none once every pair is decided: then the rounded partition is the only one.
    /// </summary>
    public Restrictions[] Children()
    {
        var (first, second, bestMerit) = (-1, -1, -1.0);
        for (int a = 0; a < sizes.Length; a++)
        {
            for (int b = 0; b < a; b++)
            {
                double doubt = Math.Max(0, Math.Min(shared[a, b], 1 - shared[a, b]));
                double merit = (doubt < 1e-4 ? 1e-9 * shared[a, b] : doubt) * Math.Sqrt(importance[a] * importance[b]);
                if (merit > bestMerit && MayJoin(a, b))
                {
                    (first, second, bestMerit) = (a, b, merit);
                }
            }
        }

        var cells = restrictions.Cells;
        int fewer = (int)Math.Floor(cellCount);
        bool isSettled = first < 0 || Math.Abs(shared[first, second] - 0.5) > 0.499;
        if (first >= 0 && isSettled && fewer >= cells.Min && fewer < cells.Max && Math.Abs(cellCount - fewer - 0.5) < 0.499)
        {
            return [restrictions.WithCells(cells with { Min = fewer + 1 }), restrictions.WithCells(cells with { Max = fewer })];
        }

        return first < 0 ? []
            : shared[first, second] > 0.3 ? [restrictions.Separating(first, second), restrictions.Joining(first, second)]
            : [restrictions.Joining(first, second), restrictions.Separating(first, second)];
    }

    private bool MayJoin(int a, int b) =>
        sizes[a] + sizes[b] <= reduced.MachinesPerCell.Max && !restrictions.Apart[a].Contains(b);
}
