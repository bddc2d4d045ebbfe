using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using ExcelDataReader;
using static CellFormation.Tests.Reports.DecisionSamples;
using static CellFormation.Tests.Reports.ReportSamples;

namespace CellFormation.Tests.Reports.Workbook;

public sealed class WorkbookReportTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_sheets_hold_the_layout_with_numbers_as_numbers()
    {
        var sheets = Read(folder.ReportOnShop("out.xlsx"));
        Assert.Equal(
            ["Summary", "Actions", "Before and after", "Cells", "Machines", "Parts", "Exceptions", "Bottlenecks", "Matrix"],
            sheets.Keys);
        var summary = sheets["Summary"].ToDictionary(row => row[0], row => row[1]);
        Assert.Equal<object>(
            ["optimal", 1.0, 2.0, 5.0, 3.0],
            [summary["Status"], summary["Exceptions"], summary["Voids"], summary["Moves"], summary["Baseline exceptions"]]);
        Assert.Equal(8.0 / 11, (double)summary["Efficacy"], 12);
        Assert.Equal(["Mill", "Back", 2.0, 1.0, 1.0, "Front"], sheets["Machines"][3][..6]);
        Assert.Equal(["Housing", "Back", "cast", 40.0, 0.0, 0.0, "Mill → Drill"], sheets["Parts"][4]);
        Assert.Equal([["Bolt", "Front", "Mill", "Back", 2.5]], sheets["Exceptions"][1..]);
        Assert.Equal([["Mill", "Back", "Front", 1.0, 2.5]], sheets["Bottlenecks"][1..]);
        Assert.Equal(["Mill", "Back", null, "x", null, 1.0, "·"], sheets["Matrix"][4]);
    }

    [Fact]
    public void Headers_are_frozen_the_matrix_is_coloured_and_the_file_follows_the_standard()
    {
        string path = folder.ReportOnShop("out.xlsx");
        using var book = new XLWorkbook(path);
        Assert.All(book.Worksheets, sheet => Assert.InRange(sheet.SheetView.SplitRow, 1, 2));
        var colours = book.Worksheet("Matrix").Range("C5:G5").Cells().Select(cell => cell.Style.Fill.BackgroundColor);
        Assert.Equal(4, colours.Distinct().Count());

        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(fault => fault.Description));
    }

    [Fact]
    public void A_sweep_has_a_comparison_and_a_matrix_for_each_layout()
    {
        var sheets = Read(folder.ReportOnShop("out.xlsx", Sweep));
        Assert.Equal(["Matrix 1", "Matrix 2", "Matrix 3"], sheets.Keys.TakeLast(3));
        Assert.Equal(["Status", "optimal", "optimal", "optimal", "infeasible"], sheets["Comparison"].Select(row => row[2]));
        Assert.Equal([5, 5, 5], sheets["Parts"].Skip(1).CountBy(row => row[0]).Select(run => run.Value));
    }

    [Fact]
    public void Loads_and_causes_are_listed_in_hours()
    {
        var sheets = Read(folder.ReportOn("out.xlsx", SplitShop()));
        Assert.Contains(["Back", "Mill", 1.0, 93.5, 100.0, 93.5, 80.0, 0.0, 13.5], sheets["Loads"]);
        Assert.Equal(["Cap", "Back", "Mill", "split", 4.0, "too few hours", 36.0], sheets["Exceptions"][1]);
        Assert.Equal(["Mill", "Front, Back", "Back", 1.0, 4.0, 36.0, 5000.0], sheets["Bottlenecks"][1]);
    }

    [Fact]
    public void The_action_list_moves_buys_and_reroutes()
    {
        var sheets = Read(folder.ReportOn("out.xlsx", BoughtShop()));
        Assert.Equal(
            [["Move", "Drill", 1.0, "Front", "Back", null, null], ["Buy", "Mill", 1.0, null, "Front", null, 5000.0]],
            sheets["Actions"][1..3]);
        Assert.Contains(sheets["Actions"], row => row is ["Reroute", "Cap", null, _, "Back", "bought", 50.0]);
        Assert.Contains(["Purchases", 0.0, 5000.0, 5000.0], sheets["Before and after"]);
    }

    [Fact]
    public void A_staircase_and_alternatives_have_sheets_of_their_own()
    {
        var sheets = Read(folder.ReportOn("out.xlsx", [.. Stairs(), .. ThreeAlternatives()]));
        Assert.Equal([2.0, "optimal", 0.0, 7.0, "move F from Left to Right", null], sheets["Staircase"][3][3..]);
        Assert.Equal([2.0, 7.0, 7.0, 1.0, "cell 1: + D; cell 2: − D"], sheets["Alternatives"][2][2..]);
        Assert.Equal(["1A", "1B", "2E", "2F"], sheets["Together in all"].Skip(1).Select(row => $"{row[1]}{row[2]}"));
    }

    [Fact]
    public void A_wrapped_row_of_the_summary_states_its_height_since_LibreOffice_does_not_work_it_out()
    {
        using var book = new XLWorkbook(folder.ReportOnShop("out.xlsx", Sweep));
        var rows = book.Worksheet("Summary").RowsUsed().ToDictionary(row => row.Cell(1).GetText(), row => row.Height);
        Assert.Equal((15, 45), (rows["Status"], rows["Answer"]));
    }

    [Fact]
    public void Every_number_fits_its_column()
    {
        using var book = new XLWorkbook(folder.ReportOn("out.xlsx", BoughtShop()));
        var numbers = book.Worksheet("Before and after").CellsUsed(cell => cell.Value.IsNumber).ToList();
        Assert.Contains("5,000.00", numbers.Select(cell => cell.GetFormattedString()));
        Assert.All(numbers, cell => Assert.True(cell.GetFormattedString().Length + 3 < cell.WorksheetColumn().Width));
    }

    [Fact]
    public void A_run_without_a_layout_says_why()
    {
        var summary = Read(folder.ReportOnShop("out.xlsx", Contradiction, exitCode: 3))["Summary"];
        Assert.Contains("both together and apart", (string)summary.Single(row => row[0] is "Messages")[1]);
    }

    [Fact]
    public void Odd_names_stay_text()
    {
        string path = folder.ReportOn("out.xlsx", OddShop());
        var sheets = Read(path);
        Assert.Equal(
            OddNames.Select(odd => new object[] { odd.Shown, odd.Shown }), sheets["Machines"].Skip(1).Select(row => row[..2]));
        Assert.Equal(OddNames.Select(odd => odd.Shown).Order(), sheets["Matrix"][0][2..].Cast<string>().Order());
        using var book = new XLWorkbook(path);
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public void A_plant_is_listed_in_full_and_its_matrix_is_counted_by_block()
    {
        var sheets = Read(folder.ReportOn("out.xlsx", Plant));
        Assert.Equal((501, 20_001), (sheets["Machines"].Count, sheets["Parts"].Count));
        Assert.Equal(Plant.Measures.Exceptions, sheets["Exceptions"].Count - 1);
        Assert.Equal(Plant.Measures.Ones, sheets["Matrix"].Skip(2).SelectMany(row => row[2..]).OfType<double>().Sum());
    }

    /// <summary>Reads with another library than the one that wrote.</summary>
    private static OrderedDictionary<string, List<object[]>> Read(string path)
    {
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        OrderedDictionary<string, List<object[]>> sheets = [];
        do
        {
            var rows = sheets[reader.Name] = [];
            while (reader.Read())
            {
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            }
        }
        while (reader.NextResult());
        return sheets;
    }
}
