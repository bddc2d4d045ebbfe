using System.Text;
using CellFormation.Cli.Reports.Csv;
using static CellFormation.Tests.Reports.ReportSamples;

namespace CellFormation.Tests.Reports.Csv;

public sealed class CsvReportTests : IDisposable
{
    private const string Header = "model,status,kind,name,cell,plan,exceptions,baseline cell";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_row_is_one_assignment_in_the_encoding_that_Excel_expects() => Assert.Equal(
        $"""
        {'\uFEFF'}{Header}
        base,optimal,machine,Saw,Front,,0,Front
        base,optimal,machine,Lathe,Front,,0,Back
        base,optimal,part,Shaft,Front,1,0,
        base,optimal,part,Bolt,Front,1,1,
        base,optimal,part,Pin,Front,1,0,
        base,optimal,machine,Mill,Back,,1,Front
        base,optimal,machine,Drill,Back,,0,Back
        base,optimal,part,Housing,Back,cast,0,
        base,optimal,part,Plate,Back,1,0,

        """.ReplaceLineEndings("\r\n"),
        Encoding.UTF8.GetString(File.ReadAllBytes(folder.ReportOnShop("out.csv"))));

    [Fact]
    public void A_work_centre_has_a_row_in_each_of_its_cells_with_its_count_and_hours()
    {
        string[] lines = File.ReadAllLines(folder.ReportOn("out.csv", DecisionSamples.SplitShop()));
        Assert.Equal($"{Header},count,hours,available hours", lines[0]);
        Assert.Equal(
            ["base,optimal,machine,Mill,Front,,0,Back,1,92.5,100", "base,optimal,machine,Mill,Back,,1,Back,1,93.5,100"],
            lines.Where(line => line.Contains("Mill", StringComparison.Ordinal)));
        Assert.Contains("base,optimal,part,Cap,Back,own,2,,,42,", lines);
    }

    [Fact]
    public void A_run_without_a_layout_has_no_row()
    {
        Assert.Equal([Header], File.ReadAllLines(folder.ReportOnShop("out.csv", Contradiction, exitCode: 3)));
        Assert.Equal(1 + (3 * 9), File.ReadAllLines(folder.ReportOnShop("out.csv", Sweep)).Length);
    }

    [Fact]
    public void Odd_names_break_no_row_and_start_no_formula()
    {
        string[] lines = File.ReadAllLines(folder.ReportOn("out.csv", OddShop()));
        Assert.Equal(1 + (2 * OddNames.Length), lines.Length);
        Assert.Contains(lines, line => line.Contains(",machine,\"x\"\",y\",\"x\"\",y\",", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.Contains(",machine,'=1+1,'=1+1,", StringComparison.Ordinal));
        Assert.DoesNotContain(lines, line => line.Contains(",=", StringComparison.Ordinal) || line.Contains('\u001B'));
    }

    [Theory]
    [InlineData("'", "=1+1", "+A1", "-5", "@SUM(1)", " =1")]
    [InlineData("\t", "007", "1.10", "12E3", "3-4", "1/2", "MAR-1", "2 PM", "TRUE", "#N/A", "123456789012345678")]
    [InlineData("", "4711", "0", "CNC-2", "M1", "Saw", "Paint booth", "May", "Größe", "10A")]
    public void Only_what_Excel_would_change_is_guarded(string guard, params string[] names) =>
        Assert.Equal(names.Select(name => guard + name), names.Select(ExcelText.Guard));

    [Theory]
    [InlineData("a;=1+1", "a;'=1+1")]
    [InlineData("a;\"=1+1", "a;'\"=1+1")]
    public void No_formula_starts_after_a_semicolon(string name, string guarded) => Assert.Equal(guarded, ExcelText.Guard(name));
}
