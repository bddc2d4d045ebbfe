using System.Globalization;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using ExcelDataReader;

namespace CellFormation.Data.Workbooks;

/// <summary>Reads the rows of the sheet that a reader stands at. A merged cell stands for each cell that it covers.</summary>
internal sealed class SheetRows(IExcelDataReader reader, Origin origin)
{
    private readonly ILookup<int, CellRange> mergesByRow = (reader.MergeCells ?? []).ToLookup(range => range.FromRow + 1);
    private readonly List<(CellRange Range, int LastColumn, string Value, CellFormat Format)> openMerges = [];
    private readonly bool[] hasValueAbove = new bool[reader.FieldCount];
    private readonly string[] values = new string[reader.FieldCount];
    private readonly CellFormat[] formats = new CellFormat[reader.FieldCount];
    private CellFormat[] lastFormats = [];

    /// <summary>The first formula without a saved result in each column that has one.</summary>
    public Dictionary<int, Field> Uncalculated { get; } = [];

    public List<Row> Read(Action<int> countValues)
    {
        List<Row> rows = [];
        for (int position = 1; reader.Read(); position++)
        {
            int number = SheetRepair.RowNumber(position, reader.RowHeight);
            ReadCells(number);
            Merge(number);
            string[] kept = values[..(Array.FindLastIndex(values, value => value.Length > 0) + 1)];
            if (Row.HoldsData(kept))
            {
                // Most rows are formatted like the one above, and share its formats.
                lastFormats = formats.AsSpan(0, kept.Length).SequenceEqual(lastFormats) ? lastFormats : formats[..kept.Length];
                rows.Add(new(origin, number, kept, formats: lastFormats));
                countValues(kept.Length - kept.AsSpan().Count(""));
            }

            for (int column = 0; column < kept.Length; column++)
            {
                hasValueAbove[column] |= kept[column].Length > 0;
            }
        }

        return rows;
    }

    private static string Text(object value, string? format) => value switch
    {
        // The format 000000 shows the leading zeros of a part number.
        double number when double.IsInteger(number) && format is { Length: > 1 } && !format.AsSpan().ContainsAnyExcept('0') =>
            number.ToString(format, CultureInfo.InvariantCulture),
        0.0 => "0",
        1.0 => "1",
        double number => number.ToString("0.###############", CultureInfo.InvariantCulture),
        TimeSpan span => Clock(span),

        // A time of day is a moment on the day before the calendar begins.
        DateTime { Year: < 1900 } time => Clock(time.TimeOfDay),
        DateTime time => time.AddMilliseconds(500).ToString(time == time.Date
            ? "yyyy-MM-dd"
            : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => Row.Clean(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    // A time is stored as a fraction of a day, which is seldom exact.
    private static string Clock(TimeSpan span)
    {
        long milliseconds = (long)Math.Round(span.Duration().TotalMilliseconds);
        var (hours, minutes, seconds) = (milliseconds / 3_600_000, milliseconds / 60_000 % 60, milliseconds % 60_000 / 1e3);
        return FormattableString.Invariant($"{(span < TimeSpan.Zero ? "-" : "")}{hours:00}:{minutes:00}:{seconds:00.###}");
    }

    private void ReadCells(int number)
    {
        for (int column = 0; column < values.Length; column++)
        {
            object? value = reader.GetValue(column);
            string? format = value is null or string ? null : reader.GetNumberFormatString(column) ?? CellFormat.General;
            (values[column], formats[column]) = (value is null or SheetRepair.Uncalculated
                ? ""
                : Text(value, format), new(format));
            if (value is SheetRepair.Uncalculated && !Uncalculated.ContainsKey(column))
            {
                Uncalculated[column] = new Row(origin, number, [.. values[..column], "=…"]).At(column);
            }
        }
    }

    private void Merge(int number)
    {
        openMerges.RemoveAll(merge => merge.Range.ToRow + 1 < number);
        foreach (var range in mergesByRow[number].Where(range => (uint)range.FromColumn < values.Length))
        {
            // A title, a note or an upper heading spans columns without standing for each: they are not named above it.
            int last = Math.Min(range.ToColumn, values.Length - 1);
            bool standsForEach = last >= range.FromColumn && values.Take(range.FromColumn).Any(value => value.Length > 0)
                && !hasValueAbove.AsSpan(range.FromColumn..(last + 1)).Contains(false);
            openMerges.Add((range, standsForEach ? last : range.FromColumn, values[range.FromColumn], formats[range.FromColumn]));
        }

        foreach (var (range, last, value, format) in openMerges)
        {
            for (int column = range.FromColumn; column <= last; column++)
            {
                (values[column], formats[column]) = (value, format with { RepeatsAbove = number > range.FromRow + 1 });
            }
        }
    }
}
