namespace CellFormation.Engine.Pairs;

/// <summary>What a node's fractional x suggests: a pair to branch on, and a partition to try.</summary>
internal static class PairBranching
{
    /// <summary>Even a pair with a whole x counts as this doubtful, so that there is a choice while any pair is open.</summary>
    private const double LeastDoubt = 1e-3;

    /// <summary>
    /// The x above which rounding joins a pair. Many rest at one half, and joining those would chain the cells.
    /// </summary>
    private const double MostlyTogether = 0.55;

    /// <summary>
    /// The open pair that is most in doubt, weighed by all the doubt around its two bundles; -1 if none is open.
    /// </summary>
    public static int Choose(PairModel model, PairFixings fixings, double[] values)
    {
        double Doubt(int pair) => LeastDoubt + Math.Min(values[pair], 1 - values[pair]);

        int[] bundleOf = fixings.Bundles();
        var stakes = new double[bundleOf.Length];
        for (int a = 0, pair = 0; a < bundleOf.Length; a++)
        {
            for (int b = 0; b < a; b++, pair++)
            {
                stakes[bundleOf[a]] += model.Stakes[pair] * Doubt(pair);
                stakes[bundleOf[b]] += model.Stakes[pair] * Doubt(pair);
            }
        }

        int chosen = -1;
        double highest = 0;
        for (int a = 0, pair = 0; a < bundleOf.Length; a++)
        {
            for (int b = 0; b < a; b++, pair++)
            {
                double merit = Doubt(pair) * Math.Sqrt(stakes[bundleOf[a]] * stakes[bundleOf[b]]);
                if (fixings[pair] == Fixing.Open && (chosen < 0 || merit > highest))
                {
                    (chosen, highest) = (pair, merit);
                }
            }
        }

        return chosen;
    }

    /// <summary>Each group's cell, if the pairs that are mostly together are joined; null if that breaks a limit.</summary>
    public static int[]? Round(ReducedProblem reduced, PairFixings fixings, double[] values)
    {
        var sets = new DisjointSets(reduced.GroupCount);
        for (int a = 0, pair = 0; a < reduced.GroupCount; a++)
        {
            for (int b = 0; b < a; b++, pair++)
            {
                if (fixings[pair] == Fixing.Together || (fixings[pair] == Fixing.Open && values[pair] > MostlyTogether))
                {
                    sets.Join(a, b);
                }
            }
        }

        int[] cellOf = sets.Labels();
        return reduced.Admits(cellOf) ? cellOf : null;
    }
}
