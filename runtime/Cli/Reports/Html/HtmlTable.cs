using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>A column of a table: plain text, or with <see cref="IsNumber"/> aligned to the right.</summary>
internal sealed record Column<T>(string Heading, Func<T, string> Text, bool IsNumber = false);

internal static class HtmlTable
{
    private const int MostRows = 10;

    /// <summary>The first rows of a list that is sorted by size, each with a bar as long as that size.</summary>
    public static void AddRanking<T>(
        this Markup html, string caption, IReadOnlyList<T> rows, Func<T, decimal> size, IReadOnlyList<Column<T>> columns)
    {
        html.Add($"""<div><div class="scroll"><table><caption>{caption}</caption><thead><tr>""");
        html.AddHeadings(columns).Add($"""<th class="bar" aria-hidden="true"></th></tr></thead><tbody>""");
        foreach (var row in rows.Take(MostRows))
        {
            int percent = size(rows[0]) > 0 ? (int)(100 * size(row) / size(rows[0])) : 0;
            html.Add($"<tr>").AddCells(columns, row);
            html.Add($"""<td class="bar" aria-hidden="true"><span style="width:{percent}%"></span></td></tr>""");
        }

        html.Add($"</tbody></table></div>");
        if (rows.Count > MostRows)
        {
            html.Add($"""<p class="note">The largest {MostRows} of {Number(rows.Count)}.</p>""");
        }

        html.Add($"</div>");
    }

    public static Markup AddHeadings<T>(this Markup html, IEnumerable<Column<T>> columns) =>
        columns.Aggregate(html, (_, column) => html.Add($"""<th scope="col"{Alignment(column)}>{column.Heading}</th>"""));

    public static Markup AddCells<T>(this Markup html, IEnumerable<Column<T>> columns, T row) =>
        columns.Aggregate(html, (_, column) => html.Add($"<td{Alignment(column)}>{column.Text(row)}</td>"));

    private static Markup Alignment<T>(Column<T> column) => Markup.Trusted(column.IsNumber ? " class=\"number\"" : "");
}
