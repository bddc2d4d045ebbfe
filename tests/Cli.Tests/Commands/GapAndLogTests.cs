namespace CellFormation.Tests.Commands;

public class GapAndLogTests
{
    private const string Limits = "cells 5; machines per cell 2..12; minimize exceptions";

    [Theory]
    [InlineData("15%")]
    [InlineData("0.15")]
    [InlineData("1.5e-1")]
    public void A_gap_is_a_percentage_or_a_share_and_leaves_the_status_feasible(string gap)
    {
        using var folder = new TemporaryFolder();
        string file = folder.Write("plant.csv", PlantedPlant.Generate(50, 300, 5, noise: 0.6, seed: 1).ToCsv());
        var run = Cell.Run("solve", file, "--set", Limits, "--gap", gap, "--json").Json().GetProperty("runs")[0];
        var objective = run.GetProperty("objective");
        Assert.Equal("feasible", run.GetProperty("status").GetString());
        Assert.InRange(objective.GetProperty("bound").GetDouble() / objective.GetProperty("value").GetDouble(), 0.85, 0.99);
    }

    [Theory]
    [InlineData("2")]
    [InlineData("101%")]
    [InlineData("-1%")]
    [InlineData("small")]
    public void Any_other_gap_is_wrong_usage(string gap)
    {
        var outcome = Cell.Run("solve", Cell.Example("workshop.cell"), $"--gap={gap}");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("--gap takes a percentage such as 2%, or a share from 0 to 1", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_log_names_the_methods_on_standard_error()
    {
        using var folder = new TemporaryFolder();
        var outcome = Cell.Run("solve", folder.Write("shop.cell", Scenario.Shop + "model base { cells 2 }"), "--log", "--json");
        double value = outcome.Json().GetProperty("runs")[0].GetProperty("objective").GetProperty("value").GetDouble();
        string shown = FormattableString.Invariant($"{value:0.######}");
        Assert.StartsWith("base:\n", outcome.Error, StringComparison.Ordinal);
        Assert.Matches($@"(?m)^ +\d+\.\d{{3}} s  layout +{shown}  \w+", outcome.Error);
        Assert.Matches($@"(?m)^ +\d+\.\d{{3}} s  bound +{shown}  \w+", outcome.Error);
        Assert.Matches(@"(?m)spent +\d+\.\d{3} s  annealing$", outcome.Error);
    }
}
