using CellFormation.Cli.Reports.Content;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>A box for each cell. In a large plant they start closed, and their headings alone tell the story.</summary>
internal static class Panels
{
    public const int MostShown = 200;
    private const int MostOpenCells = 9;
    private const int MostOpenStations = 90;

    public static void AddPanels(
        this Markup html, PlacedShop placed, IEnumerable<int> cells, Action<int> writeHeading, Action<int> writeBody)
    {
        bool areOpen = placed.CellCount <= MostOpenCells && placed.Stations.All.Count <= MostOpenStations;
        var all = cells.ToList();
        html.Add($"""<div class="panels">""");
        foreach (int cell in all.Take(MostShown))
        {
            html.Add($"""<details class="panel" data-cell="{cell}"{(areOpen ? " open" : "")}>""");
            html.Add($"""<summary><span class="badge">Cell {placed.CellName(cell)}</span>""");
            writeHeading(cell);
            html.Add($"</summary>");
            writeBody(cell);
            html.Add($"</details>");
        }

        html.Add($"</div>");
        if (all.Count > MostShown)
        {
            html.Add($"""<p class="note">The first {MostShown} of {Count(all.Count, "cell")}. A workbook has them all.</p>""");
        }
    }
}
