using System.Globalization;

namespace CellFormation.Diagnostics;

/// <summary>Numbers and lists as they read in a sentence, the same in every culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Number(decimal value) => value.ToString("#,0.######", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Quote(string text) => text.Length > LongestQuote ? $"'{text[..LongestQuote]}…'" : $"'{text}'";

    /// <summary>"a, b or c", cut short after <paramref name="most"/> items.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = 12)
    {
        var all = items.ToList();
        if (all.Count > most)
        {
            all = [.. all.Take(most - 1), $"{Number(all.Count - most + 1)} more"];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all.SkipLast(1))} {conjunction} {all[^1]}";
    }
}
