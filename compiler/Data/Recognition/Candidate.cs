using CellFormation.Data.Tables;
using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>One way to read a table, with the weight of the evidence for it.</summary>
internal sealed record Candidate<T>(T Content, double Weight)
{
    /// <summary>Whether the evidence is too little to read it without asking.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>
    /// Whether many a sheet could be read in this way, so that it gives way to another sheet without a question.
    /// </summary>
    public bool IsWeak { get; init; }
}

/// <summary>Chooses the reading of a file: the one clear winner among the candidates of all its tables.</summary>
internal static class Verdict
{
    /// <param name="request">The file and its statements.</param>
    /// <param name="diagnostics">Gets what is noticed in opening it.</param>
    /// <param name="candidates">The ways to read one sheet, or one cut of a text.</param>
    /// <param name="explain">Asks, or refuses the file, if no table has a candidate beyond doubt.</param>
    /// <param name="isPreferred">Decides between several sheets that have one.</param>
    public static (Table Table, T Content) Choose<T>(
        DataRequest request, DiagnosticBag diagnostics, Func<Table, IEnumerable<Candidate<T>>> candidates,
        Func<IReadOnlyList<Table>, Diagnostic> explain, Func<Table, bool> isPreferred)
    {
        List<Table> tables = [];
        List<Winner<T>> found = [];
        double earlierDoubt = double.NegativeInfinity;
        foreach (var table in Combining.CombinedTable.Open(request, diagnostics))
        {
            // Spaces are part of the values, once a separator has cut a header and its rows evenly.
            if (table is { Origin.Sheet: null, Separator: null or ' ' } && tables.Exists(HeaderRows.IsEvenlyDelimited))
            {
                continue;
            }

            tables.Add(table);
            var all = candidates(table).ToList();
            bool isText = table.Origin.Sheet is null;

            // The cuts of a text come likeliest first. A later one must do better than the doubtful reading of an earlier one.
            if (all.Where(candidate => !candidate.IsDoubtful).MaxBy(candidate => candidate.Weight) is { } best
                && best.Weight > earlierDoubt)
            {
                found.Add(new(table, best));
                if (isText)
                {
                    break;
                }
            }

            earlierDoubt = isText ? all.Select(candidate => candidate.Weight).Append(earlierDoubt).Max() : earlierDoubt;
        }

        if (found.Count == 0)
        {
            throw new DataFaultException(
                [explain(tables), .. tables.SelectMany(table => table.Uncalculated).Take(1)
                    .Select(cell => Catalog.FormulaUnread(cell.First, Field.ColumnName(cell.Column)))]);
        }

        found = found.Count == 1
            ? found
            : Narrow(Narrow(found, sheet => !sheet.Table.IsHidden), sheet => !sheet.Best.IsWeak || isPreferred(sheet.Table));
        if ((found.Count == 1 ? found : found.FindAll(sheet => isPreferred(sheet.Table))) is [var only])
        {
            return (only.Table, only.Best.Content);
        }

        List<string> names = [.. found.OrderByDescending(sheet => sheet.Best.Weight).Select(sheet => sheet.Table.Origin.Sheet!)];
        throw new DataFaultException(Catalog.AmbiguousSheet(request.NamedAt, names, request.HowToState("sheet", names[0])));
    }

    private static List<T> Narrow<T>(List<T> all, Predicate<T> isBetter) => all.Exists(isBetter) ? all.FindAll(isBetter) : all;

    private sealed record Winner<T>(Table Table, Candidate<T> Best);
}
