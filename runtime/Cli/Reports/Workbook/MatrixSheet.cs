using CellFormation.Cli.Reports.Content;
using CellFormation.Evaluation;
using CellFormation.Problems;
using ClosedXML.Excel;
using static CellFormation.Cli.Reports.Workbook.SheetWriting;

namespace CellFormation.Cli.Reports.Workbook;

/// <summary>The coloured block-diagonal matrix; for a plant too large to read that way, its ones counted by block.</summary>
internal static class MatrixSheet
{
    private const int MostColumns = 1_000;
    private const int MostMarks = 20_000;

    // Two rows and two columns of headings come first, and sheets count from 1.
    private const int First = 3;

    public static void Add(IXLWorksheet sheet, PlacedShop placed)
    {
        bool fits = placed.Parts.Length <= MostColumns && placed.Measures.Ones + placed.Measures.Voids <= MostMarks;
        if (fits)
        {
            WriteEntries(sheet, placed);
        }
        else
        {
            WriteBlocks(sheet, placed);
        }

        sheet.SheetView.Freeze(First - 1, First - 1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
    }

    private static void WriteEntries(IXLWorksheet sheet, PlacedShop placed)
    {
        var stations = placed.Stations;
        int[] parts = [.. placed.Breakdown.Cells.SelectMany(cell => cell.Parts)];
        sheet.Column(1).Width = Math.Clamp(stations.All.Max(station => placed.Label(station).Length) + 2, 12, 40);
        sheet.Column(2).Width = placed.NamesCells ? 14 : 6;
        sheet.Columns(First, First + parts.Length - 1).Width = 3.5;
        sheet.Row(1).Height = HeightForUpright(placed.Parts.Select(part => part.Name));
        if (placed.NamesCells)
        {
            sheet.Row(2).Height = HeightForUpright(Enumerable.Range(0, placed.CellCount).Select(placed.CellName));
        }

        (sheet.Cell(1, 2).Value, sheet.Cell(2, 1).Value, sheet.Cell(2, 2).Value) = ("Part", "Machine", "Cell");
        foreach (var station in stations.All)
        {
            sheet.Cell(First + station.Row, 1).Value = Text(placed.Label(station));
            sheet.Cell(First + station.Row, 2).Value = CellLabel(placed, station.Cell);
        }

        foreach (var (index, j) in parts.Index())
        {
            var (column, part) = (First + index, placed.Routed[j]);
            sheet.Cell(1, column).SetValue(Text(part.Part.Name)).Style.Alignment.SetTextRotation(90);
            sheet.Cell(2, column).SetValue(CellLabel(placed, part.Cell))
                .Style.Alignment.SetTextRotation(placed.NamesCells ? 90 : 0);
            var ones = part.Plan.Machines.Select(machine => stations.RowOf(part, machine));
            foreach (var station in ones.Union(stations.In(part.Cell)))
            {
                var (mark, colour) = stations.MarkAt(station, part) switch
                {
                    Mark.Inside => (1, Blue),
                    Mark.Exception => ("x", Vermilion),
                    Mark.Void => ((XLCellValue)"·", PaleBlue),
                    var other => throw new InvalidOperationException($"{other} has no colour."),
                };
                Paint(sheet.Cell(First + station.Row, column), mark, colour);
            }
        }

        StyleHeadings(sheet, stations.All.Count, parts.Length);
        sheet.Cell(First + stations.All.Count + 1, First).Value = "1 made in its own cell     x exception     · void";
    }

    private static void WriteBlocks(IXLWorksheet sheet, PlacedShop placed)
    {
        var cells = placed.Breakdown.Cells.Take(MostColumns).ToList();
        (sheet.Column(1).Width, sheet.Column(2).Width) = (18, 10);
        (sheet.Cell(1, 1).Value, sheet.Cell(2, 1).Value) = ("Parts of cell →", "Machines of cell ↓");
        sheet.Cell(2, 2).Value = "How many";
        foreach (var (index, cell) in cells.Index())
        {
            int at = First + index;
            sheet.Cell(1, at).Value = sheet.Cell(at, 1).Value = CellLabel(placed, index);
            (sheet.Cell(2, at).Value, sheet.Cell(at, 2).Value) = (cell.Parts.Count, cell.MachineCount);
            Paint(sheet.Cell(at, at), cell.Tally.Inside, Blue);
        }

        int rows = cells.Count;
        foreach (var flow in CellFlows.OfExceptions(placed.Run.Problem, placed.Layout))
        {
            if (flow.To == Layout.Split)
            {
                sheet.Cell(First + cells.Count, 1).Value = placed.PlaceName(flow.To);
                rows = cells.Count + 1;
            }

            if (Math.Max(flow.From, flow.To) < cells.Count)
            {
                int row = flow.To == Layout.Split ? cells.Count : flow.To;
                Paint(sheet.Cell(First + row, First + flow.From), flow.Amount, PaleVermilion);
            }
        }

        StyleHeadings(sheet, rows, cells.Count);
        sheet.Cell(First + rows + 1, First).Value =
            "The matrix is too large to draw, so here are its ones by block. Those off the diagonal are exceptions."
            + (cells.Count < placed.Breakdown.Cells.Length ? $" Only the first {cells.Count} cells are shown." : "");
    }

    private static double HeightForUpright(IEnumerable<string> names) =>
        Math.Clamp((6.5 * names.Max(name => name.Length)) + 10, 30, 200);

    private static void Paint(IXLCell cell, XLCellValue value, XLColor colour)
    {
        var style = cell.SetValue(value).Style;
        style.Fill.SetBackgroundColor(colour).Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center);
        style.Font.FontColor = colour == Blue || colour == Vermilion ? XLColor.White : XLColor.Black;
    }

    private static void StyleHeadings(IXLWorksheet sheet, int rows, int columns)
    {
        var (top, side) = (sheet.Range(1, 1, First - 1, First + columns - 1), sheet.Range(1, 1, First + rows - 1, First - 1));
        top.Style.Font.SetBold().Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center);
        side.Style.Font.SetBold().Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center);
        side.FirstColumn()!.Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
        top.LastRow()!.Style.Border.BottomBorder = side.LastColumn()!.Style.Border.RightBorder = XLBorderStyleValues.Thin;
    }
}
