using CellFormation.Tests.Solutions;

namespace CellFormation.Tests.Commands;

public sealed class EvaluateCommandTests : IDisposable
{
    private const string Today = """
        layout today {
          cell Front: Saw, Lathe, Grinder, Mill
          cell Back: Drill, "Paint booth"
        }

        model base { cells 2; minimize exceptions }
        """;

    private readonly TemporaryFolder folder = new();
    private readonly string scenario;

    public EvaluateCommandTests() => scenario = folder.Write("shop.cell", Scenario.Shop + Today);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_layout_block_is_scored_but_never_called_optimal() =>
        Assert.Equal(("feasible", 1), Cell.Run("evaluate", scenario, "--layout", "today", "--json").Verdict());

    [Fact]
    public void The_rules_that_a_layout_block_breaks_are_listed()
    {
        var outcome = Cell.Run("evaluate", scenario, "--layout", "today", "--set", "apart Saw, Mill", "--json");
        Assert.Equal("infeasible", outcome.Verdict().Status);
        Assert.Contains("apart Saw, Mill", outcome.Error);
    }

    [Fact]
    public void A_solution_is_shown_like_a_solve_and_no_report_takes_its_place()
    {
        using var stored = new StoredExport();
        string solution = folder.Write("answer.csv", StoredExport.Read("scip.sol"));
        Assert.Contains("Optimal: 1 exception.", Cell.Run("evaluate", stored.Scenario, "--solution", solution).Out);
        Assert.Contains("CF0702", Cell.Run("evaluate", stored.Scenario, "--solution", solution, "--report", solution).Error);
    }

    [Theory]
    [InlineData("give either")]
    [InlineData("give either", "--layout", "today", "--solution", "a.sol")]
    [InlineData("go with --solution", "--layout", "today", "--gap", "0")]
    [InlineData("from 0 to 1", "--solution", "a.sol", "--gap", "5%")]
    public void Wrong_usage_is_explained(string message, params string[] options)
    {
        var outcome = Cell.Run(["evaluate", scenario, .. options]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
    }
}
