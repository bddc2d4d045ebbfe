using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>What one more machine would bring, and which parts leave their cell, or with work centres, why they do.</summary>
internal static class BottleneckSection
{
    public static void Write(Markup html, PlacedShop placed)
    {
        html.Add($"""<section class="bottlenecks"><header><h3>Bottlenecks</h3>""");
        if (placed.Measures.Exceptions == 0)
        {
            html.Add($"<p>There are none: no part needs a machine outside its cell.</p></header></section>");
            return;
        }

        var (machines, parts, rankedBy) = placed.Bottlenecks;
        string causes = placed.HasWorkCenters ? $"{LoadPhrases.Causes(placed.Bottlenecks.Elements)}. " : "";
        html.Add($"""<p>{causes}{Advice(placed)}</p></header><div class="split">""");
        html.AddRanking("What one more machine would bring", machines, copy => copy.Of(rankedBy),
        [
            new("Machine", copy => placed.Machines[copy.Machine]),
            .. placed.HasWorkCenters ? [] : new Column<Duplication>[]
            {
                new("Stands in", copy => $"Cell {placed.CellName(placed.Stations.Of(copy.Machine)[0].Cell)}"),
            },
            new("Another in", copy => $"Cell {placed.CellName(copy.Cell)}"),
            new("Price", copy => placed.Run.Problem.Instance.CenterOf(copy.Machine).Price is { } price ? Number(price) : "",
                IsNumber: true),
            new("Exceptions removed", copy => Number(copy.Exceptions), IsNumber: true),
            .. Weights<Duplication>(placed, copy => copy, "Hours kept inside"),
        ]);
        if (placed.HasWorkCenters)
        {
            WriteCauses(html, placed);
        }
        else
        {
            html.AddRanking("Parts that leave their cell", parts, part => part.Of(rankedBy),
            [
                new("Part", part => placed.Parts[part.Part].Name),
                new("Leaves", part => $"Cell {placed.CellOfPart(part.Part)}"),
                new("For", part => List(part.Elements.Select(element => placed.Machines[element.Machine]), most: 3)),
                new("Exceptions", part => Number(part.Exceptions), IsNumber: true),
                .. Weights<LeavingPart>(placed, part => part, "Hours"),
            ]);
        }

        html.Add($"</div></section>");
    }

    private static string Advice(PlacedShop placed) => placed.Bottlenecks.Machines switch
    {
        [] => "No single further machine would remove any of them.",
        [var first, ..] when placed.Loads is not null => $"With all else left in place, {LoadPhrases.OneMore(placed, first)}.",
        [var first, ..] => $"Another {placed.Machines[first.Machine]} in cell {placed.CellName(first.Cell)} would remove "
            + $"{Number(first.Exceptions)} of the {Count(placed.Measures.Exceptions, "exception")}, with all else left in place.",
    };

    private static void WriteCauses(Markup html, PlacedShop placed) =>
        html.AddList("Each exception and its cause", placed.Bottlenecks.Elements,
        [
            new("Part", element => element.Part.Part.Name),
            new("Of", element => $"Cell {placed.CellName(element.Part.Cell)}"),
            new("Needs", element => placed.Machines[element.Machine]),
            new("Cause", element => RunStory.Capital(element.Cause.Name())),
            new("Done in", element => RunStory.Capital(LoadPhrases.PlacesOf(placed, element))),
            .. Weights<ExceptionalElement>(placed, element => new([element]), "Hours"),
        ]);

    /// <summary>The demand if the objective counts it, and the hours if they are known. An empty column is not shown.</summary>
    private static Column<T>[] Weights<T>(PlacedShop placed, Func<T, ExceptionGroup> groupOf, string hoursHeading) =>
    [
        new("By demand", row => placed.Bottlenecks.RankedBy == Measure.ExceptionsByDemand ? Number(groupOf(row).Demand) : "",
            IsNumber: true),
        new(hoursHeading, row => placed.Loads is null ? "" : LoadPhrases.Hours(groupOf(row).Seconds), IsNumber: true),
    ];
}
