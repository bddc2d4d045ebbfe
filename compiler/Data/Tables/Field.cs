using CellFormation.Diagnostics;

namespace CellFormation.Data.Tables;

/// <summary>One value of a table, with its place. A spreadsheet calls it a cell, but that word is taken.</summary>
internal sealed record Field(Row Row, int Column)
{
    public string Text => Row[Column];

    /// <summary>The value as a name, which is what a workbook shows: <c>P-007</c> may be the number 7 underneath.</summary>
    public string Name => Row.FormatAt(Column).Show(Text);

    public bool IsEmpty => Text.Length == 0;

    /// <summary>Whether a workbook stores it as a number or a date rather than as text.</summary>
    public bool IsTyped => Row.FormatAt(Column).NumberFormat is not null;

    /// <summary>As a spreadsheet shows it: "sheet 'Routes', row 5, column C".</summary>
    public string Place =>
        $"{(Row.Origin.Sheet is { } sheet ? $"sheet {Wording.Quote(sheet)}, " : "")}row {Row.Number}, {ColumnName(Column)}";

    /// <summary>Offsets are not stored for each value, so this finds the value in its line again.</summary>
    public SourceSpan Span
    {
        get
        {
            string line = Row.Line;
            int start = 0, length = 0;
            foreach (string value in Row.Values.Take(Column + 1))
            {
                int from = start + length, found = value.Length == 0 ? -1 : line.IndexOf(value, from, StringComparison.Ordinal);
                (start, length) = found < 0 ? (Math.Min(from + 1, line.Length), 0) : (found, value.Length);
            }

            var source = new SourceText(Row.Origin.Path, line, Row.Number);
            return Column < Row.Values.Length ? new(source, start, length) : new(source, line.Length, 0);
        }
    }

    public static string ColumnName(int column) => $"column {Letters(column)}";

    private static string Letters(int column) =>
        $"{(column < 26 ? "" : Letters((column / 26) - 1))}{(char)('A' + (column % 26))}";
}
