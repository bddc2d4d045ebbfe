using System.Text.Json;
using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation.Lines;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>The order of the machines in each cell, and the data from which line.js draws it with its flows.</summary>
internal static class LineSection
{
    /// <summary>For each direction, or the heavier forward flows would leave no room for the backward ones.</summary>
    private const int MostArcs = 20;

    public static void Write(Markup html, PlacedShop placed)
    {
        if (placed.Lines is not { } lines || CellsWithFlow(placed) is not [_, ..] cells)
        {
            return;
        }

        html.Add($"""
            <section class="lines"><header><h3>The order in each cell</h3>
            <p>From top to bottom, the order in which the fewest pieces have to go back.
            An arc is as wide as its demand.</p></header>
            <ul class="legend drawn"><li><i class="own"></i>forward, on the right</li>
            <li><i class="visiting"></i>backward, on the left</li></ul>
            """);
        void WriteHeading(int cell)
        {
            var line = lines[cell];
            string share = line.Backward == 0 ? "All forward" : $"{LoadPhrases.Share(line.Backward / line.Total)} backward";
            html.Add($"<strong>{share}</strong>");
            html.Add($"""<span class="note">{Number(line.Backward)} of {Count(line.Total, "trip")} go back""");
            html.Add($"{(line.IsProven ? "" : "(by search, not proven)")}</span>");
        }

        void WriteFigure(int cell)
        {
            html.Add($"""<figure class="drawn"></figure>""");
            html.Add($"<noscript><p>{string.Join(" → ", lines[cell].Order.Select(placed.Label))}</p></noscript>");
            if (Drawn(lines[cell]).Count is var drawn && drawn < lines[cell].Flows.Count)
            {
                string flows = Count(lines[cell].Flows.Count, "flow");
                html.Add($"""<p class="note drawn">{drawn} of {flows} are drawn: the largest in each direction.</p>""");
            }
        }

        html.AddPanels(placed, cells, WriteHeading, WriteFigure);
        html.Add($"</section>");
    }

    public static void WriteData(Utf8JsonWriter json, PlacedShop placed) =>
        json.WriteObjects("lines", CellsWithFlow(placed).Take(Panels.MostShown), cell =>
        {
            var line = placed.Lines![cell];
            json.WriteNumber("cell", cell);
            RunData.WriteIndices(json, "stations", line.Order.Select(station => station.Row));
            json.WriteObjects("flows", Drawn(line), flow => WriteFlow(json, flow));
        });

    private static List<LineFlow> Drawn(CellLine line) =>
    [
        .. line.Flows.GroupBy(flow => flow.To < flow.From)
            .SelectMany(direction => direction.OrderByDescending(flow => flow.Amount).Take(MostArcs))
            .OrderByDescending(flow => flow.Amount),
    ];

    private static List<int> CellsWithFlow(PlacedShop placed) =>
        [.. Enumerable.Range(0, placed.CellCount).Where(cell => placed.Lines?[cell].Flows.Count > 0)];

    private static void WriteFlow(Utf8JsonWriter json, LineFlow flow)
    {
        json.WriteNumber("from", flow.From);
        json.WriteNumber("to", flow.To);
        json.WriteNumber("amount", flow.Amount);
    }
}
