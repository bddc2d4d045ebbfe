using CellFormation.Cli.Reports.Content;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>The action list: what to move, buy and reroute, beside the measures before and after.</summary>
internal static class ActionSection
{
    private const int MostPartsNamed = 8;

    public static void Write(Markup html, PlacedShop placed)
    {
        var run = placed.Run;
        if (placed.Actions.IsEmpty || (run.Baseline is null && placed.Measures is { Purchases: 0, PlanCosts: 0 }))
        {
            return;
        }

        html.Add($"""<section class="actions"><header><h3>What to do</h3><p>{RunStory.Actions(placed)}</p></header>""");
        html.Add($"""<div class="split"><div class="steps">""");
        WriteMachines(html, [.. ActionRow.ForMachines(placed)]);
        var groups = ActionRow.ForParts(placed).GroupBy(row => (row.From, row.To, row.Plan)).Select(alike => alike.ToList());
        WriteParts(html, [.. groups.OrderBy(alike => alike[0].Plan is null ? 1 : 0).ThenByDescending(alike => alike.Count)]);
        html.Add($"</div>");
        if (run.Baseline is not null)
        {
            html.AddList("Before and after", ShownMeasure.For(run),
            [
                new("Measure", measure => measure.Name),
                new("Before", measure => measure.Format(measure.InBaselineOf(run)), IsNumber: true),
                new("After", measure => measure.Format(measure.In(run)), IsNumber: true),
            ]);
        }

        html.Add($"</div></section>");
    }

    private static void WriteMachines(Markup html, List<ActionRow> rows) => html.AddList("Machines", rows,
    [
        new("Action", row => row.Verb),
        new("Machine", row => row.Count == 1 ? row.Subject : $"{row.Count} × {row.Subject}"),
        new("From", row => row.From ?? ""),
        new("To", row => row.To ?? ""),
        new("Price", row => row.Cost is { } cost ? Number(cost) : "", IsNumber: true),
    ]);

    private static void WriteParts(Markup html, List<List<ActionRow>> groups) => html.AddList("Parts to reroute", groups,
    [
        new("Parts", alike => List(alike.Select(row => row.Subject), most: MostPartsNamed)),
        new("From", alike => alike[0].From ?? ""),
        new("To", alike => alike[0].To ?? ""),
        new("By plan", alike => alike[0].Plan ?? ""),
        new("Cost", alike => alike.Sum(row => row.Cost ?? 0) is > 0 and var cost ? Number(cost) : "", IsNumber: true),
    ]);
}
