using CellFormation.Evaluation;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Tests.Evaluation;

public class ActionListTests
{
    [Fact]
    public void Doing_the_actions_to_the_baseline_gives_the_layout() => Assert.All(RandomProblems.Seeds(400), seed =>
    {
        if (RandomShops.Any(seed) with { Objective = Objective.Exceptions } is not { Baseline: { } block } problem)
        {
            return;
        }

        var layout = RandomLayouts.For(problem, seed);
        var baseline = Baselines.Attach(new RunResult(problem, "test", Status.Feasible) { Layout = layout }).Baseline;
        (layout, baseline) = seed % 2 == 0 ? CellOrder.AsInBaseline(layout, baseline) : (layout, baseline);
        var (stations, names) = (new Stations(layout), CellNames.Of(layout.CellCount, scored: null, baseline));
        var actions = ActionList.Of(problem, layout, stations, baseline);

        var floor = block.Floor.CellsOf
            .SelectMany((cells, machine) => cells.Select(cell => (block.CellNames[cell], machine))).ToList();
        foreach (var move in actions.Relocations.SelectMany(move => Enumerable.Repeat(move, move.Count)))
        {
            Assert.True(floor.Remove((move.From, move.Machine)));
            floor.Add((names[move.To], move.Machine));
        }

        floor.AddRange(
            actions.Purchases.SelectMany(each => Enumerable.Repeat((names[each.Cell.Value], each.Machine), each.Count)));
        Assert.Equal(
            stations.All.SelectMany(each => Enumerable.Repeat((names[each.Cell], each.Machine), each.Count)).Order(),
            floor.Order());

        var measures = Evaluator.Measure(problem, layout);
        Assert.Equal(Evaluator.Measure(problem, RandomLayouts.For(problem, seed)), measures);
        Assert.Equal(
            (measures.Relocations, measures.Purchases),
            (actions.Relocations.Sum(move => move.Count), actions.Purchases.Sum(bought => bought.Cost)));
    });

    [Fact]
    public void A_new_cell_takes_no_name_of_the_baseline_not_even_of_a_cell_that_is_gone()
    {
        var problem = Scenario.FromText("""
            instance s { part P: A, B, C, D, E, F }
            layout today { cell "new 1": A; cell "2": B, C, D, E, F }
            model m { baseline today }
            """);
        var layout = new Layout([0, 0, 0, 0, 1, 2], [0], [0]);
        var baseline = Baselines.Attach(new RunResult(problem, "test", Status.Feasible) { Layout = layout }).Baseline;
        Assert.Equal(["2", "New 2", "New 3"], CellNames.Of(3, scored: null, baseline));
        Assert.Equal(["new 1", "2", "3"], CellNames.Of(3, problem.Baseline, baseline: null));
    }
}
