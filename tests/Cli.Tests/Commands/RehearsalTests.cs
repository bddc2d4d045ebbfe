using CellFormation.Cli.Commands;

namespace CellFormation.Tests.Commands;

/// <summary>A rehearsal hides its faults, so only these tests would notice one that ends early.</summary>
public class RehearsalTests
{
    [Fact]
    public void The_scenario_compiles() => Assert.Single(Rehearsal.Compile().Studies);

    [Fact]
    public void The_problem_is_proven()
    {
        var run = Rehearsal.Solve();
        Assert.Equal((Status.Optimal, 2), (run.Status, run.Value));
    }

    [Fact]
    public void The_result_is_shown_to_its_end() => Assert.Contains("2 exceptions", Rehearsal.Show().Writer.ToString());
}
