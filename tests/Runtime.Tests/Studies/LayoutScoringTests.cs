using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Tests.Studies;

public class LayoutScoringTests
{
    private const string Today = """
        layout today { cell Back: Drill, Grinder, "Paint booth"; cell Front: Saw, Lathe, Mill }

        """;

    [Fact]
    public void A_block_keeps_its_names_and_is_never_optimal()
    {
        var run = Score("cells 2; minimize exceptions");
        Assert.Equal((Status.Feasible, 3.0, null), (run.Status, run.Value, run.Bound));
        Assert.Equal("Front", run.CellName(run.Layout.PartCells[0]));
    }

    [Theory]
    [InlineData("cells 3", "cells")]
    [InlineData("machines per cell 4..", "machines per cell")]
    [InlineData("parts per cell 3..", "parts per cell")]
    [InlineData("parts per cell ..1", "parts per cell")]
    [InlineData("together Saw, Drill", "together")]
    [InlineData("apart Saw, Mill", "apart")]
    [InlineData("forbid plan 1 for Pin", "forbid plan")]
    [InlineData("require plan billet for Housing; plans first", "require plan")]
    public void A_block_that_breaks_a_statement_is_still_scored(string statements, string broken)
    {
        var run = Score(statements);
        Assert.Equal((Status.Infeasible, true), (run.Status, run.Value > 0));
        Assert.Equal([(broken, 12)], run.Violations.Select(violation => (violation.Statement, violation.Span.Line)).Distinct());
        Assert.Equal(run.Violations.Select(violation => violation.Span), run.Diagnostics.Select(warning => warning.Span));
    }

    [Fact]
    public void An_unknown_block_is_an_error()
    {
        var (diagnostics, results) = LayoutScoring.Run(Compilation.FromText(Scenario.Shop + Today), "todya");
        Assert.Equal("did you mean 'today'?", Assert.Single(diagnostics).Hint);
        Assert.Empty(results);
    }

    [Theory]
    [InlineData("shop", "CF0226", 1)]
    [InlineData("other", "CF0201", 0)]
    public void A_model_of_another_shop_is_left_out(string instance, string code, int scored)
    {
        string models = $"instance other {{ part A: Saw }}\nmodel a {{ instance {instance} }}\nmodel b {{ instance other }}";
        var (diagnostics, results) = LayoutScoring.Run(Compilation.FromText(Scenario.Shop + Today + models), "today");
        Assert.Equal((code, scored), (diagnostics[0].Code, results.Count));
    }

    [Fact]
    public void The_parts_are_placed_as_well_as_exhaustive_search_places_them()
    {
        int feasible = 0;
        foreach (int seed in RandomProblems.Seeds(600))
        {
            var problem = RandomProblems.Any(seed);
            var block = RandomBlocks.For(problem, seed);
            var cells = block.MachineCells.Index().GroupBy(placed => placed.Item, placed => placed.Index).ToList();
            Rule[] pins =
                [.. cells.Select(cell => new TogetherRule([.. cell])), new ApartRule([.. cells.Select(Enumerable.First)])];
            double? best = ExhaustiveSearch.Optimum(problem with { Rules = [.. problem.Rules, .. pins] });
            var run = LayoutScoring.Score(problem, block);
            Assert.Equal((seed, best), (seed, run.Status == Status.Feasible ? run.Value : null));
            feasible += best is null ? 0 : 1;
        }

        Assert.InRange(feasible, 60, int.MaxValue);
    }

    private static RunResult Score(string statements) =>
        LayoutScoring.Run(Compilation.FromText($"{Scenario.Shop}{Today}model m {{ {statements} }}"), "today").Results[0].Runs[0];
}
