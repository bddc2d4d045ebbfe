using System.Globalization;
using System.Text.RegularExpressions;

namespace CellFormation.Data.Times;

/// <summary>A date, a time of day or both, in ticks. <c>01/02/2025</c> has two readings; one that cannot be is -1.</summary>
internal readonly partial record struct Timestamp(long DayFirst, long MonthFirst)
{
    public bool IsValid => DayFirst >= 0 || MonthFirst >= 0;

    public static Timestamp Parse(string text)
    {
        if (text is not [>= '0' and <= '9', _, _, _, ..])
        {
            return new(-1, -1);
        }

        if (char.IsAsciiDigit(text[2]) && char.IsAsciiDigit(text[1]) || Date().Match(text) is not { Success: true } date)
        {
            long ticks = YearFirst(text) ?? (NumberColumn.Parse(text, '.') is null ? Ticks(text) : -1);
            return new(ticks, ticks);
        }

        var (first, second, year) = (date.Groups[1].Value, date.Groups[3].Value, date.Groups[4].Value);
        long On(string day, string month) => Ticks($"{(year.Length == 2 ? "20" : "")}{year}-{month}-{day}{text[date.Length..]}");
        long dayFirst = On(first, second);
        return new(dayFirst, date.Groups[2].Value == "." ? dayFirst : On(second, first));
    }

    public long Read(bool isDayFirst) => isDayFirst ? DayFirst : MonthFirst;

    private static long Ticks(string text)
    {
        const DateTimeStyles Style = DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault;
        return DateTime.TryParse(text, CultureInfo.InvariantCulture, Style, out var time) ? time.Ticks : -1;
    }

    /// <summary>Nearly every log has <c>2025-03-31 08:00:00</c>, for which the general parser is ten times as slow.</summary>
    private static long? YearFirst(string text)
    {
        if (text is not [_, _, _, _, '-' or '/', _, _, '-' or '/', _, _, ' ' or 'T', _, _, ':', _, _, ':', _, _, ..]
            || text.AsSpan(19) is not ("" or ".000" or "Z"))
        {
            return null;
        }

        int Two(int at) => char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1])
            ? ((text[at] - '0') * 10) + text[at + 1] - '0'
            : 10_000;
        var (year, month, day, hour, minute, second) = ((Two(0) * 100) + Two(2), Two(5), Two(8), Two(11), Two(14), Two(17));
        bool exists = year is >= 1 and <= 9_999 && month is >= 1 and <= 12 && day >= 1
            && day <= DateTime.DaysInMonth(year, month);
        return exists && hour < 24 && minute < 60 && second < 60
            ? new DateTime(year, month, day, hour, minute, second).Ticks
            : null;
    }

    [GeneratedRegex(@"^([0-9]{1,2})([./-])([0-9]{1,2})\2([0-9]{4}|[0-9]{2})\b")]
    private static partial Regex Date();
}
