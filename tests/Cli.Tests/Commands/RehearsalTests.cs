using System.Text;
using CellFormation.Cli.Commands;

namespace CellFormation.Tests.Commands;

/// <summary>A rehearsal discards its results, so only these tests would notice one that ends early.</summary>
public class RehearsalTests
{
    [Theory]
    [InlineData("solve a.cell", 2, true)]
    [InlineData("check a.cell", 2, true)]
    [InlineData("solve a.cell", 1, false)]
    [InlineData("solve a.cell --threads 1", 8, false)]
    [InlineData("solve --threads=2 a.cell", 8, false)]
    public void It_takes_only_cores_that_are_spare(string command, int processors, bool isHeld) =>
        Assert.Equal(isHeld, Rehearsal.Stages(command.Split(' '), processors).Length > 0);

    [Fact]
    public void The_tree_is_bound() => Assert.Single(Rehearsal.Bind().Studies);

    [Fact]
    public void The_session_gets_as_far_as_a_conflict()
    {
        using var answers = new MemoryStream();
        Rehearsal.Edit(answers);
        Assert.Contains("\"code\":\"CF05", Encoding.UTF8.GetString(answers.ToArray()));
    }

    [Fact]
    public void The_problem_is_proven()
    {
        var run = Rehearsal.Solve();
        Assert.Equal((Status.Optimal, 2), (run.Status, run.Value));
    }

    [Fact]
    public void The_result_is_shown_to_its_end() => Assert.Contains("2 exceptions", Rehearsal.Show().Writer.ToString());
}
