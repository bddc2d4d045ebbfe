using CellFormation.Data.Tables;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data.Combining;

/// <summary>Puts the rows of further files below those of the first. Their columns may stand in another order.</summary>
internal sealed class FurtherFiles(DataRequest request, DiagnosticBag diagnostics)
{
    private List<List<Table>> Files => field ??= OpenAll();

    public Relation Append(Table table, List<string> names)
    {
        var first = CombinedTable.Below(table, names);
        List<Relation> all = [first, .. Files.Select(tables => Matching(first, table, tables))];
        return first with
        {
            Rows = all.SelectMany(relation => relation.Rows),
            Uncalculated = [.. all.SelectMany(relation => relation.Uncalculated)],
        };
    }

    private static Relation Matching(Relation first, Table like, List<Table> tables)
    {
        var offered = tables.Where(table => table.Head.Count > 0)
            .OrderBy(table => table.Origin.Sheet == like.Origin.Sheet && table.Separator == like.Separator ? 0 : 1).ToList();
        string[] wanted = [.. first.Headings.Reverse().SkipWhile(heading => heading.Length == 0).Reverse()];
        Relation? nearest = null;
        foreach (var other in offered.Select(table => CombinedTable.Below(table, wanted.Where(heading => heading.Length > 0))))
        {
            nearest ??= other;
            if (first.HeaderRow is null ? other.HeaderRow is null && other.Width == first.Width
                : Named(other).SequenceEqual(Named(first), Names.Comparer)
                    && other.Headings.Take(wanted.Length).SequenceEqual(wanted, Names.Comparer))
            {
                return other;
            }

            if (first.HeaderRow is not null
                && Named(other).Order(Names.Comparer).SequenceEqual(wanted.Order(Names.Comparer), Names.Comparer)
                && wanted.Distinct(Names.Comparer).Count() == wanted.Length)
            {
                return Reordered(other, Array.ConvertAll(wanted, heading => other.Find(heading)!.Value));
            }
        }

        throw new UnfitTableException(nearest is null
            ? Catalog.FileEmpty(InputFile.Whole(tables.FirstOrDefault()?.Origin.Path ?? like.Origin.Path))
            : Catalog.ColumnsDiffer((nearest.HeaderRow ?? offered[0].Head[0]).First, Path.GetFileName(like.Origin.Path),
                [.. Named(first).Except(Named(nearest), Names.Comparer)],
                    [.. Named(nearest).Except(Named(first), Names.Comparer)]));
    }

    private static IEnumerable<string> Named(Relation relation) => relation.Headings.Where(heading => heading.Length > 0);

    private static Relation Reordered(Relation other, int[] columns) => other with
    {
        // What stands past the last heading stays there, to be reported.
        Rows = other.Rows.Select(
            row => row.Rearranged([.. columns, .. Enumerable.Range(0, row.Values.Length).Skip(columns.Max() + 1)])),
        Uncalculated = other.Uncalculated.ConvertAll(cell => (Array.IndexOf(columns, cell.Column), cell.First)),
    };

    private List<List<Table>> OpenAll()
    {
        if (request.MorePaths.Append(request.Path).Where(File.Exists)
            .Sum(path => new FileInfo(path).Length) > Limits.DataFileBytes)
        {
            throw new DataFaultException(
                Catalog.PastLimit(request.NamedAt, "bytes in the files of one table", Limits.DataFileBytes));
        }

        return [.. request.MorePaths.Select(path => TableFile.Open(request with { Path = path }, diagnostics))];
    }
}
