using CellFormation.Data.Columns;
using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data.Combining;

/// <summary>Rows under their headings, while further files, joins and filters are applied to them.</summary>
/// <param name="HeaderRow">Null for a file that has none.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Rows">The rows below the header.</param>
internal sealed record Relation(Row? HeaderRow, int Width, IEnumerable<Row> Rows)
{
    public List<(int Column, Field First)> Uncalculated { get; init; } = [];

    public string[] Headings => [.. Enumerable.Range(0, Width).Select(column => HeaderRow?[column] ?? "")];

    public int? Find(string name) => Header.ColumnOf(Headings, name);

    public int ColumnOf(Syntax.Token name) => Find(name.Value) ?? throw new UnfitTableException(
        Catalog.UnknownColumn(name.Span, name.Value, [.. Headings.Where(heading => heading.Length > 0)]), lacksColumn: true);
}

/// <summary>Says why the statements do not fit one sheet, or one way to cut a text. They may fit another.</summary>
internal sealed class UnfitTableException(Diagnostic fault, bool lacksColumn = false) : DataFaultException(fault)
{
    public bool LacksColumn => lacksColumn;
}

/// <summary>Makes one table of a request's files, with the columns of its joins and only the rows that it keeps.</summary>
internal sealed class CombinedTable(DataRequest request, DiagnosticBag diagnostics)
{
    private readonly FurtherFiles further = new(request, diagnostics);
    private readonly List<JoinedTable> joins = request.Joins.Select(join => new JoinedTable(join, diagnostics)).ToList();

    /// <summary>The tables of <see cref="TableFile.Open"/> that the statements fit. There is at least one.</summary>
    public static IEnumerable<Table> Open(DataRequest request, DiagnosticBag diagnostics)
    {
        var tables = TableFile.Open(request, diagnostics).Where(table => table.Head.Count > 0);
        var combined = request is { MorePaths: [], Filters: [], Joins: [] } ? null : new CombinedTable(request, diagnostics);
        List<UnfitTableException> faults = [];
        bool anyFits = false;
        foreach (var table in tables)
        {
            if ((combined is null ? table : combined.TryBuild(table, faults)) is { } fitting)
            {
                anyFits = true;
                yield return fitting;
            }
            else if (table.Origin.Sheet is null && !faults[^1].LacksColumn)
            {
                // The columns were found, so this is the way to cut the text.
                break;
            }
        }

        if (!anyFits)
        {
            throw faults.Find(fault => !fault.LacksColumn) ?? faults.FirstOrDefault()
                ?? new(Catalog.FileEmpty(InputFile.Whole(request.Path)));
        }
    }

    /// <summary>The rows below the header that has most of these names, or else below the likeliest.</summary>
    public static Relation Below(Table table, IEnumerable<string> names)
    {
        var header = HeaderRows.Likeliest(table, [.. names]);
        var row = header.Row is { } own
            ? own.Rewritten(header.Headings[..Math.Min(own.Values.Length, header.Headings.Length)], own.At)
            : null;
        return new(row, header.Headings.Length, table.Rows.Skip(header.Index + 1)) { Uncalculated = table.Uncalculated };
    }

    private Table? TryBuild(Table table, List<UnfitTableException> faults)
    {
        try
        {
            return Build(table);
        }
        catch (UnfitTableException unfit)
        {
            faults.Add(unfit);
            return null;
        }
    }

    private Table Build(Table table)
    {
        var names = request.Filters.Select(filter => filter.Column.Value)
            .Concat(request.Joins.SelectMany(join => join.Keys).Select(key => key.Column.Value))
            .Concat(request.Mappings.Select(mapping => mapping.Value));
        var relation = further.Append(table, [.. names]);
        relation = LeadRows.CarryDown(relation, request);
        var notes = new DiagnosticBag();

        // Each filter comes as early as its column is there, so that a row that it drops needs no match.
        var waiting = request.Filters.ToList();
        foreach (var join in joins)
        {
            relation = RowFilter.Apply(relation, Take(waiting, relation.Find), notes);
            relation = join.AddTo(relation, table.Separator, Take(waiting, join.Find), notes);
        }

        relation = RowFilter.Apply(relation, waiting, notes);
        var combined = new Table(table.Origin, table.Separator, relation.HeaderRow is { } header
            ? relation.Rows.Prepend(header)
            : relation.Rows)
        {
            IsHidden = table.IsHidden,
            IsCombined = true,
            Notes = notes,
            Uncalculated = relation.Uncalculated,
        };

        // Reading the first rows shows whether any is left.
        return combined.Head.Count > 0
            ? combined
            : throw new UnfitTableException(Catalog.FileEmpty(InputFile.Whole(request.Path)));
    }

    private static List<Syntax.WhereStatement> Take(List<Syntax.WhereStatement> waiting, Func<string, int?> find)
    {
        var taken = waiting.FindAll(filter => find(filter.Column.Value) is not null);
        waiting.RemoveAll(taken.Contains);
        return taken;
    }
}
