namespace CellFormation.Engine.Pairs;

/// <summary>The limits on the size and the number of cells, as rows over pairs.</summary>
internal static class SizeRows
{
    public static IEnumerable<PairRow> Of(PairModel model) =>
        model.IsNormalised ? Normalised(model.Reduced) : Plain(model.Reduced).Concat(model.Hubs.Rows);

    private static IEnumerable<PairRow> Plain(ReducedProblem reduced)
    {
        var (sizes, cell) = (reduced.Sizes, reduced.PossibleCellSizes);
        for (int group = 0; group < sizes.Length; group++)
        {
            // The size of a's cell is size(a) + Σ size(b) · x(a,b).
            if (cell.Max < reduced.MachineCount)
            {
                yield return new(Partners(sizes, group, sign: 1), cell.Max - sizes[group]);
            }

            if (cell.Min > sizes[group])
            {
                yield return new(Partners(sizes, group, sign: -1), sizes[group] - cell.Min);
            }
        }

        // The squares of the cells' sizes add up to Σ size(a)² + 2 · Σ size(a) · size(b) · x(a,b).
        var all = new RowEntry[Pair.CountAmong(sizes.Length)];
        for (int a = 0; a < sizes.Length; a++)
        {
            for (int b = 0; b < a; b++)
            {
                all[Pair.Of(a, b)] = new(Pair.Of(a, b), sizes[a] * sizes[b]);
            }
        }

        yield return new(all, (MostSquares(reduced) - sizes.Sum(size => (long)size * size)) / 2);
    }

    private static IEnumerable<PairRow> Normalised(ReducedProblem reduced)
    {
        var (sizes, cell) = (reduced.Sizes, reduced.PossibleCellSizes);
        RowEntry Own(int group, int coefficient) => new(Pair.WithItself(group, sizes.Length), coefficient);
        for (int group = 0; group < sizes.Length; group++)
        {
            // Each of the k machines in a's cell counts 1/k, and x(a,a) = 1/k lies within the size limits.
            yield return new([Own(group, sizes[group]), .. Partners(sizes, group, sign: 1)], 1);
            yield return new([Own(group, Math.Max(cell.Min, sizes[group]))], 1);
            yield return new([Own(group, -cell.Max)], -1);
        }

        // So all machines together count the cells that have any.
        yield return new([.. sizes.Select((size, group) => Own(group, size))], reduced.Cells.Max);
        yield return new([.. sizes.Select((size, group) => Own(group, -size))], cell.Min > 0 ? -reduced.Cells.Min : -1);
    }

    private static RowEntry[] Partners(int[] sizes, int group, int sign)
    {
        var entries = new RowEntry[sizes.Length - 1];
        for (int i = 0; i < entries.Length; i++)
        {
            int other = i < group ? i : i + 1;
            entries[i] = new(Pair.Of(group, other), sign * sizes[other]);
        }

        return entries;
    }

    /// <summary>A square is convex, so the sum is highest with the fewest cells, each in turn as full as it can be.</summary>
    private static long MostSquares(ReducedProblem reduced)
    {
        var (least, most) = reduced.MachinesPerCell;
        long squares = 0;
        for (int left = reduced.MachineCount, owed = reduced.Cells.Min - 1; left > 0; owed--)
        {
            int size = Math.Min(most, left - (Math.Max(0, owed) * least));
            squares += (long)size * size;
            left -= size;
        }

        return squares;
    }
}
