using CellFormation.Data.Literature;
using CellFormation.Data.Tables;

namespace CellFormation.Data.Matrices;

/// <summary>Where a matrix lies in a table: below its titles and its header, and right of its labels.</summary>
/// <param name="Titles">The rows above it.</param>
/// <param name="Header">The row that names its columns, if any.</param>
/// <param name="Shift">1 if the header has no word above the labels, as it has not in text set apart by spaces.</param>
/// <param name="Labels">The columns left of the entries.</param>
/// <param name="Sample">Its first rows.</param>
internal sealed record MatrixFrame(IReadOnlyList<Row> Titles, Row? Header, int Shift, int[] Labels, IReadOnlyList<Row> Sample)
{
    /// <summary>The leftmost columns are enough to tell a header and labels from entries.</summary>
    private const int SampleColumns = 300;

    public int FirstEntryColumn => Labels.Length == 0 ? 0 : Labels[^1] + 1;

    /// <summary>Null if the table has no rows of entries.</summary>
    public static MatrixFrame? Find(Table table)
    {
        var head = table.Head;
        if (table.Matrix is { } form)
        {
            return form.HasLabels ? new([], head[0], 1, [0], [.. head.Skip(1)]) : new([], null, 0, [], head);
        }

        bool areWords = table.Separator == ' ';
        for (int top = 0; top < head.Count; top++)
        {
            var (row, below) =
                (head[top], head.Skip(top + 1).Where(other => HoldsEntries(other) && !IsMargin(other.First.Text)).ToList());
            if (top == 0 && below.Count > 1 && IncidenceList.GivesSizes(row) && row.First.Column == 0
                && below[0].Values.Length > 3)
            {
                continue;
            }

            if (below.Count > 0 && IsHeader(row, below, areWords))
            {
                int shift = table.Separator is not null && UsualLength(below) == row.Values.Length + 1 && row[0].Length > 0
                    && (areWords || below.TrueForAll(other => other.Values[^1].Length > 0)) ? 1 : 0;
                var frame = new MatrixFrame([.. head.Take(top)], row, shift, [], below).WithLabels();
                int end = head.Skip(top + 2).FirstOrDefault(frame.IsHeaderOfAnother)?.Number ?? int.MaxValue;
                return frame with { Sample = [.. below.TakeWhile((other, index) => index == 0 || other.Number < end)] };
            }

            if (HoldsEntries(row) && !IsCaption(row, below))
            {
                return new MatrixFrame([.. head.Take(top)], null, 0, [], [row, .. below]).WithLabels();
            }
        }

        return null;
    }

    /// <summary>Whether a label or heading is that of a total or a demand, and not of a machine or part.</summary>
    public static bool IsMargin(string label) =>
        label.Length > 2 && (Remarks.IsTotal(label) || Headings.Find(Role.Demand, label) is not null);

    public static int UsualLength(IEnumerable<Row> rows) =>
        rows.CountBy(row => row.Values.Length).MaxBy(length => length.Value).Key;

    public Field? HeadingAt(int column) => Header is not null && column >= Shift ? Header.At(column - Shift) : null;

    public string Heading(int column) => Header?[column - Shift] ?? "";

    /// <summary>
    /// Whether a row has the header's names again, in any order, as it has above a rearranged copy of the matrix.
    /// </summary>
    public bool IsHeaderOfAnother(Row row) => Header is not null && Values(row) is var values && values.Count(Entry.IsBinary) <= 1
        && Values(Header) is { Count: > 2 } names && names.Intersect(values).Count() >= Math.Max(3, names.Count - 1)
        && (!Entry.IsEntry(names[^1]) || (Labels is [var label, ..] && row[label] == Heading(label)));

    /// <summary>Whether most of what a column holds is text.</summary>
    public bool HoldsText(int column) =>
        Sample.Count(row => !Entry.IsEntry(row[column])) * 2 > Sample.Count(row => row[column].Length > 0);

    private static List<int> Used(IEnumerable<Row> rows) =>
        [.. Enumerable.Range(0, SampleColumns).Where(column => rows.Any(row => row[column].Length > 0))];

