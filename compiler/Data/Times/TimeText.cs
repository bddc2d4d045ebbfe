using System.Globalization;
using System.Text.RegularExpressions;

namespace CellFormation.Data.Times;

/// <summary>The ways in which a time, or a list of times, is written in one value.</summary>
internal static partial class TimeText
{
    /// <summary>A number, and the seconds in the unit that the text itself gives, as <c>30 s</c> and <c>0:04:30</c> do.</summary>
    /// <param name="text">The value.</param>
    /// <param name="columnUnit">Tells whether <c>6:19</c> is hours and minutes, or minutes and seconds.</param>
    public static (string Number, decimal? Unit) Split(string text, decimal? columnUnit)
    {
        if (text.Contains(':') && Clock().Match(text) is { Success: true, Groups: var clock })
        {
            decimal Piece(int index) =>
                clock[index].Success ? decimal.Parse(clock[index].Value, CultureInfo.InvariantCulture) : 0;
            decimal sixtieths = (Piece(1) * 60) + Piece(2);
            return clock[3].Success ? (Plain((sixtieths * 60) + Piece(3)), 1)
                : (Plain(sixtieths), columnUnit is 60 or 3_600 ? columnUnit / 60 : null);
        }

        int digits = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        return digits > 0 && digits < text.Length && UnitWords.Seconds(text[digits..].Trim()) is { } unit
            ? (text[..digits], unit)
            : (text, null);

        static string Plain(decimal number) => Math.Round(number).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>The pieces of a list such as <c>96-36-72</c>, or null if no separator cuts it into so many.</summary>
    public static string[]? List(string text, int count)
    {
        string bare = Brackets().Replace(text, "").Replace("->", ">", StringComparison.Ordinal);

        // Commas come late, since they may be decimal marks.
        foreach (string separators in (string[])["|;>→/", "|-–", "|,", "| "])
        {
            if (bare.Split(separators.ToCharArray(), StringSplitOptions.TrimEntries) is var pieces
                && (separators == "| " ? Array.FindAll(pieces, piece => piece.Length > 0) : pieces) is var kept
                && kept.Length == count)
            {
                return kept;
            }
        }

        return null;
    }

    /// <summary>A sixtieth of an hour is saved as 0.0166666666666667, and must not become a little more than a minute.</summary>
    public static decimal InSeconds(decimal value, decimal unit, bool isRate) =>
        isRate ? Quotient(unit, value) : NumberColumn.WithoutTrailingZeros(Math.Round(value * unit, Limits.Decimals));

    /// <summary>Rounded down, so that three thirds are not rounded up to one second more.</summary>
    public static decimal Quotient(decimal time, decimal pieces) => pieces == 1 ? time : NumberColumn.WithoutTrailingZeros(
        Math.Round(time / Math.Max(pieces, 0.000001m), 12, MidpointRounding.ToZero));

    [GeneratedRegex(@"^([0-9]{1,6}):([0-5][0-9])(?::([0-5][0-9](?:\.[0-9]{1,7})?))?$")]
    private static partial Regex Clock();

    [GeneratedRegex(@"[()\[\]{}]")]
    private static partial Regex Brackets();
}
