using CellFormation.Data.Matrices;
using CellFormation.Data.Tables;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>
/// Any table of numbers could be taken for a matrix. A real one is mostly marks, or has gaps and labels that differ.
/// </summary>
/// <param name="Table">The table, with its labels on the left.</param>
/// <param name="Frame">Where the matrix lies in it.</param>
internal sealed record MatrixEvidence(Table Table, MatrixFrame Frame)
{
    public bool IsMatrix { get; private init; }

    /// <summary>Whether the entries are neither marks nor operation numbers.</summary>
    public bool HoldsAmounts { get; private init; }

    /// <summary>Whether both sides have the same names.</summary>
    public bool IsFromTo { get; private init; }

    /// <summary>Null if the table has no rows of entries.</summary>
    public static MatrixEvidence? Weigh(Table table, DataRequest request)
    {
        if (request["route"] is not null || request["sequence"] is not null || MatrixFrame.Find(table) is not { } frame)
        {
            return null;
        }

        if (WithLabelsFirst(table, frame) is { } rearranged && MatrixFrame.Find(rearranged) is { } labelled)
        {
            (table, frame) = (rearranged, labelled);
        }

        return request["rows"] is not null ? new(table, frame) { IsMatrix = true } : Weigh(table, frame, request);
    }

    /// <summary>Null unless the matrix has its labels in its last column.</summary>
    private static Table? WithLabelsFirst(Table table, MatrixFrame frame)
    {
        if (frame is not { Labels: [], Shift: 0, Header: { } header } || header.Filled.Last() is not (> 0 and var last))
        {
            return null;
        }

        bool IsOutside(Row row) => row.Number < header.Number || (row[last].Length == 0 && row.Filled.Count() == 1);
        Row Rearranged(Row row) =>
            row.Rearranged([last, .. Enumerable.Range(0, Math.Max(last, row.Values.Length)).Where(column => column != last)]);
        return frame.HoldsText(last) && (Orientation.IsCorner(header[last]) || Headings.Key(header[last]) is "name" or "label")
            ? table.WithRows(table.Rows.Select(row => IsOutside(row) ? row : Rearranged(row)))
            : null;
    }

    private static MatrixEvidence Weigh(Table table, MatrixFrame frame, DataRequest request)
    {
        int width = Math.Min(300, frame.Sample.Max(row => row.Values.Length));
        int[] columns = [.. Enumerable.Range(0, width).Skip(frame.FirstEntryColumn)
            .Where(column => !MatrixFrame.IsMargin(frame.Heading(column)) && !frame.HoldsText(column)
                && (frame.Heading(column).Length > 0 || frame.Sample.Any(row => row[column].Length > 0)))];
        var lines = frame.Sample.Select(row => Array.ConvertAll(columns, column => row[column])).ToList();
        var filled = lines.SelectMany(line => line).Where(value => !Entry.IsZero(value)).ToList();
        bool labelsDiffer = frame.Labels.Length == 0 || frame.Labels.Any(column => Headings.NamesPlan(frame.Heading(column))
            || frame.Sample.DistinctBy(row => row[column]).Count() * 3 > frame.Sample.Count * 2);
        if (columns.Length < (frame.Header is null && frame.Labels.Length == 0 ? 1 : 2) || !labelsDiffer)
        {
            return new(table, frame);
        }

        static bool CountUp(List<string[]> all) =>
            all.Count(line => MatrixEntries.CountUp(line.Where(value => !Entry.IsZero(value)))) * 2 > all.Count;
        bool hasGaps = filled.Count * 5 <= lines.Count * columns.Length * 4;
        bool areMarks = filled.Count(Entry.IsMark) * 3 >= filled.Count * 2;
        bool isPlain = areMarks || CountUp(lines)
            || (hasGaps && CountUp([.. columns.Select((_, index) => lines.Select(line => line[index]).ToArray())]));
        bool holdsAmounts = !isPlain && hasGaps && frame.Header is not null && frame.Labels.Length > 0
            && filled.TrueForAll(Entry.IsEntry);

        // Headings such as "Setup Time" or "Priority" are those of an ordinary table.
        int details = columns.Count(column => HeadingEvidence.NamesOtherThing(frame.Heading(column))
            && Headings.Find(Role.Margin, frame.Heading(column)) is null);
        bool hasSteps = !areMarks && frame is { Header: not null, Shift: 0 }
            && Columns.StepColumns.Find(new(table, request, frame.Titles.Count)).Length > 0 && !isPlain;
        bool isFromTo = IsChart(frame, columns, areMarks);
        return new(table, frame)
        {
            IsMatrix = (isPlain || holdsAmounts) && details * (areMarks ? 2 : 4) < columns.Length && !hasSteps && !isFromTo,
            HoldsAmounts = holdsAmounts,
            IsFromTo = isFromTo,
        };
    }

    private static bool IsChart(MatrixFrame frame, int[] columns, bool areMarks)
    {
        if (frame.Labels is not [.., var label] || frame.Header is null)
        {
            return false;
        }

        // Machines and parts may both be numbered from 1, so numbers count only under a corner that says "from".
        bool saysFrom = Headings.Key(frame.Heading(label)) is var corner
            && (corner.StartsWith("from", StringComparison.Ordinal) || corner is "von" or "vonnach");
        var shared = frame.Sample.Where(row => saysFrom || !Entry.IsEntry(row[label]))
            .Select(row => (Row: row,
                Column: Array.Find(columns, column => Names.Comparer.Equals(frame.Heading(column), row[label]))))
            .Where(pair => pair.Column > label).ToList();

        // A textbook may call both its machines and its parts A, B and C. Then some A uses machine A.
        bool isLettered = areMarks && shared.TrueForAll(pair => pair.Row[label].Length == 1);
        return shared.Count * 2 > Math.Max(2, Math.Min(frame.Sample.Count, columns.Length))
            && (saysFrom || !isLettered || shared.TrueForAll(pair => Entry.IsZero(pair.Row[pair.Column])));
    }
}
