using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using ClosedXML.Excel;

namespace CellFormation.Cli.Reports.Workbook;

/// <summary>The values and the look that all sheets share. The colours are those of the page.</summary>
internal static class SheetWriting
{
    private const int LongestText = 32_000;

    public static XLColor Blue { get; } = XLColor.FromHtml("#0072B2");

    public static XLColor PaleBlue { get; } = XLColor.FromHtml("#E3F0F8");

    public static XLColor Vermilion { get; } = XLColor.FromHtml("#D55E00");

    public static XLColor PaleVermilion { get; } = XLColor.FromHtml("#FDF0E5");

    /// <summary>A value that stays text, whatever it looks like.</summary>
    public static XLCellValue Text(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return Blank.Value;
        }

        string safe = Wording.Cut(TerminalText.Safe(text), LongestText);

        // ClosedXML drops a leading apostrophe, as Excel does when one is typed.
        return safe[0] == '\'' ? $"'{safe}" : safe;
    }

    /// <summary>A cell's number, or its name if it has one.</summary>
    public static XLCellValue CellLabel(PlacedShop placed, int cell) =>
        placed.NamesCells ? Text(placed.CellName(cell)) : cell + 1;

    /// <summary>One cell's label, or a list of cells and "split".</summary>
    public static XLCellValue PlacesLabel(PlacedShop placed, List<int> places) => places is [not Layout.Split and var only]
        ? CellLabel(placed, only)
        : Text(string.Join(", ", places.Select(place => place == Layout.Split ? "split" : placed.CellName(place))));

    public static XLCellValue YesOrNo(bool? answer) => Text(answer switch { true => "yes", false => "no", null => null });

    public static void StyleAsHeading(this IXLRange range)
    {
        range.Style.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(Blue);
        range.Style.Alignment.SetVertical(XLAlignmentVerticalValues.Center);
    }

    /// <summary>Only a number below 1, such as an efficacy, needs more than two decimals.</summary>
    public static string NumberFormat(params List<double> numbers) => numbers.TrueForAll(double.IsInteger) ? "#,##0"
        : numbers.Exists(number => number != 0 && Math.Abs(number) < 1) ? "#,##0.00##"
        : "#,##0.00";
}
