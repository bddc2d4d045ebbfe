using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Tests.Evaluation;

public class EvaluationTests
{
    // Saw, Lathe | Grinder, Mill, Drill, Paint booth, with Housing on its second plan.
    private static readonly Layout Split = new([0, 0, 1, 1, 1, 1], [0, 0, 1, 1], [0, 0, 0, 1]);

    [Fact]
    public void Measures_are_taken_over_the_chosen_plans() =>
        Assert.Equal(
            new Measures(ones: 10, exceptions: 2, voids: 4, exceptionsByDemand: 160, moves: null),
            Evaluator.Measure(Scenario.FromText(Scenario.Shop), Split));

    [Fact]
    public void A_machine_visited_twice_counts_once_except_in_moves()
    {
        var problem = Scenario.FromText("instance shop { part Shaft demand 2.5: Saw -> Lathe -> Saw }");
        Assert.Equal(new Measures(2, 1, 0, 2.5m, 5), Evaluator.Measure(problem, new([0, 1], [0], [0])));
    }

    [Theory]
    [InlineData("cells 3", "the layout has 2 cells, but 'cells' is 3")]
    [InlineData("machines per cell ..3", "cell 2 has 4 machines, but 'machines per cell' is 1..3")]
    [InlineData("plans first", "part 'Housing' does not use its first plan")]
    [InlineData("together Saw, Mill", "'Saw' and 'Mill' are not in one cell")]
    [InlineData("apart Saw, Mill, Drill", "'Mill' and 'Drill' share a cell")]
    [InlineData("forbid plan billet for Housing", "part 'Housing' uses plan 'billet'")]
    public void A_broken_limit_or_rule_is_named(string statement, string message) =>
        Assert.Equal(message, Assert.Single(Compliance.Check(Scenario.FromText(Scenario.Shop, statement), Split)).Message);

    [Theory]
    [InlineData("cells 2", 1, 1)]
    [InlineData("cells 2", 2, 3)]
    [InlineData("cells 3", 2, 2)]
    public void A_false_claim_never_becomes_a_result(string statement, double value, double bound)
    {
        var problem = Scenario.FromText(Scenario.Shop, $"minimize exceptions; {statement}");
        Assert.Throws<InvalidOperationException>(() => new Claim("engine", Status.Feasible, Split, value, bound).Verify(problem));
    }
}
