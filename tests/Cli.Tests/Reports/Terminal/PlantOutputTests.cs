using CellFormation.Cli.Reports;
using CellFormation.Cli.Reports.Terminal;
using static CellFormation.Tests.Reports.ReportSamples;

namespace CellFormation.Tests.Reports.Terminal;

public class PlantOutputTests
{
    [Fact]
    public void The_terminal_fits_a_plant_on_a_few_screens_and_its_rows_add_up()
    {
        using var output = new StringWriter();
        RunView.Write(new(output), Plant);
        string[] lines = output.ToString().Split('\n');
        Assert.InRange(lines.Length, 100, 300);
        Assert.Contains(Phrases.WhereToFindAll, lines);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 120));

        var rows = lines.Where(line => line.StartsWith("│ Bay ", StringComparison.Ordinal))
            .Select(line => line.Split('│')).ToList();
        long Sum(int column) => rows.Sum(row => long.Parse(row[column].Replace(",", ""), null));
        Assert.Equal(
            (500, 20_000, Plant.Measures.Voids, Plant.Measures.Exceptions), (Sum(2), Sum(3), Sum(5), Sum(6)));
    }

    [Fact]
    public void The_JSON_leaves_nothing_out()
    {
        using var output = new StringWriter();
        JsonReport.Write(output, [Plant], []);
        var run = new Outcome(0, output.ToString(), "").Json().GetProperty("runs")[0];
        Assert.Equal(20_000, run.GetProperty("cells").EnumerateArray().Sum(cell => cell.GetProperty("parts").GetArrayLength()));
        Assert.Equal(Plant.Baseline.Moves.Length, run.GetProperty("baseline").GetProperty("moved").GetArrayLength());
    }
}
