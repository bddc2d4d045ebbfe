using CellFormation.Studies;

namespace CellFormation.Tests.Studies;

public class BaselinesTests
{
    [Theory]
    [InlineData("auto")]
    [InlineData("ql")]
    public void A_result_knows_its_gain_and_which_machines_move(string formulation)
    {
        const string Text = """
            instance shop { part Shaft: Saw -> Lathe -> Grinder; part Cover: Mill -> Drill -> Tapper }
            layout today { cell Back: Drill, Tapper; cell Front: Saw, Lathe, Grinder, Mill }
            model m { cells 2; machines per cell 3; minimize exceptions; baseline today }
            """;
        var run = Solver.Solve(Scenario.FromText(Text, $"formulation {formulation}"));
        Assert.Equal((1.0, 2), (run.Gain, run.Baseline.Violations.Length));
        Assert.Equal([new(3, "Front", 1)], run.Baseline.Moves.ToList());
        Assert.Equal(["Front", "Back"], run.Baseline.Origins.ToList());
    }

    [Fact]
    public void No_matching_of_the_cells_moves_fewer_machines()
    {
        foreach (int seed in RandomProblems.Seeds(200))
        {
            var problem = RandomProblems.Any(seed, mostMachines: 12);
            var (today, target) = (RandomBlocks.For(problem, seed), RandomBlocks.For(problem, seed + 1_000_000));
            int MostStaying(int from, int taken) => from == today.CellNames.Length ? 0 : Enumerable.Range(0, 4)
                .Where(to => (taken & (1 << to)) == 0)
                .Max(to => today.MachineCells.Zip(target.MachineCells).Count(m => m == (from, to))
                    + MostStaying(from + 1, taken | (1 << to)));

            var run = Baselines.Attach(LayoutScoring.Score(problem with { Baseline = today }, target));
            Assert.Equal((seed, problem.MachineCount - MostStaying(0, 0)), (seed, run.Baseline.Moves.Length));
        }
    }
}
