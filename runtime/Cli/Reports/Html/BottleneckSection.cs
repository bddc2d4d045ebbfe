using CellFormation.Cli.Reports.Files;
using CellFormation.Evaluation;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Html;

/// <summary>The machines most worth duplicating, and the parts that leave their cell most.</summary>
internal static class BottleneckSection
{
    public static void Write(Markup html, PlacedShop placed)
    {
        html.Add($"""<section class="bottlenecks"><header><h3>Bottlenecks</h3>""");
        var (machines, parts, byDemand) = placed.Bottlenecks;
        if (machines is not [var first, ..])
        {
            html.Add($"<p>There are none: no part needs a machine outside its cell.</p></header></section>");
            return;
        }

        html.Add($"""
            <p>Another {placed.Machines[first.Machine]} in cell {placed.Run.CellName(first.Cell)} would remove
            {Number(first.Exceptions)} of the {Count(placed.Measures.Exceptions, "exception")}, with all else left in place.</p>
            </header><div class="split">
            """);
        List<Column<Duplication>> machineColumns =
        [
            new("Machine", copy => placed.Machines[copy.Machine]),
            new("Stands in", copy => $"Cell {placed.CellOfMachine(copy.Machine)}"),
            new("Another in", copy => $"Cell {placed.Run.CellName(copy.Cell)}"),
            new("Exceptions removed", copy => Number(copy.Exceptions), IsNumber: true),
        ];
        List<Column<LeavingPart>> partColumns =
        [
            new("Part", part => placed.Parts[part.Part].Name),
            new("Leaves", part => $"Cell {placed.CellOfPart(part.Part)}"),
            new("For", part => List(part.Machines.Select(machine => placed.Machines[machine]), most: 3)),
            new("Exceptions", part => Number(part.Exceptions), IsNumber: true),
        ];
        if (byDemand)
        {
            machineColumns.Add(new("By demand", copy => Number(copy.Demand), IsNumber: true));
            partColumns.Add(new("By demand", part => Number(part.ExceptionsByDemand), IsNumber: true));
        }

        html.AddRanking("Machines to duplicate", machines, copy => byDemand ? copy.Demand : copy.Exceptions, machineColumns);
        html.AddRanking(
            "Parts that leave their cell", parts, part => byDemand ? part.ExceptionsByDemand : part.Exceptions, partColumns);
        html.Add($"</div></section>");
    }
}
