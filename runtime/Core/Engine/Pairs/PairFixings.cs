namespace CellFormation.Engine.Pairs;

internal enum Fixing : byte
{
    Open,
    Together,
    Apart,
}

/// <summary>What rules, branching and reduced profits have decided about each pair of groups.</summary>
internal sealed class PairFixings
{
    private readonly ReducedProblem reduced;
    private readonly Fixing[] fixings;

    private PairFixings(ReducedProblem reduced, Fixing[] fixings) => (this.reduced, this.fixings) = (reduced, fixings);

    public Fixing this[int pair]
    {
        get => fixings[pair];
        set => fixings[pair] = value;
    }

    public bool HasOpenPairs => Array.IndexOf(fixings, Fixing.Open, 0, Pair.CountAmong(reduced.GroupCount)) >= 0;

    public static PairFixings Of(PairModel model)
    {
        var (reduced, fixings) = (model.Reduced, new Fixing[model.Profits.Length]);
        for (int group = 0; group < reduced.GroupCount; group++)
        {
            Array.ForEach(reduced.Apart[group], rival => fixings[Pair.Of(group, rival)] = Fixing.Apart);
        }

        return new(reduced, fixings);
    }

    public PairFixings Copy() => new(reduced, [.. fixings]);

    /// <summary>Each group's bundle: the groups that are fixed together with it. They are numbered from 0 without gaps.</summary>
    public int[] Bundles()
    {
        var sets = new DisjointSets(reduced.GroupCount);
        for (int a = 0, pair = 0; a < reduced.GroupCount; a++)
        {
            for (int b = 0; b < a; b++, pair++)
            {
                if (fixings[pair] == Fixing.Together)
                {
                    sets.Join(a, b);
                }
            }
        }

        return sets.Labels();
    }

    /// <summary>
    /// Fixes what follows: a bundle is together throughout, and two bundles are apart throughout if any of their groups are,
    /// or if no cell holds both. Returns false if no layout is left.
    /// </summary>
    public bool Propagate()
    {
        int[] bundleOf = Bundles(), sizes = new int[bundleOf.Max() + 1];
        var areApart = new bool[Pair.CountAmong(sizes.Length)];
        for (int a = 0, pair = 0; a < bundleOf.Length; a++)
        {
            sizes[bundleOf[a]] += reduced.Sizes[a];
            for (int b = 0; b < a; b++, pair++)
            {
                if (fixings[pair] == Fixing.Apart)
                {
                    if (bundleOf[a] == bundleOf[b])
                    {
                        return false;
                    }

                    areApart[Pair.Of(bundleOf[a], bundleOf[b])] = true;
                }
            }
        }

        int largest = reduced.PossibleCellSizes.Max;
        for (int a = 0, pair = 0; a < bundleOf.Length; a++)
        {
            for (int b = 0; b < a; b++, pair++)
            {
                var (first, second) = (bundleOf[a], bundleOf[b]);
                fixings[pair] = first == second ? Fixing.Together
                    : areApart[Pair.Of(first, second)] || sizes[first] + sizes[second] > largest ? Fixing.Apart
                    : Fixing.Open;
            }
        }

        return sizes.Max() <= largest;
    }
}
