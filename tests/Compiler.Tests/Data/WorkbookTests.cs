using System.Globalization;
using ClosedXML.Excel;

namespace CellFormation.Tests.Data;

public class WorkbookTests
{
    private static readonly object[][] Operations =
        [["Part", "Op", "Machine"], [4711, 20, "Mill"], [4711, 10, "Saw"], [815, 10, "Mill"]];

    public static byte[] OldFormat => File.ReadAllBytes(Repository.PathOf("tests/Compiler.Tests/Data/Fixtures/routings.xls"));

    public static byte[] Build(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        using var bytes = new MemoryStream();
        fill(workbook);
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    public static IXLWorksheet Add(XLWorkbook workbook, string name, object[][] rows, string at = "A1")
    {
        var sheet = workbook.AddWorksheet(name);
        sheet.Cell(at).InsertData(rows);
        return sheet;
    }

    [Fact]
    public void The_sheet_is_found_among_others() => Read(workbook =>
    {
        workbook.AddWorksheet("Empty");
        Add(workbook, "Notes", [["Exported for the layout study"]]);
        Add(workbook, "Machines", [["ID", "Machine", "Cost"], [1, "Saw", 80], [2, "Mill", 120]]);
        Add(workbook, "Sales", [["Part", "Jan", "Feb"], [4711, 5, 6], [815, 7, 8]]);
        Add(workbook, "Old", Operations[..2]).Hide();
        Add(workbook, "Data", Operations, "C4").Range("C1:E2").Merge().Value = "Routings";
    }).Is("4711: Saw>Mill; 815: Mill");

    [Fact]
    public void Two_sheets_that_fit_need_a_statement()
    {
        static void Fill(XLWorkbook workbook) =>
            (_, _) = (Add(workbook, "Plant 1", Operations), Add(workbook, "Plant 2", Operations[..2]));
        Assert.Contains("{ sheet \"Plant 1\" }", Read(Fill).Only(308).Hint);
        Read(Fill, "sheet \"plant 2\"").Is("4711: Mill");
        Assert.Equal("did you mean 'Plant 1'?", Read(Fill, "sheet Plant1").Only(201).Hint);
    }

    [Fact]
    public void Numbers_and_merged_cells_read_as_they_are_shown() => Read(workbook =>
    {
        var sheet = Add(workbook, "Data",
            [["Part", "Op", "Machine", "Demand"], [815, 1, "Saw", 1.234], [null, 2], [123456789012, 1, 7, "2,5"]]);
        sheet.Cell("A2").Style.NumberFormat.Format = "00000";
        sheet.Range("A2:A3").Merge();
        sheet.Range("C2:C3").Merge();
    }).Is("00815*1.234: Saw>Saw; 123456789012*2.5: 7");

    [Theory]
    [InlineData("C3", "lots")]
    [InlineData("C3", XLError.DivisionByZero)]
    [InlineData("B3", XLError.NoValueAvailable)]
    [InlineData("B3", 1.4)]
    public void A_bad_cell_is_reported_with_sheet_row_and_column(string cell, object value)
    {
        var reading = Read(workbook => Add(workbook, "Data", [["Part", "Route", "Demand"], ["A", "1,4", 5], ["B", "4,1", 6]])
            .Cell(cell).Value = value is XLError error ? error : XLCellValue.FromObject(value, CultureInfo.InvariantCulture));
        Assert.StartsWith($"sheet 'Data', row 3, column {cell[0]}: ", reading.Only(312).Message);
    }

    [Theory]
    [InlineData("demand from Forecast")]
    [InlineData("demand from \"data.xls\"")]
    [InlineData("demand from \"data.xls\" { sheet Forecast; demand Forecast }")]
    public void The_old_format_is_read_and_another_sheet_gives_the_demand(string mapping) =>
        Reading.Of(OldFormat, mapping, name: "data.xls").Is("4711*1200.5: Saw>Fräse; 815*40: Lathe");

    [Fact]
    public void A_workbook_that_is_cut_short_is_refused() =>
        Assert.Equal("307", Reading.Of(Build(workbook => Add(workbook, "Data", Operations))[..^200]).Codes);

    [Fact]
    public void A_far_cell_costs_nothing_and_counts_only_if_it_has_a_value()
    {
        const string Shop = "4711: Saw>Mill; 815: Mill";
        Read(workbook => Add(workbook, "Data", Operations).Cell("XFD1048576").Style.Font.Bold = true).Is(Shop);
        var stray = Read(workbook => Add(workbook, "Data", Operations).Cell("XFD1048576").Value = 1);
        stray.Is(Shop, "317");
        Assert.Contains("row 1048576", stray.Only(317).Message);
    }

    [Fact]
    public void A_name_is_what_its_cell_shows_and_a_number_is_what_it_holds() => Read(workbook =>
    {
        var sheet = Add(workbook, "Data",
            [["Part", "Machine", "Demand"], [7, 1.1, 2.5], [7, 1.1, 1], [12345, 4, 1], [new DateTime(2025, 3, 1), 4, 1]]);
        foreach (var (cell, format) in new[]
        {
            ("A2", "\"P-\"000"), ("A3", "\"Q-\"000"), ("A4", "00-000"), ("A5", "mmm-d"), ("B3", "0.00"), ("C2", "#,##0 \"pcs\""),
        })
        {
            sheet.Cell(cell).Style.NumberFormat.Format = format;
        }
    }).Is("P-007*2.5: 1.1; Q-007: 1.10; 12-345: 4; Mar-1: 4");

    [Fact]
    public void A_merged_cell_stands_for_each_that_it_covers()
    {
        Read(workbook =>
            Add(workbook, "Data", [[null, "P1", "P2", "P3"], ["Saw", "x"], ["Mill", null, "x", "x"]]).Range("B2:C2").Merge())
            .Is("P1: Saw; P2: Saw,Mill; P3: Mill");
        Read(workbook =>
            Add(workbook, "Data", [["Part", "Machine"], ["A", 10], ["A", 20], ["B"], ["B", 30]]).Range("B3:B4").Merge())
            .Is("A: 10,20; B: 20,30");
    }

    [Fact]
    public void A_forecast_that_is_merged_over_a_parts_rows_counts_once() => Read(workbook =>
    {
        Add(workbook, "Routes", Operations);
        Add(workbook, "Sales", [["Part", "Customer", "Demand"], [4711, "a", 5], [4711, "b"], [815, "a", 2]]).Range("C2:C3")
            .Merge();
    }, "demand from Sales").Is("4711*5: Saw>Mill; 815*2: Mill");

    [Theory]
    [InlineData("A3", "370")]
    [InlineData("B3", "370")]
    [InlineData("C3", "322 371")]
    [InlineData("D3", "")]
    public void A_formula_without_a_result_is_reported_where_it_is_needed(string cell, string codes) => Assert.Equal(codes, Read(
        workbook => Add(
            workbook, "Data", [["Part", "Machine", "Demand", "Note"], ["A", "Saw", 5], ["B", "Mill", 6], ["C", "Mill", 6]])
            .Cell(cell).FormulaA1 = "Other!A1").Codes);

    [Fact]
    public void Times_of_day_and_durations_are_times() => Assert.Equal("A: 90; B: 93600", Read(workbook => Add(
        workbook, "Data", [["Part", "Machine", "Run time"], ["A", "Saw", TimeSpan.FromSeconds(90)],
            ["B", "Mill", TimeSpan.FromHours(26)]])).Loads);

    [Fact]
    public void Sheets_that_belong_together_get_a_hint_that_joins_them()
    {
        static void Fill(XLWorkbook workbook)
        {
            Add(workbook, "steps", [["Name", "Item", "Owner"], ["Build pin", "Pin"], ["Cut", null, "Build pin"],
                ["Turn", null, "Build pin"], ["Bend", "Cap"]]);
            Add(workbook, "loads", [["Operation", "Resource"], ["Cut", "Saw"], ["Turn", "Lathe"], ["Bend", "Press"]]);
        }

        Read(Fill, Read(Fill).Suggested[0]).Is("Pin: Saw,Lathe; Cap: Press");
    }

    private static Reading Read(Action<XLWorkbook> fill, string mapping = "") =>
        Reading.Of(Build(fill), mapping, name: "data.xlsx");
}
