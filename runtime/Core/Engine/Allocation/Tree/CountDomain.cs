namespace CellFormation.Engine.Allocation;

/// <summary>
/// The range that a node leaves for each count: of a work centre in a cell, and of a work centre in all. The totals stand
/// after the others, so that branching can treat both alike.
/// </summary>
internal sealed class CountDomain
{
    private CountDomain(Frame frame, short[] min, short[] max) => (Frame, Min, Max) = (frame, min, max);

    public Frame Frame { get; }

    public short[] Min { get; }

    public short[] Max { get; }

    public static CountDomain Root(AllocationModel model, Frame frame)
    {
        int cells = frame.Cells, length = model.Centers * (cells + 1);
        var root = new CountDomain(frame, new short[length], new short[length]);
        for (int w = 0; w < model.Centers; w++)
        {
            (root.Min[root.TotalOf(w)], root.Max[root.TotalOf(w)]) = ((short)model.Fewest[w], (short)model.Most[w]);
            for (int at = w * cells; at < (w + 1) * cells; at++)
            {
                root.Min[at] = (short)(model.Rules.IsPinned[w] ? frame.Home[at] : 0);
                root.Max[at] = (short)model.MostInCell[w];
            }
        }

        return root;
    }

    /// <summary>The domain that holds only these counts.</summary>
    public static CountDomain Exactly(Frame frame, int[] counts)
    {
        short[] all = [.. counts.Concat(counts.Chunk(frame.Cells).Select(row => row.Sum())).Select(count => (short)count)];
        return new(frame, all, [.. all]);
    }

    public int TotalOf(int center) => Frame.Home.Length + center;

    public bool IsOpen(int at) => Min[at] < Max[at];

    /// <summary>Whether it is still open if the cell has the work centre at all.</summary>
    public bool IsPresenceOpen(int at) => Min[at] == 0 && Max[at] > 0;

    /// <summary>Whether every work centre may still be in every cell where a wider domain allows it.</summary>
    public bool MayHaveAllOf(CountDomain wider)
    {
        for (int at = 0; at < Max.Length; at++)
        {
            if (Max[at] == 0 && wider.Max[at] > 0)
            {
                return false;
            }
        }

        return true;
    }

    public int[] LowestCounts() => Array.ConvertAll(Min[..Frame.Home.Length], count => (int)count);

    public CountDomain Copy() => new(Frame, (short[])Min.Clone(), (short[])Max.Clone());

    /// <summary>Whether two cells could trade places without changing the domain or the baseline.</summary>
    public bool AreAlike(int first, int second)
    {
        for (int row = 0; row < Frame.Home.Length; row += Frame.Cells)
        {
            if (Min[row + first] != Min[row + second] || Max[row + first] != Max[row + second]
                || Frame.Home[row + first] != Frame.Home[row + second])
            {
                return false;
            }
        }

        return true;
    }
}
