using CellFormation.Cli.Reports.Files;
using CellFormation.Evaluation;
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
        var (cells, layout) = (placed.Breakdown.Cells, placed.Layout);
        int[] machines = [.. cells.SelectMany(cell => cell.Machines)], parts = [.. cells.SelectMany(cell => cell.Parts)];
        var rowOf = machines.Index().ToDictionary(entry => entry.Item, entry => First + entry.Index);
        sheet.Column(1).Width = Math.Clamp(placed.Machines.Max(name => name.Length) + 2, 12, 40);
        sheet.Column(2).Width = placed.Run.Scored is null ? 6 : 14;
        sheet.Columns(First, First + parts.Length - 1).Width = 3.5;
        sheet.Row(1).Height = Math.Clamp((6.5 * placed.Parts.Max(part => part.Name.Length)) + 10, 30, 200);
        (sheet.Cell(1, 2).Value, sheet.Cell(2, 1).Value, sheet.Cell(2, 2).Value) = ("Part", "Machine", "Cell");
        foreach (int i in machines)
        {
            sheet.Cell(rowOf[i], 1).Value = Text(placed.Machines[i]);
            sheet.Cell(rowOf[i], 2).Value = CellLabel(placed.Run, layout.MachineCells[i]);
        }

        foreach (var (index, j) in parts.Index())
        {
            int column = First + index, cell = layout.PartCells[j];
            var used = placed.PlanOf(j).Machines;
            sheet.Cell(1, column).SetValue(Text(placed.Parts[j].Name)).Style.Alignment.SetTextRotation(90);
            sheet.Cell(2, column).SetValue(CellLabel(placed.Run, cell)).Style.Alignment.SetShrinkToFit();
            foreach (int i in used.Union(cells[cell].Machines))
            {
                var (mark, colour) = !used.Contains(i) ? ("·", PaleBlue)
                    : layout.MachineCells[i] == cell ? (1, Blue)
                    : ((XLCellValue)"x", Vermilion);
                Paint(sheet.Cell(rowOf[i], column), mark, colour);
            }
        }

        StyleHeadings(sheet, machines.Length, parts.Length);
        sheet.Cell(First + machines.Length + 1, First).Value = "1 made in its own cell     x exception     · void";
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
            sheet.Cell(1, at).Value = sheet.Cell(at, 1).Value = CellLabel(placed.Run, index);
            (sheet.Cell(2, at).Value, sheet.Cell(at, 2).Value) = (cell.Parts.Length, cell.Machines.Length);
            Paint(sheet.Cell(at, at), cell.Tally.Inside, Blue);
        }

        foreach (var flow in CellFlows.OfExceptions(placed.Run.Problem, placed.Layout))
        {
            if (Math.Max(flow.From, flow.To) < cells.Count)
            {
                Paint(sheet.Cell(First + flow.To, First + flow.From), flow.Amount, PaleVermilion);
            }
        }

        StyleHeadings(sheet, cells.Count, cells.Count);
        sheet.Cell(First + cells.Count + 1, First).Value =
            "The matrix is too large to draw, so here are its ones by block. Those off the diagonal are exceptions."
            + (cells.Count < placed.Breakdown.Cells.Length ? $" Only the first {cells.Count} cells are shown." : "");
    }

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
