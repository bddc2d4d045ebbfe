using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Columns;

/// <summary>A column whose heading fits a role.</summary>
internal sealed record Guess(int Column, HeadingFit Fit);

/// <summary>A row taken as the headings of a table, or the lack of one where the mapping names columns by letter.</summary>
internal sealed class Header
{
    /// <summary>Wider tables are matrices.</summary>
    public const int MostColumns = 1_000;

    private readonly List<Guess>?[] guesses = new List<Guess>?[Roles.Count];
    private readonly int?[] stated;
    private readonly ColumnProfile?[] profiles;

    /// <param name="table">The table.</param>
    /// <param name="request">The statements for it.</param>
    /// <param name="index">The row's place among the table's rows, or -1.</param>
    public Header(Table table, DataRequest request, int index)
    {
        (Table, Request, Index, Row) = (table, request, index, index < 0 ? null : table.Head[index]);

        // A heading that is merged over two rows is written in the upper one.
        var above = index > 0 && table.Head[index - 1] is var upper && upper.Number + 1 == Row!.Number && upper.Filled.Count() > 1
            ? upper
            : null;
        int width = Math.Min(MostColumns, table.Sample.Skip(index).Max(row => row.Values.Length));
        Headings = [.. Enumerable.Range(0, width).Select(column => Row?[column] is [_, ..] own ? own : above?[column] ?? "")];
        Sample = [.. table.Sample.Skip(index + 1).TakeWhile(row => !HeaderRows.StartsAnotherTable(this, row))];
        profiles = new ColumnProfile?[width];
        stated = new int?[Roles.Count];
        foreach (var role in Roles.Mappable)
        {
            stated[(int)role] = request[role.Keyword()] is { MayNameColumn: true } mapping ? ColumnOf(mapping.Value) : null;
        }
    }

    public Table Table { get; }

    public DataRequest Request { get; }

    public int Index { get; }

    public Row? Row { get; }

    public string[] Headings { get; }

    /// <summary>The first rows below.</summary>
    public IReadOnlyList<Row> Sample { get; }

    public IEnumerable<int> Columns => Enumerable.Range(0, Headings.Length);

    public Field Corner => (Row ?? Sample[0]).First;

    /// <summary>The headings that are not empty.</summary>
    public List<string> Named => [.. Headings.Where(heading => heading.Length > 0)];

    /// <summary>Finds a column by its heading, or by its letter, as in "column C".</summary>
    public static int? ColumnOf(string[] headings, string name)
    {
        int column = Array.FindIndex(headings, heading => heading.Length > 0 && Same(heading, name));
        for (int letter = 0; column < 0 && letter < headings.Length
            && name.StartsWith("col", StringComparison.OrdinalIgnoreCase); letter++)
        {
            column = Same(Field.ColumnName(letter), name) ? letter : -1;
        }

        return column < 0 ? null : column;
    }

    public static bool Same(string one, string other) =>
        Names.Comparer.Equals(one.Replace(" ", "", StringComparison.Ordinal), other.Replace(" ", "", StringComparison.Ordinal));

    public int? ColumnOf(string name) => ColumnOf(Headings, name);

    /// <summary>The rows below, as far as the header of another table, which is reported.</summary>
    public IEnumerable<Row> Body(DiagnosticBag? diagnostics)
    {
        int last = Row?.Number ?? 0, lastGap = int.MinValue, position = 0;
        foreach (var row in Table.Rows)
        {
            if (diagnostics?.IsFull == true)
            {
                yield break;
            }

            if (position++ <= Index)
            {
                continue;
            }

            // A title may stand between the gap and that header.
            (lastGap, last) = (row.Number > last + 1 ? row.Number : lastGap, row.Number);
            if (row.Number <= lastGap + 1 && HeaderRows.StartsAnotherTable(this, row))
            {
                diagnostics?.Add(Catalog.AnotherTable(row.First));
                yield break;
            }

            yield return row;
        }
    }

    /// <summary>The column that a statement gives this role.</summary>
    public int? Stated(Role role) => stated[(int)role];

    public bool IsStated(int column) => Array.Exists(stated, other => other == column);

    /// <summary>The columns whose headings fit a role that no statement settles, best first.</summary>
    public List<Guess> Guesses(Role role) => guesses[(int)role] ??=
        Request[role.Keyword()] is not null
            ? []
            : Data.Headings.Guesses(role, Headings).FindAll(guess => !IsStated(guess.Column));

    /// <summary>The stated column, or else the best guess that suits.</summary>
    public int? Find(Role role, Predicate<Guess>? suits = null) =>
        Stated(role) ?? Guesses(role).Find(suits ?? (_ => true))?.Column;

    /// <summary>What the column's first values are like.</summary>
    public ColumnProfile Profile(int column) => profiles[column] ??= new(Sample, column);

    /// <summary>The column's first values that are not empty.</summary>
    public List<string> Values(int column) => Profile(column).Values;

    /// <summary>The column as a mapping statement names it.</summary>
    public string NameOf(int column) => Headings[column] is [_, ..] heading && ColumnOf(heading) == column
        ? heading
        : Field.ColumnName(column);

    public string Statement(Role role, int column) => $"{Spell(role, column)[0]}";

    /// <summary>The statement that names a column, if there is one.</summary>
    public Stated[] Spell(Role role, int? column) =>
        column is null ? [] : [new(role.Keyword(), Names.Quoted(NameOf(column.Value)))];

    /// <summary>The first column for which this holds.</summary>
    public int? FirstColumn(Func<int, bool> holds)
    {
        for (int column = 0; column < Headings.Length; column++)
        {
            if (holds(column))
            {
                return column;
            }
        }

        return null;
    }

    /// <summary>Whether a row repeats the header, as printed reports do on each page.</summary>
    public bool IsRepeatedBy(Row row) =>
        Row is not null && Names.Comparer.Equals(row.FirstText, Row.FirstText)
            && Row.Filled.All(column => Same(row[column], Row[column]));

    /// <summary>Reports a row whose values cannot be matched to the headings, because a separator is missing or extra.</summary>
    public bool Fits(Row row, DiagnosticBag diagnostics)
    {
        int expected = Row?.Values.Length ?? row.Values.Length;
        bool fits = Table.Separator switch
        {
            null => true,
            ' ' => row.Values.Length == expected,
            _ => row.Values.Length <= expected || row.Values.Skip(expected).All(value => value.Length == 0),
        };
        if (!fits)
        {
            diagnostics.Add(Catalog.RaggedRow(row.At(Math.Min(expected, row.Values.Length - 1)), row.Values.Length, expected));
        }

        return fits;
    }
}
