using CellFormation.Placement;

namespace CellFormation.Engine.Search;

/// <summary>The machine groups in a fixed number of cells, with a total gain that is kept up to date as they move.</summary>
internal abstract class SearchState(ReducedProblem reduced, int cellCount)
{
    public int[] CellOf { get; } = new int[reduced.GroupCount];

    /// <summary>The number of machines in each cell.</summary>
    public int[] Load { get; } = new int[cellCount];

    public double Total { get; protected set; }

    /// <summary>
    /// A count of the steps taken so far, each of about a nanosecond. Unlike a clock it is the same in every run.
    /// </summary>
    public long Work { get; protected set; }

    protected ReducedProblem Reduced => reduced;

    public static SearchState For(ReducedProblem reduced, int cellCount) =>
        reduced.CountsLinks ? new LinkState(reduced, cellCount) : new GainState(reduced, cellCount);

    public void Reset(int[] cellOf, Gains gains)
    {
        cellOf.CopyTo(CellOf, 0);
        Array.Clear(Load);
        for (int group = 0; group < cellOf.Length; group++)
        {
            Load[cellOf[group]] += reduced.Sizes[group];
        }

        Total = Rebuild(gains);
    }

    /// <summary>Scores a partition exactly. A <paramref name="guess"/> near its score saves steps for efficacy.</summary>
    public virtual Solution Solve(int[] cellOf, Score guess)
    {
        Reset(cellOf, reduced.ToBeat(guess).Gains);
        return new([.. cellOf], Load.Length, new((long)Total));
    }

    /// <summary>
    /// Moves a group to a cell, and a <paramref name="partner"/> from there back unless that is -1. The change stays only
    /// if the total is then at least <paramref name="threshold"/>.
    /// </summary>
    public bool Try(int group, int to, int partner, double threshold)
    {
        int from = CellOf[group];
        Exchange(group, to, partner, from);
        if (Judge(group, partner, from, to, threshold) is var total && total >= threshold)
        {
            Total = total;
            return true;
        }

        Exchange(group, from, partner, to);
        return false;
    }

    /// <summary>Computes everything afresh from <see cref="CellOf"/>, and returns the total.</summary>
    protected abstract double Rebuild(Gains gains);

    protected abstract void Shift(int group, int from, int to);

    /// <summary>
    /// Returns the total after a change, and commits to it. Below the threshold it commits nothing, and any lower value will do.
    /// </summary>
    protected abstract double Judge(int group, int partner, int from, int to, double threshold);

    private void Exchange(int group, int to, int partner, int back)
    {
        Move(group, to);
        if (partner >= 0)
        {
            Move(partner, back);
        }
    }

    private void Move(int group, int to)
    {
        int from = CellOf[group];
        Shift(group, from, to);
        CellOf[group] = to;
        Load[from] -= reduced.Sizes[group];
        Load[to] += reduced.Sizes[group];
    }
}
