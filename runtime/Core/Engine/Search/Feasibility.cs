namespace CellFormation.Engine.Search;

/// <summary>Decides whether the machine rules leave any layout.</summary>
internal static class Feasibility
{
    /// <summary>
    /// Some partition and its cell count. Null means that none exists, unless <paramref name="stop"/> is cancelled.
    /// </summary>
    public static (int[] CellOf, int CellCount)? FindAny(ReducedProblem reduced, CancellationToken stop)
    {
        int[] noWishes = Array.ConvertAll(reduced.Sizes, _ => -1);
        var random = new SplitMix64(0);
        var isRefuted = new bool[reduced.Cells.Max + 1];

        // One count may be hard to refute while the next is easy to pack, so each gets a growing share in turn.
        for (long steps = 100, open = reduced.Cells.Max - reduced.Cells.Min + 1; open > 0; steps *= 2)
        {
            for (int count = reduced.Cells.Min; count <= reduced.Cells.Max; count++)
            {
                if (isRefuted[count])
                {
                    continue;
                }

                var packing = new Packing(reduced, count, noWishes, random);
                if (packing.Find(steps, stop) is { } cellOf)
                {
                    return (cellOf, count);
                }

                if (stop.IsCancellationRequested)
                {
                    return null;
                }

                isRefuted[count] = !packing.GaveUp;
                open -= isRefuted[count] ? 1 : 0;
            }
        }

        return null;
    }
}
