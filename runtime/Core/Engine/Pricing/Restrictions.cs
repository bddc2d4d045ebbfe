namespace CellFormation.Engine.Pricing;

/// <summary>What branching has decided: groups joined into bundles, bundles kept apart, and the number of cells.</summary>
internal sealed class Restrictions
{
    private Restrictions(int[] bundleOf, int[][] apart, Interval cells) => (BundleOf, Apart, Cells) = (bundleOf, apart, cells);

    /// <summary>Each group's bundle, numbered from 0 without gaps.</summary>
    public int[] BundleOf { get; }

    /// <summary>For each bundle, those that may not share its cell.</summary>
    public int[][] Apart { get; }

    public Interval Cells { get; }

    public int BundleCount => Apart.Length;

    public static Restrictions Of(ReducedProblem reduced) =>
        new([.. Enumerable.Range(0, reduced.GroupCount)], reduced.Apart, reduced.Cells);

    public Restrictions WithCells(Interval cells) => new(BundleOf, Apart, cells);

    public Restrictions Separating(int first, int second)
    {
        int[][] apart = [.. Apart];
        (apart[first], apart[second]) = ([.. Apart[first], second], [.. Apart[second], first]);
        return new(BundleOf, apart, Cells);
    }

    public Restrictions Joining(int first, int second)
    {
        var (kept, gone) = (Math.Min(first, second), Math.Max(first, second));
        int Renumber(int bundle) => bundle == gone ? kept : bundle > gone ? bundle - 1 : bundle;

        var apart = new int[BundleCount - 1][];
        for (int bundle = 0; bundle < apart.Length; bundle++)
        {
            int[] rivals = bundle == kept ? [.. Apart[kept].Union(Apart[gone])] : Apart[bundle < gone ? bundle : bundle + 1];
            apart[bundle] = Array.ConvertAll(rivals, Renumber);
        }

        return new(Array.ConvertAll(BundleOf, Renumber), apart, Cells);
    }

    /// <summary>The bundles that a set of groups touches.</summary>
    public bool[] BundlesOf(BitSet groups)
    {
        var touched = new bool[BundleCount];
        for (int group = 0; group < BundleOf.Length; group++)
        {
            touched[BundleOf[group]] |= groups[group];
        }

        return touched;
    }

    public bool Allows(BitSet groups)
    {
        bool[] touched = BundlesOf(groups);
        for (int group = 0; group < BundleOf.Length; group++)
        {
            if (touched[BundleOf[group]] && (!groups[group] || Clashes(BundleOf[group], touched)))
            {
                return false;
            }
        }

        return true;
    }

    public bool Clashes(int bundle, bool[] chosen)
    {
        foreach (int rival in Apart[bundle])
        {
            if (chosen[rival])
            {
                return true;
            }
        }

        return false;
    }
}
