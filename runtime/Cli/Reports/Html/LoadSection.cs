using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using CellFormation.Problems;
using static CellFormation.Cli.Reports.Content.LoadPhrases;

namespace CellFormation.Cli.Reports.Html;

/// <summary>Each cell's share of the work, and a bar for each of its work centres: the load against the hours.</summary>
internal static class LoadSection
{
    public static void Write(Markup html, PlacedShop placed)
    {
        if (placed.Loads is not { } loads)
        {
            return;
        }

        bool hasHours = Array.Exists(loads.Rows, row => row.Available is not null);
        string scale = hasHours
            ? "A full bar is all the hours that those machines have."
            : "No hours are stated, so a bar shows the load of each machine against that of the busiest.";
        html.Add($"""<section class="loads"><header><h3>The load in each cell</h3><p>{scale}</p></header>""");
        WriteLegend(html, loads, hasHours ? placed.Run.Problem.Utilization : 1);

        decimal busiest = loads.Rows.Max(row => row.Total / row.Station.Count);
        void WriteHeading(int cell)
        {
            html.Add($"<strong>{Share(loads.ShareOf(cell))} of the work</strong>");
            string loaded = "";
            if (Utilization(placed, cell) is { } used)
            {
                loaded = $"; machines {Share(used)} loaded";
                html.Add($"""<span class="meter when-closed" aria-hidden="true">""")
                    .AddSegment("own", Math.Min(1, used)).Add($"</span>");
            }

            html.Add($"""<span class="note">{Hours(loads.Work[cell])}{loaded}</span>""");
            if (Busiest(placed, cell) is { } station)
            {
                html.Add($"""<span class="note when-closed">Busiest: {station}</span>""");
            }
        }

        void WriteBars(int cell)
        {
            html.Add($"<ul>");
            foreach (var row in placed.Stations.In(cell).Select(station => loads.Rows[station.Row]))
            {
                WriteRow(html, placed, row, hasHours ? row.Available : busiest * row.Station.Count);
            }

            html.Add($"</ul>");
        }

        html.AddPanels(placed, Enumerable.Range(0, placed.CellCount), WriteHeading, WriteBars);
        if (Array.Exists(loads.Rows, row => row.Split > 0))
        {
            html.Add($"""<p class="note">{HowSplitWorkIsShared}</p>""");
        }

        html.Add($"</section>");
    }

    private static void WriteLegend(Markup html, Loads loads, decimal utilization)
    {
        void Key(bool isUsed, string style, string meaning)
        {
            if (isUsed)
            {
                html.Add($"""<li><i class="{style}"></i>{meaning}</li>""");
            }
        }

        html.Add($"""<ul class="legend">""");
        Key(true, "own", "the cell's own parts");
        Key(Array.Exists(loads.Rows, row => row.Visiting > 0), "visiting", "parts of other cells");
        Key(Array.Exists(loads.Rows, row => row.Split > 0), "shared", "split operations");
        Key(utilization < 1, "limit", $"the limit of {ShareRange.Percent(utilization)}");
        html.Add($"</ul>");
    }

    private static void WriteRow(Markup html, PlacedShop placed, StationLoad row, decimal? fullBar)
    {
        string used = row.Utilization is { } share ? Share(share) + (row.IsOverloaded ? ", overloaded" : "") : "";
        html.Add($"""<li class="{(row.IsOverloaded ? "overloaded" : "")}"><span>{placed.Label(row.Station)}</span>""");
        html.Add($"""<span class="note">{Load(row.Total, row.Available)}</span> <strong>{used}</strong>""");
        if (fullBar is > 0 and { } full)
        {
            // An overload does not leave the bar; its percentage tells of it.
            decimal whole = Math.Max(full, row.Total);
            html.Add($"""<div class="meter" aria-hidden="true">""");
            html.AddSegment("own", row.Own / whole).AddSegment("visiting", row.Visiting / whole)
                .AddSegment("shared", row.Split / whole);
            if (row.Available is not null && placed.Run.Problem.Utilization < 1)
            {
                string limit = HtmlTable.Percent(placed.Run.Problem.Utilization * full / whole);
                html.Add($"""<i class="limit" style="left:{limit}"></i>""");
            }

            html.Add($"</div>");
        }

        html.Add($"</li>");
    }
}
