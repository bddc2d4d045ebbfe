using CellFormation.Cli.Reports;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Tests.Reports.Terminal;

public class PlantOutputTests
{
    private static readonly Lazy<RunResult> Plant = new(() =>
    {
        var (instance, planted) = PlantedPlant.Generate(500, 20_000, 25, 0.1, seed: 1);
        ImmutableArray<string> names = [.. Enumerable.Range(1, 25).Select(bay => $"Bay {bay}")];
        var today = new NamedLayout("today", names, [.. Enumerable.Range(0, 500).Select(machine => machine / 20)]);
        var problem = new Problem(instance) { Objective = Objective.Exceptions, Baseline = today };
        return Baselines.Attach(LayoutScoring.Score(problem, new("planted", names, planted.MachineCells)));
    });

    [Fact]
    public void The_terminal_fits_a_plant_on_a_few_screens_and_its_rows_add_up()
    {
        using var output = new StringWriter();
        RunView.Write(new(output), Plant.Value);
        string[] lines = output.ToString().Split('\n');
        Assert.InRange(lines.Length, 100, 300);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 120));

        var rows = lines.Where(line => line.StartsWith("│ Bay ", StringComparison.Ordinal))
            .Select(line => line.Split('│')).ToList();
        long Sum(int column) => rows.Sum(row => long.Parse(row[column].Replace(",", ""), null));
        Assert.Equal(
            (500, 20_000, Plant.Value.Measures.Voids, Plant.Value.Measures.Exceptions), (Sum(2), Sum(3), Sum(5), Sum(6)));
    }

    [Fact]
    public void The_JSON_leaves_nothing_out()
    {
        using var output = new StringWriter();
        JsonReport.Write(output, [Plant.Value], []);
        var run = new Outcome(0, output.ToString(), "").Json().GetProperty("runs")[0];
        Assert.Equal(20_000, run.GetProperty("cells").EnumerateArray().Sum(cell => cell.GetProperty("parts").GetArrayLength()));
        Assert.Equal(Plant.Value.Baseline.Moves.Length, run.GetProperty("baseline").GetProperty("moved").GetArrayLength());
    }
}
