using System.Globalization;

namespace CellFormation.Data.Matrices;

/// <summary>What may stand in a matrix: a zero, a mark, or numbers.</summary>
internal static class Entry
{
    public static bool IsZero(string text) => text switch
    {
        [] or ['0' or '.' or '-' or '–' or '—' or '·' or '_'] => true,
        ['0', _, ..] => Amount(text) == 0,
        [> '9', _, ..] => text.ToUpperInvariant() is "NO" or "NEIN" or "FALSE" or "FALSCH" or "NA" or "NAN",
        _ => false,
    };

    public static bool IsMark(string text) => text switch
    {
        ['1' or 'x' or 'X' or '×' or '*' or '•' or '●' or '✓' or '✔' or '√'] => true,
        ['1', '.' or ',' or 'e' or 'E', ..] => Amount(text) == 1,
        [> '9', _, ..] => text.ToUpperInvariant() is "YES" or "JA" or "TRUE" or "WAHR",
        _ => false,
    };

    public static bool IsBinary(string text) => IsZero(text) || IsMark(text);

    public static bool IsEntry(string text) => IsBinary(text) || Amount(text) is not null || Operations(text) is not null;

    public static decimal? Amount(string text) =>
        text is [>= '0' and <= '9' or '.', ..] ? NumberColumn.Parse(text, '.') ?? NumberColumn.Parse(text, ',') : null;

    /// <summary>One operation number, or several, as in <c>1,4</c>, where a part comes back to a machine.</summary>
    public static int[]? Operations(string text)
    {
        if (text is not [>= '0' and <= '9', ..])
        {
            return null;
        }

        string[] pieces = (text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text)
            .Split([',', ';', '/', '&', '+', ' '], StringSplitOptions.RemoveEmptyEntries);
        var numbers = new int[pieces.Length];
        for (int index = 0; index < numbers.Length; index++)
        {
            if (!int.TryParse(pieces[index], NumberStyles.None, CultureInfo.InvariantCulture, out numbers[index])
                || numbers[index] == 0)
            {
                return null;
            }
        }

        return numbers;
    }
}
