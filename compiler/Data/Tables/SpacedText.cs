using System.Text.RegularExpressions;

namespace CellFormation.Data.Tables;

/// <summary>Text whose values are set apart by spaces alone.</summary>
internal static partial class SpacedText
{
    /// <summary>Each word, or text in quotes, is a value. A word that starts with <c>#</c> starts a comment.</summary>
    public static Table Words(EncodedText text) => new(new(text.Path), ' ', Rows(text, SplitIntoWords));

    /// <summary>A printed report. Two spaces end a value, which belongs to the heading that it stands under.</summary>
    public static Table Aligned(EncodedText text) => new(new(text.Path), null, AlignedRows(text));

    private static IEnumerable<Row> Rows(EncodedText text, Func<string, string[]> split)
    {
        var origin = new Origin(text.Path);
        foreach (var line in text.Lines())
        {
            if (split(line.Text) is var values && Row.HoldsData(values))
            {
                yield return new(origin, line.Number, values, line.Text);
            }
        }
    }

    private static string[] SplitIntoWords(string line)
    {
        List<string> words = [];
        for (var rest = line.AsSpan().TrimStart(); rest is not ([] or ['#', ..]); rest = rest.TrimStart())
        {
            int close = rest[0] == '"' ? rest[1..].IndexOf('"') : -1, length = close < 0 ? 1 : close + 2;
            while (close < 0 && length < rest.Length && !char.IsWhiteSpace(rest[length]))
            {
                length++;
            }

            var word = close < 0 ? rest[..length] : rest.Slice(1, close);
            words.Add(word is "0" ? "0" : word is "1" ? "1" : Row.Clean(word.ToString()));
            rest = rest[length..];
        }

        return [.. words];
    }

    private static IEnumerable<Row> AlignedRows(EncodedText text)
    {
        const int MostColumns = 200;
        var widest = text.Lines().Take(Table.HeadRows).Select(line => line.Text).MaxBy(line => Phrase().Count(line)) ?? "";
        var headings = Phrase().Matches(widest).Take(MostColumns + 1).ToList();
        foreach (var row in headings.Count is < 2 or > MostColumns ? [] : Rows(text, line => Align(line, headings)))
        {
            yield return row;
        }
    }

    private static string[] Align(string line, List<Match> headings)
    {
        string[] values = [.. headings.Select(_ => "")];
        foreach (var phrase in Phrase().Matches(line).GroupBy(phrase => ColumnOf(phrase, headings)))
        {
            values[phrase.Key] = Row.Clean(string.Join(' ', phrase.Select(part => part.Value)));
        }

        return values;
    }

    // The overlap is negative for a heading beside the phrase, so the nearest one wins then.
    private static int ColumnOf(Match phrase, List<Match> headings) => headings.Index().MaxBy(heading =>
        Math.Min(heading.Item.Index + heading.Item.Length, phrase.Index + phrase.Length) - Math.Max(
            heading.Item.Index, phrase.Index)).Index;

    [GeneratedRegex(@"\S+(?: \S+)*")]
    private static partial Regex Phrase();
}
