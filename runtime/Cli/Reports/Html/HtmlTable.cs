using System.Globalization;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>A column: plain text, or with <see cref="IsNumber"/> aligned to the right. An empty one is left out.</summary>
internal sealed record Column<T>(string Heading, Func<T, string> Text, bool IsNumber = false);

internal static class HtmlTable
{
    private const int MostRows = 10;
    private const int MostOpenRows = 15;
    private const int MostFoldedRows = 200;

    /// <summary>A list whose later rows are folded away. Nothing is written for an empty one.</summary>
    public static void AddList<T>(this Markup html, string caption, IReadOnlyList<T> rows, IReadOnlyList<Column<T>> columns)
    {
        if (rows.Count == 0)
        {
            return;
        }

        var shown = rows.Take(MostFoldedRows).ToList();
        int open = shown.Count > MostOpenRows ? MostRows : shown.Count;
        columns = InUse(columns, shown);
        void AddRows(Markup heading, IEnumerable<T> some)
        {
            html.Add($"""<div class="scroll"><table>{heading}<thead><tr>""").AddHeadings(columns).Add($"</tr></thead><tbody>");
            foreach (var row in some)
            {
                html.Add($"<tr>").AddCells(columns, row).Add($"</tr>");
            }

            html.Add($"</tbody></table></div>");
        }

        html.Add($"<div>");
        AddRows(new Markup().Add($"<caption>{caption}</caption>"), shown.Take(open));
        if (open < shown.Count)
        {
            string rest = rows.Count > shown.Count ? $" of the {Number(rows.Count - open)}; a workbook has them all" : "";
            html.Add($"""<details class="rest"><summary>Show {Number(shown.Count - open)} more rows{rest}</summary>""");
            AddRows(new(), shown.Skip(open));
            html.Add($"</details>");
        }

        html.Add($"</div>");
    }

    /// <summary>One part of a bar, as long as its share of the whole.</summary>
    public static Markup AddSegment(this Markup html, string style, decimal share) =>
        share > 0 ? html.Add($"""<span class="{style}" style="width:{Percent(share)}"></span>""") : html;

    public static string Percent(decimal share) => string.Create(CultureInfo.InvariantCulture, $"{share * 100:0.#}%");

    /// <summary>The first rows of a list that is sorted by size, each with a bar as long as that size.</summary>
    public static void AddRanking<T>(
        this Markup html, string caption, IReadOnlyList<T> rows, Func<T, decimal> size, IReadOnlyList<Column<T>> columns)
    {
        if (rows.Count == 0)
        {
            return;
        }

        columns = InUse(columns, [.. rows.Take(MostRows)]);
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

    private static List<Column<T>> InUse<T>(IEnumerable<Column<T>> columns, List<T> rows) =>
        [.. columns.Where(column => rows.Exists(row => column.Text(row).Length > 0))];

    private static Markup Alignment<T>(Column<T> column) => Markup.Trusted(column.IsNumber ? " class=\"number\"" : "");
}
