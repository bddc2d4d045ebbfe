using CellFormation.Evaluation;

namespace CellFormation.Cli.Reports.Content;

/// <summary>One line of the action list, as the page and the workbook show it.</summary>
/// <param name="Verb">Move, Buy or Reroute.</param>
/// <param name="Subject">The machine or the part.</param>
internal sealed record ActionRow(string Verb, string Subject)
{
    /// <summary>How many machines; null for a part.</summary>
    public int? Count { get; private init; }

    public string? From { get; private init; }

    public string? To { get; private init; }

    public string? Plan { get; private init; }

    /// <summary>The price of the machines, or the cost of the plan for the whole demand.</summary>
    public decimal? Cost { get; private init; }

    public static IEnumerable<ActionRow> ForMachines(PlacedShop placed) =>
    [
        .. placed.Actions.Relocations.OrderBy(move => move.To).Select(move =>
            new ActionRow("Move", placed.Machines[move.Machine])
                { Count = move.Count, From = move.From, To = placed.CellName(move.To) }),
        .. placed.Actions.Purchases.Select(bought => new ActionRow("Buy", placed.Machines[bought.Machine])
        {
            Count = bought.Count,
            To = bought.Cell is { } cell ? placed.CellName(cell) : WhereAllStand(placed, bought),
            Cost = bought.Cost,
        }),
    ];

    /// <summary>A change of plan comes first, since it is more than a change of address.</summary>
    public static IEnumerable<ActionRow> ForParts(PlacedShop placed) =>
        from reroute in placed.Actions.Reroutes
            .OrderBy(each => each.NamesPlan ? 0 : 1).ThenBy(each => placed.Layout.PartCells[each.Part])
        let plan = placed.PlanOf(reroute.Part)
        select new ActionRow("Reroute", placed.Parts[reroute.Part].Name)
        {
            From = reroute.From ?? placed.Run.Baseline?.Origins[placed.Layout.PartCells[reroute.Part]],
            To = placed.CellOfPart(reroute.Part),
            Plan = reroute.NamesPlan ? plan.Name : null,
            Cost = reroute.NamesPlan && plan.Cost > 0 ? plan.Cost * placed.Parts[reroute.Part].Demand : null,
        };

    private static string WhereAllStand(PlacedShop placed, Purchase bought) => placed.Stations.Of(bought.Machine) is [var only]
        ? placed.PlaceName(only.Cell)
        : "in all, " + string.Join(", ", placed.Stations.Of(bought.Machine)
            .Select(each => $"{each.Count} in {placed.PlaceName(each.Cell)}"));
}
