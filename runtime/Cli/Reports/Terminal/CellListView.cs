using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation.Lines;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Each cell's machines and parts. Machines are what gets moved, so their lists are cut short last.</summary>
internal static class CellListView
{
    private const int MostCells = 40;
    private const int MostCellsWithLines = 12;
    private const int LongestLine = 40;

    public static void Write(Screen screen, PlacedShop placed)
    {
        string PartLabel(int j) =>
            placed.Parts[j].Name + (placed.Parts[j].Plans.Length > 1 ? $" (plan {placed.PlanOf(j).Name})" : "");

        int cells = placed.CellCount, lines = cells > 12 ? 1 : 4;
        bool isWhole = cells <= MostCells;
        for (int cell = 0; cell < Math.Min(cells, MostCells); cell++)
        {
            var stations = placed.Stations.In(cell);
            var parts = placed.Layout.PartsIn(cell).Select(PartLabel).ToList();
            string origin = placed.FormerNameOf(cell) is { } name ? $" (was {name})" : "";
            screen.Write($"Cell {placed.CellName(cell)}", Tone.Strong)
                .Line($"{origin}: {Count(stations.Sum(station => station.Count), "machine")}, {Count(parts.Count, "part")}");
            isWhole &= screen.List("  machines  ", stations.Count > 0 ? [.. stations.Select(placed.Label)] : ["none"], lines + 2);
            isWhole &= screen.List("  parts     ", parts.Count > 0 ? parts : ["none"], lines);
            if (cells <= MostCellsWithLines && placed.Lines?[cell] is { Flows.Count: > 0 } line)
            {
                isWhole &= WriteLine(screen, placed, line);
            }
        }

        if (!isWhole)
        {
            string unshown = cells > MostCells ? $"and {Count(cells - MostCells, "more cell")}; " : "";
            screen.Line(unshown + Phrases.WhereToFindAll, Tone.Faint);
        }

        screen.Line();
    }

    /// <summary>Returns whether the line was short enough to show.</summary>
    private static bool WriteLine(Screen screen, PlacedShop placed, CellLine line)
    {
        const string Label = "  line     ";
        if (line.Order.Length > LongestLine)
        {
            return false;
        }

        string flow = line.Backward == 0 ? "no backward flow" : $"backward flow {Number(line.Backward)} of {Number(line.Total)}";
        var pieces = line.Order.Select((station, position) => $"{(position > 0 ? " →" : "")} {placed.Machines[station.Machine]}");
        int column = Label.Length;
        screen.Write(Label, Tone.Faint);
        foreach (string piece in pieces.Append($" ({flow}{(line.IsProven ? "" : "; found by search")})"))
        {
            if (column > Label.Length && column + TerminalText.Width(piece) > screen.Width)
            {
                column = Label.Length;
                screen.Line().Write(new(' ', column));
            }

            screen.Write(piece);
            column += TerminalText.Width(piece);
        }

        screen.Line();
        return true;
    }
}
