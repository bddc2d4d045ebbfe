using CellFormation.Data.Tables;

namespace CellFormation.Data.Combining;

/// <summary>
/// Many exports name a part, and its plant or status, only in its first row. Before any row is dropped or joined, those values
/// are copied to the rows that continue it, which would otherwise be lost or fall to the part above.
/// </summary>
internal static class LeadRows
{
    public static Relation CarryDown(Relation relation, DataRequest request)
    {
        string[] headings = relation.Headings;
        int? Column(Role role) => request[role.Keyword()] is { } stated
            ? relation.Find(stated.Value)
            : Headings.Guesses(role, headings).FirstOrDefault()?.Column;
        if (request is { Filters: [], Joins: [] } || Column(Role.Part) is not { } part)
        {
            return relation;
        }

        // A forecast's numbers add up, so only those of routings are repeated.
        Role[] ofPart = request.Introduction == "from" ? [Role.Demand, Role.Lot, Role.BaseQuantity] : [];
        var continuing = relation.Rows.Take(Table.SampleRows).Where(row => row[part].Length == 0).ToList();
        var ofFirstRow = request.Filters.Select(filter => filter.Column)
            .Concat(request.Joins.SelectMany(join => join.Keys).Select(key => key.Column))
            .Select(name => relation.Find(name.Value)).Concat(ofPart.Select(Column)).OfType<int>()
            .Where(column => continuing.Count > 0 && continuing.TrueForAll(row => row[column].Length == 0));
        return relation with
        {
            Rows =
            Filled(relation.Rows, part, [part, .. ofFirstRow, .. Column(Role.Plan) is { } plan ? [plan] : Array.Empty<int>()])
        };
    }

    private static IEnumerable<Row> Filled(IEnumerable<Row> rows, int part, int[] carried)
    {
        Row? above = null;
        foreach (var row in rows)
        {
            // A note or a total continues nothing.
            if (row[part].Length == 0 && (above is null || Remarks.IsTotal(row.FirstText)
                || (row.Filled.Count() == 1 && Remarks.IsNote(row.FirstText))))
            {
                yield return row;
                continue;
            }

            var lead = above;
            yield return above = row[part].Length > 0
                ? row
                : row.Of([.. Enumerable.Range(0, Math.Max(row.Values.Length, carried.Max() + 1))
                .Select(column => (row[column].Length == 0 && carried.Contains(column) ? lead! : row).At(column))]);
        }
    }
}
