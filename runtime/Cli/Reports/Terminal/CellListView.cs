using CellFormation.Cli.Output;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Each cell's machines and parts. Machines are what gets moved, so their lists are cut short last.</summary>
internal static class CellListView
{
    private const int MostCells = 40;

    public static void Write(Screen screen, RunResult run, Layout layout)
    {
        var instance = run.Problem.Instance;
        string PartLabel(int j) => instance.Parts[j] is { Plans.Length: > 1 } part
            ? $"{part.Name} (plan {part.Plans[layout.PartPlans[j]].Name})"
            : instance.Parts[j].Name;

        int cells = layout.CellCount, lines = cells > 12 ? 1 : 4;
        bool isWhole = cells <= MostCells;
        for (int cell = 0; cell < Math.Min(cells, MostCells); cell++)
        {
            var machines = layout.MachinesIn(cell).Select(machine => instance.Machines[machine]).ToList();
            var parts = layout.PartsIn(cell).Select(PartLabel).ToList();
            string origin = run.Baseline?.Origins.ElementAtOrDefault(cell) is { } name ? $" (was {name})" : "";
            screen.Write($"Cell {run.CellName(cell)}", Tone.Strong)
                .Line($"{origin}: {Count(machines.Count, "machine")}, {Count(parts.Count, "part")}");
            isWhole &= screen.List("  machines  ", machines.Count > 0 ? machines : ["none"], lines + 2);
            isWhole &= screen.List("  parts     ", parts.Count > 0 ? parts : ["none"], lines);
        }

        if (!isWhole)
        {
            string unshown = cells > MostCells ? $"and {Count(cells - MostCells, "more cell")}; " : "";
            screen.Line(unshown + Phrases.WhereToFindAll, Tone.Faint);
        }

        screen.Line();
    }
}
