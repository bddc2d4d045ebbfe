using CellFormation.Diagnostics;

namespace CellFormation.Data.Tables;

/// <summary>Ranks the ways to cut a text into values.</summary>
internal static class TextTables
{
    // Of two that fit equally well the earlier wins: commas also stand inside numbers and routes.
    public const string Separators = "\t;|,";

    /// <summary>These count only if every line has them equally often, since times and names have them too.</summary>
    private const string RareSeparators = ":~^";

    public static Table Stated(EncodedText text, Mapping separator) => separator.Value switch
    {
        " " => SpacedText.Words(text),
        [('\t' or (> ' ' and <= '~' and not '"')) and var letter] when !char.IsAsciiLetterOrDigit(letter) => DelimitedText.Table(
            text, letter, skipsFirst: text.Lines().First().Text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)),
        _ => throw new DataFaultException(Catalog.BadSeparator(separator.ValueSpan)),
    };

    public static List<Table> Of(EncodedText text)
    {
        var lines = text.Lines().Select(line => line.Text).Where(line => !string.IsNullOrWhiteSpace(line))
            .Where(line => !line.StartsWith("# ", StringComparison.Ordinal)).Take(Table.HeadRows / 2).ToList();
        string first = lines.Count > 0 ? lines[0].Trim().Trim('"') : "";
        if (first.StartsWith('<') && (first.EndsWith('>') || first.StartsWith("<html", StringComparison.OrdinalIgnoreCase))
            && lines.Exists(line => line.Contains("</t", StringComparison.OrdinalIgnoreCase)
                || line.Contains("<?xml", StringComparison.Ordinal)))
        {
            throw new DataFaultException(Catalog.BadWorkbook(InputFile.Whole(text.Path), "it is HTML or XML"));
        }

        if (first.Length > 4 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && Separators.Contains(first[4]))
        {
            return [DelimitedText.Table(text, first[4], skipsFirst: true)];
        }

        List<Table> tables = [];
        foreach (char separator in Separators)
        {
            if (Fit(lines, separator) > 0)
            {
                tables.Add(DelimitedText.Table(text, separator, skipsFirst: false));
            }
        }

        // A separator that few lines have is more likely part of a title or of a name.
        var common = tables.FindAll(table => Fit(lines, table.Separator!.Value) >= lines.Count);
        return
        [
            .. common.OrderByDescending(table => Fit(lines, table.Separator!.Value)),
            SpacedText.Words(text),
            SpacedText.Aligned(text),
            .. RareSeparators.Where(separator => common.Count == 0 && lines.Count > 1 && Fit(lines, separator) == 2 * lines.Count)
                .Select(separator => DelimitedText.Table(text, separator, skipsFirst: false)),
            .. tables.Except(common),
        ];
    }

    /// <summary>The lines that have the separator outside quotes, plus the most lines that have it equally often.</summary>
    private static int Fit(List<string> lines, char separator)
    {
        int[] counts = new int[lines.Count];
        for (int index = 0; index < counts.Length; index++)
        {
            bool isQuoted = false;
            foreach (char letter in lines[index])
            {
                isQuoted ^= letter == '"';
                counts[index] += letter == separator && !isQuoted ? 1 : 0;
            }
        }

        int having = 0, alike = 0;
        foreach (int count in counts)
        {
            if (count > 0)
            {
                (having, alike) = (having + 1, Math.Max(alike, counts.AsSpan().Count(count)));
            }
        }

        return having + alike;
    }
}
