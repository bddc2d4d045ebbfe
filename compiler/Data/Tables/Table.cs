using CellFormation.Syntax;

namespace CellFormation.Data.Tables;

/// <summary>
/// A sheet, or a text file cut into values in one way. Each enumeration of <paramref name="rows"/> starts at the top.
/// </summary>
/// <param name="origin">Where it comes from.</param>
/// <param name="separator">A space for words, and null where a value's place gives its column.</param>
/// <param name="rows">The rows that are not empty.</param>
internal sealed class Table(Origin origin, char? separator, IEnumerable<Row> rows)
{
    /// <summary>How many rows are looked at to recognise a table.</summary>
    public const int HeadRows = 100;

    private const int HeadValues = 1_000_000;

    public Origin Origin => origin;

    public char? Separator => separator;

    public IEnumerable<Row> Rows => rows;

    public bool IsHidden { get; init; }

    public IReadOnlyList<Row> Head => field ??= ReadHead();

    /// <summary>The statement that picks this table.</summary>
    public (string Keyword, string Value)[] Mapping => origin.Sheet is null ? [] : [("sheet", Names.Quoted(origin.Sheet))];

    private List<Row> ReadHead()
    {
        List<Row> head = [];
        int values = 0;
        foreach (var row in rows)
        {
            head.Add(row);
            values += row.Values.Length;
            if (head.Count == HeadRows || (values > HeadValues && head.Count > 3))
            {
                break;
            }
        }

        return head;
    }
}
