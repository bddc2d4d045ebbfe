using CellFormation.Diagnostics;

namespace CellFormation.Cli.Reports.Content;

/// <summary>A machine that is moved or bought, by names, so that the changes of different runs can be compared.</summary>
/// <param name="Machine">The machine or work centre.</param>
/// <param name="From">The cell that it leaves, or null if it is bought.</param>
/// <param name="To">The cell where it goes, or null if that is not known or not asked for.</param>
internal sealed record Change(string Machine, string? From, string? To)
{
    /// <summary>One for each machine, the purchases first.</summary>
    public static List<Change> AllOf(PlacedShop placed) =>
    [
        .. placed.Actions.Purchases.SelectMany(bought => Enumerable.Repeat(
            new Change(placed.Machines[bought.Machine], null, bought.Cell is { } cell ? placed.CellName(cell) : null),
            bought.Count)),
        .. placed.Actions.Relocations.SelectMany(move => Enumerable.Repeat(
            new Change(placed.Machines[move.Machine], move.From, placed.CellName(move.To)), move.Count)),
    ];

    /// <summary>Only what is bought, wherever it goes.</summary>
    public static List<Change> PurchasesOf(PlacedShop placed) =>
        [.. AllOf(placed).Where(change => change.From is null).Select(change => change with { To = null })];

    /// <summary>What is left of some changes when each of the others cancels one that is equal to it.</summary>
    public static List<Change> Without(List<Change> changes, List<Change> others)
    {
        var left = others.CountBy(change => change).ToDictionary();
        return changes.FindAll(change => !left.ContainsKey(change) || left[change]-- <= 0);
    }

    /// <summary>As in "move 2 × Lathe from Turning to Milling" and "buy Mill for Milling".</summary>
    public static List<string> Describe(IEnumerable<Change> changes) =>
        [.. changes.GroupBy(change => change).Select(alike => alike.Key.Describe(alike.Count()))];

    private string Describe(int count)
    {
        string machines = count == 1 ? Machine : $"{Wording.Number(count)} × {Machine}";
        return From is not null ? $"move {machines} from {From} to {To}" : $"buy {machines}{(To is null ? "" : $" for {To}")}";
    }
}
