using CellFormation.Cli.Reports.Files;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>A card for each cell, with its figures and machines. cells.js adds the parts and their plans.</summary>
internal static class CellSection
{
    private const int MostCards = 1_000;

    public static void Write(Markup html, PlacedShop placed)
    {
        var cells = placed.Breakdown.Cells;
        var moved = (placed.Run.Baseline?.Moves ?? []).ToDictionary(move => move.Machine, move => move.From);
        string cut = cells.Length > MostCards ? $"These are the first {Number(MostCards)} of {Count(cells.Length, "cell")}." : "";
        html.Add($"""
            <section class="cells"><header><h3>The cells</h3>
            <p>In a route, a machine <span class="away">like this</span> stands in another cell. {cut}</p></header>
            <div class="cards">
            """);
        foreach (var (index, cell) in cells.Take(MostCards).Index())
        {
            string origin = placed.Run.Baseline?.Origins.ElementAtOrDefault(index) is { } name ? $"; grows out of {name}" : "";
            html.Add($"""
                <div class="card"><h4><span class="badge">Cell {placed.Run.CellName(index)}</span>
                {Count(cell.Machines.Length, "machine")}, {Count(cell.Parts.Length, "part")}</h4>
                <p class="note">{Count(cell.Tally.Exceptions, "exception")}, {Count(cell.Tally.Voids, "void")}{origin}</p>
                <ul class="machines">
                """);
            foreach (int machine in cell.Machines)
            {
                if (moved.TryGetValue(machine, out string? from))
                {
                    html.Add($"""<li data-from="{from}">{placed.Machines[machine]}</li>""");
                }
                else
                {
                    html.Add($"<li>{placed.Machines[machine]}</li>");
                }
            }

            html.Add($"""</ul><div class="parts"></div></div>""");
        }

        html.Add($"</div></section>");
    }
}
