using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>What a result gains over the baseline, and which machines must move or be bought for it.</summary>
internal static class BaselineView
{
    private const int MostCells = 25;

    public static void Write(Screen screen, PlacedShop placed)
    {
        var run = placed.Run;
        if (run.Baseline is not { } baseline)
        {
            if (WritePurchases(screen, placed))
            {
                screen.Line();
            }

            return;
        }

        screen.Write($"Against layout {baseline.Name}", Tone.Strong).Line($": {Phrases.Gain(run)}");
        string[] headers = ["", baseline.Name, run.Scored?.Name ?? "result"];
        var rows = ShownMeasure.For(run).Where(each => each.Kind is not null && each.InBaselineOf(run) is not null)
            .Select(each => new[] { each.Spelling, each.Format(each.InBaselineOf(run)), each.Format(each.In(run)) });
        TextTable.Write(screen, headers, rows, isNumeric: column => column > 0);
        WriteMoves(screen, placed, baseline.Moves.Length);
        WritePurchases(screen, placed);
        if (!baseline.Violations.IsEmpty)
        {
            screen.Line($"Layout {baseline.Name} does not meet the model:", Tone.Caution);
            ViolationView.Write(screen, baseline.Violations);
        }

        screen.Line();
    }

    private static bool WritePurchases(Screen screen, PlacedShop placed)
    {
        // Few shops buy anything, and the others should not wait for the action list.
        if (!placed.HasWorkCenters || placed.Actions.Purchases is not [_, ..] purchases)
        {
            return false;
        }

        var items = purchases.Select(bought => placed.Label(bought.Machine, bought.Count)
            + (bought.Cell is { } cell ? $" for cell {placed.CellName(cell)}" : "") + $" ({Number(bought.Cost)})");
        screen.List("To buy: ", [.. items]);
        return true;
    }

    private static void WriteMoves(Screen screen, PlacedShop placed, int count)
    {
        screen.Line(count switch
        {
            0 => "No machine moves.",
            1 => "1 machine moves:",
            _ => $"{Number(count)} machines move:",
        });
        var arrivals = placed.Actions.Relocations.GroupBy(move => move.To).OrderBy(cell => cell.Key).ToList();
        foreach (var cell in arrivals.Take(MostCells))
        {
            var machines = cell.Select(move => $"{placed.Label(move.Machine, move.Count)} (from {move.From})");
            screen.List($"  to cell {placed.CellName(cell.Key)}: ", [.. machines], mostLines: arrivals.Count > 12 ? 1 : 4);
        }

        if (arrivals.Skip(MostCells).Sum(cell => cell.Sum(move => move.Count)) is > 0 and var more)
        {
            screen.Line($"  and {Number(more)} more; {Phrases.WhereToFindAll}", Tone.Faint);
        }
    }
}
