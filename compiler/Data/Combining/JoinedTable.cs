using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Combining;

/// <summary>
/// The table of a <c>join</c>. Each row of the main table gets the columns of the one row here that has its key.
/// </summary>
internal sealed class JoinedTable
{
    private readonly JoinRequest join;
    private readonly Table table;
    private readonly Relation own;
    private readonly int[] keys;
    private readonly string name;

    public JoinedTable(JoinRequest join, DiagnosticBag diagnostics)
    {
        this.join = join;
        join.Table.AllowOnly("a join; write it in the block around the join", diagnostics);
        List<string> names = [.. join.Keys.Select(key => key.JoinedColumn.Value)];
        List<(Table Table, Relation Rows)> offered = [], fitting = [];
        foreach (var cut in CombinedTable.Open(join.Table, diagnostics)
            .TakeWhile(cut => fitting.Count == 0 || cut.Origin.Sheet is not null))
        {
            offered.Add((cut, CombinedTable.Below(cut, names)));
            fitting.AddRange(names.TrueForAll(key => offered[^1].Rows.Find(key) is not null) ? [offered[^1]] : []);
        }

        (table, var rows) = fitting.Count > 0 ? fitting[0] : offered[0];
        if (fitting.ConvertAll(pair => pair.Table.Origin.Sheet!) is [var first, _, ..] sheets)
        {
            throw new DataFaultException(
                Catalog.AmbiguousSheet(join.Table.NamedAt, sheets, join.Table.HowToState("sheet", first)));
        }

        (own, name) = (rows with { Rows = Whole(rows, table.Separator) }, table.Origin.Sheet
            ?? Path.GetFileNameWithoutExtension(table.Origin.Path));
        keys = [.. join.Keys.Select(key => own.Find(key.JoinedColumn.Value) ?? throw new DataFaultException(
            Catalog.UnknownColumn(
                key.JoinedColumn.Span, key.JoinedColumn.Value, [.. own.Headings.Where(heading => heading.Length > 0)])))];
    }

    public int? Find(string heading) => own.Find(heading);

    /// <param name="main">The table so far.</param>
    /// <param name="separator">That of its file.</param>
    /// <param name="filters">The <c>where</c> statements on this table's columns. They may leave one of several matches.</param>
    /// <param name="diagnostics">Gets the rows that have no match.</param>
    public Relation AddTo(Relation main, char? separator, List<WhereStatement> filters, DiagnosticBag diagnostics)
    {
        int[] mainKeys = [.. join.Keys.Select(key => main.ColumnOf(key.Column))];
        string[] headings = main.Headings, ownHeadings = own.Headings;
        int[] added = [.. Enumerable.Range(0, own.Width)
            .Where(column => !keys.Contains(column) && (ownHeadings[column].Length > 0 || own.HeaderRow is null))];
        var index = new Lazy<JoinIndex>(() => new(own, keys, filters, diagnostics));
        Row Join(Row left, Row? right, string[]? values = null) => left.Rewritten(
            values ?? [.. Enumerable.Range(0, main.Width).Select(column => left[column]),
                .. added.Select(column => right?[column] ?? "")],
            column => column < main.Width || right is null || column - main.Width >= added.Length
                ? left.At(column)
                : right.At(added[column - main.Width]));

        // A heading that both tables have is told apart by this one's name.
        string Heading(int column) =>
            main.Find(ownHeadings[column]) is null ? ownHeadings[column] : $"{ownHeadings[column]} ({name})";
        var header = main.HeaderRow is null ? null : Join(main.HeaderRow, own.HeaderRow, [.. headings, .. added.Select(Heading)]);
        return new(header, main.Width + added.Length,
            Matched(Whole(main, separator), mainKeys, index, diagnostics).Select(pair => Join(pair.Row, pair.Match)))
        {
            Uncalculated =
            [
                .. main.Uncalculated.Select(cell => mainKeys.Contains(cell.Column) ? throw Uncalculated(cell.First) : cell),
                .. own.Uncalculated.Select(cell => keys.Contains(cell.Column) ? throw Uncalculated(cell.First) : cell)
                    .Where(cell => added.Contains(cell.Column))
                    .Select(cell => (main.Width + Array.IndexOf(added, cell.Column), cell.First)),
            ],
        };
    }

    private static DataFaultException Uncalculated(Field key) => new(Catalog.FormulaNeeded(key));

    /// <summary>A value past the last heading would land in a joined column.</summary>
    private static IEnumerable<Row> Whole(Relation relation, char? separator) => relation.Rows.Select(row =>
        separator is not null && relation.HeaderRow?.Values.Length is { } width
            && row.Values.Skip(width).Any(value => value.Length > 0)
            ? throw new DataFaultException(Catalog.RaggedRow(row.At(width), row.Values.Length, width))
            : row);

    private IEnumerable<(Row Row, Row? Match)> Matched(
        IEnumerable<Row> rows, int[] mainKeys, Lazy<JoinIndex> index, DiagnosticBag diagnostics)
    {
        Remarks unmatched = new(), keyless = new();
        Row? firstUnmatched = null;
        bool isAnyLeft = false;
        foreach (var row in rows)
        {
            string key = JoinIndex.KeyOf(row, mainKeys);
            var matches = index.Value.Find(key);
            if (matches is [_, _, ..])
            {
                throw new DataFaultException(
                    Catalog.SeveralMatches(row.At(mainKeys[0]), name, matches.ConvertAll(match => match.At(keys[0]))));
            }

            if (matches is [var match])
            {
                isAnyLeft = true;
                yield return (row, match);
            }
            else if (matches is null)
            {
                (key.Length == 0 ? keyless : unmatched).LeaveOut(row);
                firstUnmatched ??= row;
            }
        }

        if (!isAnyLeft)
        {
            throw new UnfitTableException(Catalog.JoinMatchesNothing(
                join.Keys[0].Column.Span, name, firstUnmatched?.At(mainKeys[0]), own.Rows.Take(3).Select(row => row[keys[0]])));
        }

        table.ReportNotes(diagnostics);
        unmatched.Report((first, numbers) => Catalog.NoMatch(first.At(mainKeys[0]), name, numbers), diagnostics);
        keyless.Report($"a row with nothing in {Wording.Quote(join.Keys[0].Column.Value)} to join on", diagnostics);
    }
}
