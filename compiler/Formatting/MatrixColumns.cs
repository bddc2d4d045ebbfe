namespace CellFormation.Formatting;

/// <summary>Pads the words of a matrix so that its columns line up.</summary>
internal static class MatrixColumns
{
    // One very long name must not widen every row.
    private const int WidestAligned = 60;

    /// <summary>The rows are of equal length, except for a header that leaves out the column of row names.</summary>
    public static List<string[]> Align(List<string[]> rows, Func<string, int> widthOf)
    {
        int columns = rows.Select(row => row.Length).DefaultIfEmpty().Max();
        int[] widths = new int[columns];
        foreach (string[] row in rows)
        {
            foreach (var (column, word) in row.Index())
            {
                ref int width = ref widths[column + columns - row.Length];
                width = Math.Max(width, Math.Min(widthOf(word), WidestAligned));
            }
        }

        // Row names stand a little apart from the entries.
        if (columns > 1 && (rows[0].Length < columns || rows.Skip(1).Any(row => row[0] is not ("0" or "1" or "."))))
        {
            widths[0]++;
        }

        return rows.ConvertAll(row => Pad(row, widths, widthOf));
    }

    private static string[] Pad(string[] row, int[] widths, Func<string, int> widthOf)
    {
        int skipped = widths.Length - row.Length;
        string[] padded = [.. row];
        for (int i = 0; i < row.Length - 1; i++)
        {
            padded[i] += new string(' ', Math.Max(0, widths[skipped + i] - widthOf(row[i])));
        }

        padded[0] = new string(' ', widths.Take(skipped).Sum() + skipped) + padded[0];
        return padded;
    }
}
