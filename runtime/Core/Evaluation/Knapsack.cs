namespace CellFormation.Evaluation;

/// <summary>Chooses what fits into a machine's hours. The choice always fits, and among few items it is the best.</summary>
internal static class Knapsack
{
    /// <summary>Up to this many items, every subset is tried. Beyond, the greedy choice stands.</summary>
    public const int MostForExact = 16;

    public static List<T> Fill<T>(List<T> items, long room, Func<T, long> size, Func<T, double> value)
        where T : class
    {
        if (items.Sum(size) <= room)
        {
            return items;
        }

        // The most value for its size comes first. Among equals it is the largest, since small ones can fill the gap after it.
        var sorted = items.Where(item => size(item) <= room)
            .OrderByDescending(item => size(item) == 0 ? double.PositiveInfinity : (float)(value(item) / size(item)))
            .ThenByDescending(size).ToList();
        long[] sizes = [.. sorted.Select(size)];
        bool[] taken = sorted.Count <= MostForExact ? Best(sizes, [.. sorted.Select(value)], room) : Greedy(sizes, room);
        return [.. sorted.Where((_, index) => taken[index])];
    }

    private static bool[] Greedy(long[] sizes, long room)
    {
        var taken = new bool[sizes.Length];
        for (int item = 0; item < sizes.Length; item++)
        {
            taken[item] = sizes[item] <= room;
            room -= taken[item] ? sizes[item] : 0;
        }

        return taken;
    }

    private static bool[] Best(long[] sizes, double[] values, long room)
    {
        var (taken, best) = (new bool[sizes.Length], new bool[sizes.Length]);
        double bestValue = -1;
        void Decide(int item, long left, double value)
        {
            if (item == sizes.Length)
            {
                if (value > bestValue)
                {
                    bestValue = value;
                    taken.CopyTo(best, 0);
                }

                return;
            }

            if (sizes[item] <= left)
            {
                taken[item] = true;
                Decide(item + 1, left - sizes[item], value + values[item]);
            }

            taken[item] = false;
            Decide(item + 1, left, value);
        }

        Decide(0, room, 0);
        return best;
    }
}
