using System.Globalization;
using System.Text;

namespace CellFormation;

/// <summary>What a name may look like, and when two names are the same.</summary>
internal static class Names
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>The name as it must be written in a scenario: bare if it can be, quoted if not.</summary>
    public static string AsWritten(string name) => name.Length > 0 && WordLength(name) == name.Length ? name : Quoted(name);

    public static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>The length of the bare word that starts the text, or 0.</summary>
    public static int WordLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (true)
        {
            int joiner = length > 0 && length < text.Length && text[length] is '-' or '.' ? 1 : 0;
            int letter = LetterLength(text[(length + joiner)..]);
            if (letter == 0)
            {
                return length;
            }

            length += joiner + letter;
        }
    }

    private static int LetterLength(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out var rune, out int length);
        bool belongs = Rune.IsLetterOrDigit(rune) || rune.Value == '_'
            || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
        return belongs ? length : 0;
    }
}
