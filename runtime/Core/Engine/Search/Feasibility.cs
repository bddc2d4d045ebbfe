namespace CellFormation.Engine.Search;

/// <summary>Decides whether the machine rules leave any layout.</summary>
internal static class Feasibility
{
    /// <summary>
    /// Some partition and its cell count. Null means that none exists, unless <paramref name="stop"/> is cancelled.
    /// </summary>
    public static (int[] CellOf, int CellCount)? FindAny(Shop shop, CancellationToken stop)
    {
        int[] noWishes = Array.ConvertAll(shop.Sizes, _ => -1);
        var dice = new Dice(0);
        var open = Enumerable.Range(shop.Cells.Min, shop.Cells.Max - shop.Cells.Min + 1).ToList();

        // One count may be hard to refute while the next is easy to pack, so each gets a growing share in turn.
        for (long steps = 100; open.Count > 0; steps *= 2)
        {
            foreach (int count in open.ToList())
            {
                var packing = new Packing(shop, count, noWishes, dice);
                if (packing.Find(steps, stop) is { } cellOf)
                {
                    return (cellOf, count);
                }

                if (stop.IsCancellationRequested)
                {
                    return null;
                }

                if (!packing.GaveUp)
                {
                    open.Remove(count);
                }
            }
        }

        return null;
    }
}
