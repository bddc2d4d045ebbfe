using CellFormation.Cli.Output;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Stands in for a matrix that is too large: its ones by block, or with many cells, a row for each.</summary>
internal static class BlockSummaryView
{
    private const int ColumnWidth = 9;
    private const int MostRows = 40;

    public static void Write(Screen screen, RunResult run, Layout layout)
    {
        var ones = run.Problem.Instance.Parts
            .SelectMany((part, j) => part.Plans[layout.PartPlans[j]].Machines
                .Select(machine => new Block(layout.MachineCells[machine], layout.PartCells[j])))
            .CountBy(block => block).ToDictionary();
        if (ColumnWidth * (layout.CellCount + 2) <= screen.Width)
        {
            WriteBlocks(screen, run, [.. Enumerable.Range(0, layout.CellCount)], ones);
        }
        else
        {
            WriteCells(screen, run, layout, ones);
        }
    }

    private static void WriteBlocks(Screen screen, RunResult run, List<int> cells, Dictionary<Block, int> ones)
    {
        string Entry(int row, int column) => ones.TryGetValue(new(row, column), out int count) ? Number(count) : "";

        screen.Line(
            "The matrix is too large to draw, so here are its ones by block. Those off the diagonal are exceptions.", Tone.Faint);
        TextTable.Write(
            screen,
            ["machines \\ parts", .. cells.Select(run.CellName)],
            cells.Select(row => cells.Select(column => Entry(row, column)).Prepend($"cell {run.CellName(row)}")),
            isNumeric: column => column > 0);
    }

    private static void WriteCells(Screen screen, RunResult run, Layout layout, Dictionary<Block, int> ones)
    {
        var (machines, parts) = (layout.MachineCells.ToLookup(cell => cell), layout.PartCells.ToLookup(cell => cell));
        var exceptions = ones.Where(block => block.Key.MachineCell != block.Key.PartCell).ToLookup(block => block.Key.PartCell);
        string[] Row(int cell)
        {
            var (machineCount, partCount) = (machines[cell].Count(), parts[cell].Count());
            int inside = ones.GetValueOrDefault(new(cell, cell));
            var visits = exceptions[cell].OrderByDescending(block => block.Value).ThenBy(block => block.Key.MachineCell).ToList();
            return
            [
                run.CellName(cell), Number(machineCount), Number(partCount), Number(inside),
                Number(((long)machineCount * partCount) - inside), Number(visits.Sum(block => block.Value)),
                visits is [var most, ..] ? $"{Number(most.Value)} in cell {run.CellName(most.Key.MachineCell)}" : "",
            ];
        }

        string which = layout.CellCount > MostRows ? $"the first {MostRows} cells" : "each cell";
        screen.Line($"The matrix is too large to draw, so here is a row for {which}.", Tone.Faint);
        TextTable.Write(
            screen,
            ["cell", "machines", "parts", "ones inside", "voids", "exceptions", "most of them"],
            Enumerable.Range(0, Math.Min(layout.CellCount, MostRows)).Select(Row),
            isNumeric: column => column is > 0 and < 6);
    }

    private sealed record Block(int MachineCell, int PartCell);
}
