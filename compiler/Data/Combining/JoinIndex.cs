using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Combining;

/// <summary>The rows of a joined table by their keys.</summary>
internal sealed class JoinIndex
{
    /// <summary>So many are enough to show that a key has several rows.</summary>
    private const int MostKept = 12;

    private readonly Dictionary<string, List<Row>> rows = new(Names.Comparer);

    public JoinIndex(Relation table, int[] keys, List<WhereStatement> statements, DiagnosticBag diagnostics)
    {
        var filters = statements.ConvertAll(statement => new RowFilter(statement, table.ColumnOf(statement.Column)));
        int count = 0;
        foreach (var row in table.Rows)
        {
            if (++count > Limits.JoinedRows)
            {
                throw new DataFaultException(Catalog.PastLimit(row.First.Span, "rows in a joined table", Limits.JoinedRows));
            }

            if (KeyOf(row, keys) is [_, ..] key)
            {
                var same = rows.TryGetValue(key, out var known) ? known : rows[key] = new(1);
                if (filters.TrueForAll(filter => filter.Keeps(row.At(filter.Column))) && same.Count < MostKept
                    && !same.Exists(other => other.Values.AsSpan().SequenceEqual(row.Values)))
                {
                    same.Add(row);
                }
            }
        }

        RowFilter.Report(filters, rows.Values.Any(same => same.Count > 0), diagnostics);
        if (keys.Length == 1 && (table.Find("Owner") ?? table.Find("Parent")) is { } owner)
        {
            InheritFromOwners(owner, table.Width);
        }
    }

    /// <summary>Empty if the row has no key.</summary>
    public static string KeyOf(Row row, int[] columns) => columns is [var only]
        ? RowFilter.Key(row.At(only).Name)
        : string.Join('\t', columns.Select(column => RowFilter.Key(row.At(column).Name))).TrimEnd('\t');

    /// <summary>Null if no row has the key, and empty if <c>where</c> has dropped those that do.</summary>
    public List<Row>? Find(string key) => rows.GetValueOrDefault(key);

    /// <summary>Where operations are steps of an owner in the same table, only the owner may name the part.</summary>
    private void InheritFromOwners(int owner, int width)
    {
        foreach (var same in rows.Values)
        {
            if (same is [var child] && Find(RowFilter.Key(child[owner])) is [var parent])
            {
                same[0] = child.Of(
                    [.. Enumerable.Range(0, width).Select(column => (child[column].Length > 0 ? child : parent).At(column))]);
            }
        }
    }
}
