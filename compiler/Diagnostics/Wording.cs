using System.Globalization;

namespace CellFormation.Diagnostics;

/// <summary>Numbers, names and lists as they read in a sentence, the same in every culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Number(decimal value) => value.ToString("#,0.######", CultureInfo.InvariantCulture);

    public static string Count(decimal count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Quote(string text) => $"'{Cut(text, LongestQuote)}'";

    /// <summary>The start of a long text, never cut between the two halves of one character.</summary>
    public static string Cut(string text, int longest) =>
        text.Length <= longest ? text : $"{text[..(char.IsLowSurrogate(text[longest]) ? longest - 1 : longest)]}…";

    /// <summary>One argument of a command that the user may copy. Double quotes come first, since every shell has them.</summary>
    public static string ForShell(string argument) =>
        argument.All(letter => char.IsLetterOrDigit(letter) || "._-/".Contains(letter)) ? argument
        : !argument.AsSpan().ContainsAny("\"$`!") && !argument.EndsWith('\\') ? $"\"{argument}\""
        : $"'{argument.Replace("'", @"'\''", StringComparison.Ordinal)}'";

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