    private static List<string> Values(Row row) => [.. row.Values.Take(SampleColumns).Where(value => value.Length > 0)];

    /// <summary>Whether the row is mostly entries, once past its labels.</summary>
    private static bool HoldsEntries(Row row)
    {
        var values = Values(row);
        int labels = values.TakeWhile(value => !Entry.IsEntry(value)).Count();
        return labels <= 3 && values.Skip(labels).Count(Entry.IsEntry) * 2 >= Math.Max(1, values.Count - labels);
    }

    /// <summary>A title that ends in a number, such as "Problem 7".</summary>
    private static bool IsCaption(Row row, List<Row> below) => below.Count > 0 && !Entry.IsEntry(row.First.Text)
        && (row.First.Text.EndsWith(':')
            || (below.TrueForAll(other => Entry.IsBinary(other.First.Text)) && row.Values.Length != UsualLength(below))
            || (!Values(row).Exists(Entry.IsBinary) && Values(row).Count * 2 < Used(below)
                .Count && AreBinary(below.Skip(1), Used(below).Skip(1))));

    private static bool AreBinary(IEnumerable<Row> rows, IEnumerable<int> columns)
    {
        var values = rows.SelectMany(row => columns.Select(column => row[column])).Where(value => !Entry.IsZero(value)).ToList();
        return values.Count(Entry.IsMark) * 2 > values.Count(Entry.IsEntry);
    }

    private static bool IsHeader(Row row, List<Row> below, bool areWords)
    {
        var used = Used(below);
        var names = used.Skip(1).Select(column => row[column]).Where(name => name.Length > 0 && !IsMargin(name)).ToList();
        bool covers = areWords
            ? UsualLength(below) - row.Values.Length is 0 or 1
            : Values(row).Count > 1 && names.Count * 2 >= used.Count - 1;
        if (!covers || (names.Count == 0 && Values(row).Count < 2))
        {
            return false;
        }

        if (names.Count(name => !Entry.IsEntry(name)) * 2 > names.Count && (names.Count > 1 || !HoldsEntries(row)))
        {
            return true;
        }

        bool hasCorner = row[used[0]].Length == 0
            ? below.TrueForAll(other => other[used[0]].Length > 0)
            : Orientation.IsCorner(row[used[0]]);
        bool isFull = used.Skip(1).Count(column => row[column].Length == 0) <= (areWords ? 1 : 0) || hasCorner;
        var numbers = Values(row).SkipWhile(name => !Entry.IsEntry(name)).Where(name => !IsMargin(name)).ToList();
        return isFull && AreNumberLabels(numbers, hasCorner || AreBinary(below, used.Skip(1)));
    }

    /// <summary>Numbers are labels if they count up, or if they differ and cannot be entries.</summary>
    private static bool AreNumberLabels(List<string> values, bool cannotBeEntries)
    {
        bool countsUp = values is ["0" or "1", ..] && values.Index()
            .All(value => value.Item == $"{value.Index + (values[0][0] - '0')}");
        return values.Distinct().Count() == values.Count && values.Exists(value => !Entry.IsBinary(value))
            && (countsUp ? cannotBeEntries || values.Count > 4 : cannotBeEntries && !values.Exists(Entry.IsZero));
    }

    private MatrixFrame WithLabels()
    {
        var used = Used(Sample);
        bool IsNamed(int column) => Orientation.IsCorner(Heading(column)) || Headings.NamesPlan(Heading(column));
        int labels = used.Take(4).Select((column, index) => HoldsText(column) || IsNamed(column) ? index + 1 : 0).DefaultIfEmpty()
            .Max();
        if (labels == 0 && used.Count > 1)
        {
            bool isUnnamed = Header is not null && Headings.Key(Heading(used[0])) is "" or "no" or "nr" or "id" or "unnamed0";
            List<string> values = [.. Sample.Select(row => row[used[0]])];
            labels = isUnnamed || AreNumberLabels(values, AreBinary(Sample, used.Skip(1))) ? 1 : 0;
        }

        return this with { Labels = [.. used.Take(labels)] };
    }
}
