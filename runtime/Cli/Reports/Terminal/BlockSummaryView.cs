using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Stands in for a matrix that is too large: its ones by block, or with many cells, a row for each.</summary>
internal static class BlockSummaryView
{
    private const int ColumnWidth = 9;
    private const int MostRows = 40;

    public static void Write(Screen screen, PlacedShop placed)
    {
        var visits = CellFlows.OfExceptions(placed.Run.Problem, placed.Layout).ToLookup(flow => flow.From);
        if (ColumnWidth * (placed.CellCount + 2) <= screen.Width)
        {
            WriteBlocks(screen, placed, visits);
        }
        else
        {
            WriteCells(screen, placed, visits);
        }
    }

    private static void WriteBlocks(Screen screen, PlacedShop placed, ILookup<int, CellFlow> visits)
    {
        string Entry(int place, int cell)
        {
            decimal ones = place == cell
                ? placed.Breakdown.Cells[cell].Tally.Inside
                : visits[cell].FirstOrDefault(flow => flow.To == place)?.Amount ?? 0;
            return ones == 0 ? "" : Number(ones);
        }

        List<int> cells = [.. Enumerable.Range(0, placed.CellCount)];
        var places = visits.Any(flows => flows.Any(flow => flow.To == Layout.Split)) ? cells.Append(Layout.Split) : cells;
        screen.Line(
            "The matrix is too large to draw, so here are its ones by block. Those off the diagonal are exceptions.", Tone.Faint);
        TextTable.Write(
            screen,
            ["machines \\ parts", .. cells.Select(placed.CellName)],
            places.Select(place => cells.Select(cell => Entry(place, cell)).Prepend(placed.PlaceName(place))),
            isNumeric: column => column > 0);
    }

    private static void WriteCells(Screen screen, PlacedShop placed, ILookup<int, CellFlow> visits)
    {
        string[] Row(CellFigures cell, int index) =>
        [
            placed.CellName(index), Number(cell.MachineCount), Number(cell.Parts.Count), Number(cell.Tally.Inside),
            Number(cell.Tally.Voids), Number(cell.Tally.Exceptions),
            visits[index].FirstOrDefault() is { } most
                ? $"{Number(most.Amount)} {(most.To == Layout.Split ? "" : "in ")}{placed.PlaceName(most.To)}"
                : "",
        ];

        string which = placed.CellCount > MostRows ? $"the first {MostRows} cells" : "each cell";
        screen.Line($"The matrix is too large to draw, so here is a row for {which}.", Tone.Faint);
        TextTable.Write(
            screen,
            ["cell", "machines", "parts", "ones inside", "voids", "exceptions", "most of them"],
            placed.Breakdown.Cells.Take(MostRows).Select(Row),
            isNumeric: column => column is > 0 and < 6);
    }
}
