using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Tests.Evaluation;

public class BreakdownTests
{
    [Fact]
    public void Cells_machines_parts_and_flows_each_add_up_to_the_measures() => Assert.All(RandomProblems.Seeds(300), seed =>
    {
        var problem = seed % 3 == 0 ? RandomProblems.Any(seed) : RandomShops.Any(seed);
        var layout = RandomLayouts.For(problem, seed);
        var (measures, breakdown) = (Evaluator.Measure(problem, layout), Breakdown.Of(problem, layout));

        Assert.All(
            [breakdown.Rows, breakdown.Parts, breakdown.Cells.Select(cell => cell.Tally)],
            (IEnumerable<Tally> tallies) => Assert.Equal(
                (measures.Ones, measures.Exceptions, measures.Voids),
                (tallies.Sum(each => each.Ones), tallies.Sum(each => each.Exceptions), tallies.Sum(each => each.Voids))));

        var marks = RoutedPart.AllOf(problem, layout)
            .SelectMany(part => breakdown.Stations.All.Select(station => breakdown.Stations.MarkAt(station, part))).ToList();
        Assert.Equal(
            (measures.Ones - measures.Exceptions, measures.Exceptions, measures.Voids),
            (marks.Count(mark => mark == Mark.Inside), marks.Count(mark => mark == Mark.Exception),
                marks.Count(mark => mark == Mark.Void)));
        Assert.Equal(measures.ExceptionSeconds, Bottlenecks.Of(problem, layout).Parts.Sum(part => part.Seconds));
        Assert.Equal(measures.Exceptions, CellFlows.OfExceptions(problem, layout).Sum(flow => flow.Amount));
        if (measures.Moves is { } moves)
        {
            Assert.Equal(moves, CellFlows.OfMoves(problem, layout).Sum(flow => flow.Amount));
        }
    });

    [Fact]
    public void A_move_follows_the_route_and_an_exception_leaves_the_part_s_cell()
    {
        var problem = Scenario.FromText("instance shop { part P demand 10: A -> B -> C; part Q: C }");
        var layout = new Layout([0, 1, 1], [1, 1], [0, 0]);
        Assert.Equal(new(0, 1, 10, 1), Assert.Single(CellFlows.OfMoves(problem, layout)));
        Assert.Equal(new(1, 0, 1, 1), Assert.Single(CellFlows.OfExceptions(problem, layout)));
    }
}
