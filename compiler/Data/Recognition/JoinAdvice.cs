using CellFormation.Data.Columns;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Data;

/// <summary>
/// Notices a workbook whose machines are on one sheet and whose parts are on another, and finds the key between them.
/// </summary>
internal static class JoinAdvice
{
    private const int MostColumns = 20;

    /// <summary>Null if no two sheets fit together.</summary>
    public static Diagnostic? For(List<Header> sheets)
    {
        static bool Has(Header sheet, Role role) =>
            sheet.Find(role, guess => !guess.Fit.IsVague && sheet.Values(guess.Column).Count > 0) is not null;
        var links =
            from machines in sheets
            where machines.Table.Origin.Sheet is not null && machines.Request.Joins.Count == 0 && Has(machines, Role.Machine)
                && !Has(machines, Role.Part)
            from parts in sheets
            where parts != machines && Has(parts, Role.Part) && !Has(parts, Role.Machine)
            from key in parts.Columns.Take(MostColumns)
            where parts.Profile(key).IsUnique
            from column in machines.Columns.Take(MostColumns)
            where column != machines.Find(Role.Machine) && machines.Profile(column).Distinct.Count > 1
                && Headings.Find(Role.Demand, machines.Headings[column]) is null
            let values = machines.Profile(column).Distinct
            let share = (double)values.Intersect(parts.Values(key), Names.Comparer).Count() / values.Count
            where share > 0.5
            orderby share descending, Header.Same(machines.Headings[column], parts.Headings[key]) descending,
                machines.Profile(column).AreNumbers
            select (Machines: machines, Parts: parts, Column: machines.NameOf(column), Key: parts.NameOf(key));
        if (links.FirstOrDefault() is not ({ } first, var second, var own, var other))
        {
            return null;
        }

        string sheet = second.Table.Origin.Sheet!;
        string join = $"join {Names.Quoted(sheet)} on {Names.Quoted(own)}"
            + (Header.Same(own, other) ? "" : $" = {Names.Quoted(other)}");
        return Catalog.SheetsToJoin(first.Corner, sheet, Questions.HowToState(first, [join], namesTable: true));
    }
}
