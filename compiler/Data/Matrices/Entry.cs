using System.Globalization;

namespace CellFormation.Data.Matrices;

/// <summary>What may stand in a matrix: a zero, a mark, or numbers.</summary>
internal static class Entry
{
    public static bool IsZero(string text) =>
        text is "" or "0" or "." or "-" or "–" or "—" or "·" or "_" or "0.0" or "0,0" or "0.00" or "0,00"
        || (text.Length is > 1 and < 6 && char.IsLetter(text[0])
            && text.ToUpperInvariant() is "NO" or "NEIN" or "FALSE" or "NA" or "NAN")
        || text is "FALSCH";

    public static bool IsMark(string text) =>
        text is "1" or "x" or "X" or "×" or "*" or "•" or "●" or "✓" or "✔" or "√" or "1.0" or "1,0" or "1.00" or "1,00"
        || (text.Length is > 1 and < 5 && char.IsLetter(text[0]) && text.ToUpperInvariant() is "YES" or "JA" or "TRUE" or "WAHR");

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
