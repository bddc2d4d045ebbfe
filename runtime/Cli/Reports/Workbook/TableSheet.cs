using System.Globalization;
using CellFormation.Diagnostics;
using ClosedXML.Excel;

namespace CellFormation.Cli.Reports.Workbook;

/// <summary>A sheet that is one list, under a frozen heading with filters.</summary>
internal static class TableSheet
{
    private const int MostRows = XLHelper.MaxRowNumber - 3;
    private const int WidestColumn = 60;
    private const int RoomForSignAndIndent = 3;

    /// <summary>A column whose heading is null is left out.</summary>
    public static void Add(XLWorkbook book, string name, IReadOnlyList<string?> headings, IEnumerable<XLCellValue[]> allRows)
    {
        var sheet = book.AddWorksheet(name);
        var rows = allRows.Take(MostRows + 1).ToList();
        if (rows.Count > MostRows)
        {
            rows.RemoveAt(MostRows);
            sheet.Cell(XLHelper.MaxRowNumber, 1).Value = $"Only the first {Wording.Number(MostRows)} rows fit on a sheet.";
        }

        var kept = headings.Index().Where(heading => heading.Item is not null).ToList();
        foreach (var (column, (index, heading)) in kept.Index())
        {
            // A column is styled while it is empty, since styling cells one by one is slow.
            var values = rows.Select(row => row[index]).ToList();
            Fit(sheet.Column(column + 1), heading!, values);
            sheet.Cell(1, column + 1).Value = heading;
            foreach (var (row, value) in values.Index().Where(entry => !entry.Item.IsBlank))
            {
                sheet.Cell(row + 2, column + 1).Value = value;
            }
        }

        sheet.Range(1, 1, 1, kept.Count).StyleAsHeading();
        sheet.Range(1, 1, rows.Count + 1, kept.Count).SetAutoFilter();
        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
    }

    private static void Fit(IXLColumn column, string heading, List<XLCellValue> values)
    {
        // The heading shares its place with the filter's button.
        int longest = values.Where(value => value.IsText).Select(value => value.GetText().Length)
            .Append(heading.Length + 3).Max();
        if (values.Where(value => value.IsNumber).Select(value => value.GetNumber()).ToList() is [_, ..] numbers)
        {
            // A number that is wider than its column shows as ###.
            string format = SheetWriting.NumberFormat(numbers);
            string fullFormat = format.Replace(".00##", ".0000", StringComparison.Ordinal);
            int digits = numbers.Max(Math.Abs).ToString(fullFormat, CultureInfo.InvariantCulture).Length;
            longest = Math.Max(longest, digits + RoomForSignAndIndent);
            column.Style.NumberFormat.Format = format;
            column.Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right).Alignment.SetIndent(2);
        }

        column.Width = Math.Clamp(longest + 2, 10, WidestColumn);
    }
}
