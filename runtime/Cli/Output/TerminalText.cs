using System.Globalization;
using Spectre.Console;

namespace CellFormation.Cli.Output;

/// <summary>Users' text as a terminal shows it.</summary>
internal static class TerminalText
{
    /// <summary>Spells out the characters that a terminal would obey, and those that reorder the text around them.</summary>
    public static string Safe(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~') || !Has(text, IsCommand) ? text
        : string.Concat(text.Select(c => c == '\t' ? " " : IsCommand(c) ? $"\\u{(int)c:X4}" : c.ToString()));

    /// <summary>The columns that the text takes: two for most Chinese characters, none for an accent.</summary>
    public static int Width(string text) => Has(text = Safe(text), IsUnusual) ? WideWidth(text) : text.Length;

    public static string Shorten(string text, int width)
    {
        if (Width(text) <= width)
        {
            return text;
        }

        int used = 0;
        return string.Concat(Letters(text).TakeWhile(letter => (used += Width(letter)) < width)) + "…";
    }

    /// <summary>The text in the pieces that a reader sees as one letter each.</summary>
    public static IEnumerable<string> Letters(string text)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(Safe(text)); letters.MoveNext();)
        {
            yield return letters.GetTextElement();
        }
    }

    // Apart from Width, so that plain text never loads Spectre.
    private static int WideWidth(string text) => text.GetCellWidth();

    private static bool Has(string text, Predicate<char> test)
    {
        foreach (char c in text)
        {
            if (test(c))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Neither ASCII, nor a Latin letter, nor one of our own signs, lines and bars, which all take one column.</summary>
    private static bool IsUnusual(char c) => c is not (<= '~' or (>= 'À' and <= 'ɏ') or '→' or '…' or (>= '─' and <= '▟'));

    private static bool IsCommand(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE';
}
