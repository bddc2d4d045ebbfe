using System.Text.RegularExpressions;
using CellFormation.Data.Matrices;
using CellFormation.Data.Tables;

namespace CellFormation.Data.Columns;

/// <summary>Finds the columns that hold a route's machines from left to right: <c>Op 1</c>, <c>Op 2</c>, and so on.</summary>
internal static partial class StepColumns
{
    public static bool IsStepHeading(string heading) => Numbered().IsMatch(heading) && Kind(Stem(heading)) < 2;

    /// <summary>
    /// Empty if there are none. Of several series, as with <c>Time 1</c> after each <c>Machine 1</c>, the best is taken.
    /// </summary>
    public static int[] Find(Header header) => Enumerable.Range(0, header.Headings.Length)
        .Where(column => header.Headings[column].Length > 0).GroupBy(column => Stem(header.Headings[column]))
        .Where(series => series.Count() > 1 && series.Skip(1)
            .All(column => IsInSeries(header.Headings[column], header.Headings[series.First()])))
        .OrderBy(series => Kind(series.Key)).Where(series => HoldsMachines(header, series.Key, [.. series]))
        .FirstOrDefault()?.ToArray() ?? [];

    /// <summary>A column and those to its right that are numbered on from it, as <c>Time 2</c> is from <c>Time 1</c>.</summary>
    public static int[] SeriesFrom(Header header, int first)
    {
        string Pattern(int column) => Numbered().Replace(header.Headings[column], "#");
        return [.. header.Columns.Skip(first).Where(column => Pattern(column) == Pattern(first))];
    }

    /// <summary>Whether a value stands for "no step".</summary>
    public static bool IsGap(string value) =>
        value is "" or "-" or "--" or "–" or "—" or "." or "n/a" or "N/A" or "NA" or "NaN" or "NULL";

    /// <summary>Whether zeros fill up short routes. If one stands before another step, it is a machine's number.</summary>
    public static bool PadsWithZeros(IEnumerable<Row> sample, int[] columns) =>
        sample.All(row => columns.Select(column => row[column]).SkipWhile(value => value != "0")
            .All(value => value == "0" || IsGap(value)));

    public static string Stem(string heading) => Headings.Key(Numbered().Replace(heading, ""));

    // "Machine ID" and "Machine ID (old)" are no series, but "Machine" three times is.
    private static bool IsInSeries(string heading, string first) => Numbered().IsMatch(heading) || heading == first;

    private static int Kind(string stem) => Headings.Find(Role.Machine, stem) is { IsVague: false } ? 0
        : stem == "o" || (Headings.Find(Role.Sequence, stem) ?? Headings.Find(Role.Route, stem)) is not null ? 1
        : stem.Length == 0 ? 2
        : 3;

    /// <summary>Tells steps from a matrix whose machines are called "Machine 1", "Machine 2" and so on.</summary>
    private static bool HoldsMachines(Header header, string stem, int[] columns)
    {
        var rows = header.Sample.Where(row => !Remarks.IsTotal(row.First.Text))
            .Select(row => Array.ConvertAll(columns, column => row[column])).ToList();
        var values = rows.SelectMany(row => row).Where(value => !IsGap(value) && !Entry.IsZero(value)).ToList();
        if (values.Count(Entry.IsEntry) * 2 < values.Count)
        {
            return Kind(stem) < 3 || header.Find(Role.Machine) is null;
        }

        bool IsPacked(string[] row) =>
            row.SkipWhile(value => !IsGap(value) && !Entry.IsZero(value)).All(value => IsGap(value) || Entry.IsZero(value));
        return !values.TrueForAll(Entry.IsMark) && Kind(stem) switch
        {
            1 => true,
            0 or 2 => rows.TrueForAll(IsPacked) && (Kind(stem) == 0 || rows.Exists(row => IsGap(row[^1]) || row[^1] == "0")),
            _ => false,
        };
    }

    [GeneratedRegex(@"^[0-9]{1,3}(st|nd|rd|th|\.)(?=\s)|(?<![0-9])[0-9]{1,4}(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Numbered();
}
