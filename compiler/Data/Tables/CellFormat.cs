using System.Globalization;

namespace CellFormation.Data.Tables;

/// <summary>What a workbook knows of a value besides its text.</summary>
/// <param name="NumberFormat">How a number or a date is shown. Null for text.</param>
/// <param name="RepeatsAbove">Whether it is that of a merged cell which began in an earlier row.</param>
internal readonly record struct CellFormat(string? NumberFormat, bool RepeatsAbove = false)
{
    public const string General = "General";

    /// <summary>The text that the spreadsheet shows. An exponent would hide the digits that tell long numbers apart.</summary>
    public string Show(string text) =>
        NumberFormat is null or General or "@" or "0" || NumberFormat.Contains("E+", StringComparison.Ordinal)
            ? text
            : Apply(text);

    // This is a method of its own so that the library is loaded only for a name that has a format.
    private string Apply(string text)
    {
        object? value = double.TryParse(text, CultureInfo.InvariantCulture, out double number) ? number
            : text is [_, _, _, _, '-', ..] && DateTime.TryParse(text, CultureInfo.InvariantCulture, out var date) ? date
            : null;
        return value is not null && Formats.Get(NumberFormat!) is { IsValid: true } format
            && Row.Clean(format.Format(value, CultureInfo.InvariantCulture)) is [_, ..] shown ? shown : text;
    }

    private static class Formats
    {
        private static Tuple<string, ExcelNumberFormat.NumberFormat>? last;

        public static ExcelNumberFormat.NumberFormat Get(string code) =>
            (last is { } known && known.Item1 == code ? known : last = new(code, new(code))).Item2;
    }
}
