using System.Text.Json.Nodes;
using CellFormation.Studies;
using CellFormation.Tests.Reports.Html;

namespace CellFormation.Tests.Reports;

/// <summary>Random shops have what samples lack: empty plans, cells without machines, and overloaded baselines.</summary>
public sealed class RandomShopReportTests(Browser page) : IClassFixture<Browser>, IDisposable
{
    private static readonly Lazy<RunResult[]> Runs = new(() => [.. RandomProblems.Seeds(40).SelectMany(SolvedAndScored)]);

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_lists_of_the_JSON_add_up_to_its_metrics() => Assert.All(Runs.Value, result =>
    {
        var run = JsonNode.Parse(DecisionSamples.AsJson(result))["runs"][0];
        double Sum(JsonNode list, string member) => list?.AsArray().Sum(item => (double?)item[member]) ?? 0;

        var (metrics, cells) = (run["metrics"], run["cells"].AsArray());
        Assert.Equal(
            result.Layout.Floor.MachineCount, cells.Sum(cell => cell["counts"].AsObject().Sum(count => (int)count.Value)));
        Assert.Equal((double?)metrics["exceptionsByHours"] ?? 0, Sum(run["exceptions"], "hours"), tolerance: 1e-9);
        Assert.Equal((double)metrics["purchases"], Sum(run["bought"], "cost"), tolerance: 1e-9);
        Assert.Equal(Sum(cells, "workHours"), cells.Sum(cell => Sum(cell["loads"], "hours")), tolerance: 1e-9);
        Assert.Equal((int?)metrics["relocations"] ?? 0, run["baseline"]?["moved"].AsArray().Count ?? 0);
    });

    [Fact]
    public void The_terminal_and_the_CSV_file_have_every_cell_and_station()
    {
        Assert.All(Runs.Value, run => Assert.Equal(
            run.Layout.CellCount,
            DecisionSamples.OnTerminal(run).Split('\n').Count(line => line.StartsWith("Cell ", StringComparison.Ordinal))));
        Assert.Equal(
            Runs.Value.Sum(run => run.Layout.Floor.CellsOf.Sum(cells => cells.Distinct().Count())),
            File.ReadLines(folder.ReportOn("out.csv", Runs.Value)).Count(line => line.Split(',')[2] == "machine"));
    }

    [BrowserFact]
    public void The_page_marks_as_many_exceptions_and_voids_as_the_evaluator_counts()
    {
        page.Open(folder.ReportOn("out.html", Runs.Value));
        Assert.Equal(
            Runs.Value.Select(run => new[] { run.Measures.Exceptions, run.Measures.Voids }),
            page.Evaluate<long[][]>("""
                [...document.querySelectorAll(".run")].map((run) => {
                  showRun(run.id);
                  const path = (kind) => run.querySelector(`.after .mark.${kind}`)?.getAttribute("d") ?? "";
                  return ["exception", "void"].map((kind) => path(kind).split("M").length - 1);
                })
                """));
    }

    private static IEnumerable<RunResult> SolvedAndScored(int seed)
    {
        var problem = RandomShops.Any(seed);
        problem = problem with { Instance = problem.Instance with { Name = $"shop {seed}" } };
        RunResult[] runs =
        [
            Solver.SolveValid(problem, new() { Threads = 1 }),
            problem.Baseline is { } today ? LayoutScoring.Score(problem, today) : null,
        ];
        return runs.Where(run => run?.Layout is not null);
    }
}
