using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>A card for each cell, with its figures and machines. cells.js adds the parts and their plans.</summary>
internal static class CellSection
{
    private const int MostCards = 1_000;

    public static void Write(Markup html, PlacedShop placed)
    {
        var cells = placed.Breakdown.Cells;
        string cut = cells.Length > MostCards ? $"These are the first {Number(MostCards)} of {Count(cells.Length, "cell")}." : "";
        html.Add($"""
            <section class="cells"><header><h3>The cells</h3>
            <p>In a route, a machine <span class="away">like this</span> is used outside the cell. {cut}</p></header>
            <div class="cards">
            """);
        foreach (var (index, cell) in cells.Take(MostCards).Index())
        {
            string origin = placed.FormerNameOf(index) is { } name ? $"; grows out of {name}" : "";
            html.Add($"""
                <div class="card"><h4><span class="badge">Cell {placed.CellName(index)}</span>
                {Count(cell.MachineCount, "machine")}, {Count(cell.Parts.Count, "part")}</h4>
                <p class="note">{Count(cell.Tally.Exceptions, "exception")}, {Count(cell.Tally.Voids, "void")}{origin}</p>
                <ul class="chips machines">
                """);
            foreach (var station in cell.Stations)
            {
                html.Add($"""<li data-change="{ChangeAt(placed, station)}">{placed.Label(station)}</li>""");
            }

            html.Add($"""</ul><div class="parts"></div></div>""");
        }

        html.Add($"</div></section>");
    }

    /// <summary>As in "from Turning", or for alike machines "1 from Turning, 1 bought".</summary>
    private static string ChangeAt(PlacedShop placed, Station station)
    {
        string Of(int count, string change) => station.Count > 1 ? $"{count} {change}" : change;
        var arrivals = placed.ArrivalsAt(station).Select(move => Of(move.Count, $"from {move.From}"));
        int bought = placed.BoughtFor(station);
        return string.Join(", ", bought > 0 ? arrivals.Append(Of(bought, "bought")) : arrivals);
    }
}
