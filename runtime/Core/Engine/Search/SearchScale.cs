namespace CellFormation.Engine.Search;

/// <summary>
/// What a sweep costs on one problem, and how large a move's effect is. They set the lengths and temperatures of runs.
/// </summary>
internal sealed class SearchScale
{
    private readonly ReducedProblem reduced;
    private readonly double[] spreads;
    private readonly int used;
    private readonly long uses;

    public SearchScale(ReducedProblem reduced)
    {
        this.reduced = reduced;

        // A move shifts each of a group's parts by one hit, so its effect is about the root of the sum of their squares.
        spreads = new double[reduced.GroupCount];
        foreach (var kind in reduced.Classes)
        {
            foreach (var use in kind.Routes[0].Groups)
            {
                spreads[use.Index] += (double)kind.Weight * kind.Weight * kind.Copies;
            }
        }

        int unused = 0;
        for (int group = 0; group < spreads.Length; group++)
        {
            spreads[group] = Math.Sqrt(spreads[group]);
            TypicalSpread += spreads[group];
            unused += spreads[group] == 0 ? 1 : 0;
            uses += reduced.RoutesOf[group].Length;
        }

        used = spreads.Length - unused;
        TypicalSpread = used == 0 ? 1 : TypicalSpread / used;
    }

    /// <summary>The effect of moving an average group, in hits.</summary>
    public double TypicalSpread { get; }

    /// <summary>The same for a group that few parts use. A run must get cold enough to settle those too.</summary>
    public double LightSpread =>
        used == 0 ? 1 : Selection.Largest((double[])spreads.Clone(), used - 1 - (int)(Tuning.Search.LightShare * used));

    /// <summary>The work of trying every group in a few cells, in <see cref="ExactAnnealing"/>.</summary>
    public long ExactSweep(int cells) => reduced.IgnoresVoids
        ? (400L * reduced.GroupCount) + (4 * uses * (12 + cells))
        : reduced.GroupCount * (400 + ((cells + 2L) * reduced.Classes.Length));

    /// <summary>The work of a sweep on a move table, with the moves that it typically makes.</summary>
    public long TableSweep(int cells) => (reduced.GroupCount * (50L + (2 * cells)))
        + (reduced.IsGraph || reduced.CountsLinks ? uses / 3 : 2 * reduced.PairsOnRoutes);
}
