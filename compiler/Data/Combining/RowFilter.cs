using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Combining;

/// <summary>One <c>where</c> statement, and the values that it has met.</summary>
internal sealed class RowFilter(WhereStatement statement, int column)
{
    private const int MostListed = 1_000;

    private readonly HashSet<string> wanted = statement.Values.Select(value => Key(value.Value)).ToHashSet(Names.Comparer);
    private readonly HashSet<string> found = new(Names.Comparer), met = new(Names.Comparer);
    private bool keptAny;

    public int Column => column;

    /// <summary>Spreadsheets drop leading zeros and data frames add decimals, so 0010, 10 and 10.0 are one value.</summary>
    public static string Key(string text) => ShopDraft.MachineName(text) is ['0', _, ..] whole && whole.All(char.IsAsciiDigit)
        ? whole.TrimStart('0').PadLeft(1, '0')
        : ShopDraft.MachineName(text);

    public static Relation Apply(Relation relation, List<WhereStatement> statements, DiagnosticBag diagnostics)
    {
        var filters = statements.ConvertAll(statement => new RowFilter(statement, relation.ColumnOf(statement.Column)));
        return filters.Count == 0 ? relation : relation with { Rows = Kept(relation, filters, diagnostics) };
    }

    /// <summary>Says what a filter that has seen all rows did not find.</summary>
    public static void Report(List<RowFilter> filters, bool isAnyLeft, DiagnosticBag diagnostics)
    {
        if (!isAnyLeft && (filters.Find(filter => !filter.keptAny) ?? filters.LastOrDefault()) is { } last)
        {
            throw new UnfitTableException(last.KeepsNothing());
        }

        diagnostics.AddRange(filters.SelectMany(filter => filter.Unmet()));
    }

    public bool Keeps(Field field)
    {
        // A workbook's value may be given as it is shown, or as it is stored.
        string shown = Key(field.Name), key = wanted.Contains(shown) ? shown : Key(field.Text);
        bool isWanted = wanted.Contains(key);
        if (isWanted)
        {
            found.Add(key);
        }

        if (met.Count < MostListed)
        {
            met.Add(field.Name);
        }

        keptAny |= isWanted == statement.Keeps;
        return isWanted == statement.Keeps;
    }

    private static IEnumerable<Row> Kept(Relation relation, List<RowFilter> filters, DiagnosticBag diagnostics)
    {
        bool isAnyLeft = false;
        foreach (var row in relation.Rows)
        {
            // Each filter sees only the rows that those before it keep, so the values that it lists are those on offer.
            if (filters.TrueForAll(filter => filter.Keeps(row.At(filter.Column))))
            {
                isAnyLeft = true;
                yield return row;
            }
        }

        Report(filters, isAnyLeft, diagnostics);
    }

    private Diagnostic KeepsNothing() => Catalog.FilterKeepsNothing(statement.Span, statement.Column.Value, [.. met]);

    private IEnumerable<Diagnostic> Unmet() => statement.Values.Where(value => !found.Contains(Key(value.Value)))
        .Select(value => Catalog.FilterValueUnmet(value.Span, value.Value, statement.Column.Value, [.. met]));
}
