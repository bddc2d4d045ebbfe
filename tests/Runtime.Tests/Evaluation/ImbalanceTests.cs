using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Tests.Evaluation;

public class ImbalanceTests
{
    [Theory]
    [InlineData("40 1 1 1", "", "parts per cell 5..17")]
    [InlineData("9 1", "", "parts per cell 2..8")]
    [InlineData("40 2 2 2", "parts per cell 2..", "parts per cell 5..18")]
    [InlineData("8 2", "", "")]
    [InlineData("6 2 2 2", "", "")]
    [InlineData("40", "", "")]
    [InlineData("40 1 1 1", "parts per cell 1..40", "")]
    public void Without_times_the_parts_are_counted(string sizes, string statements, string advice)
    {
        int[] cells = [.. sizes.Split(' ').SelectMany((size, cell) => Enumerable.Repeat(cell, int.Parse(size, null)))];
        var problem = Scenario.FromText(ShopOf(cells.Select(_ => "Saw")), statements);
        Assert.Equal(advice, Advice(problem, cells));
    }

    [Theory]
    [InlineData("20 20 20 20 10 10", "", "work per cell 16%..50%")]
    [InlineData("60 10 10 10 5 5", "", "work per cell 16%..60%")]
    [InlineData("95 0 0 0 3 2", "", "")]
    [InlineData("1 1 1 1 5 5", "", "")]
    [InlineData("20 20 20 20 10 10", "work per cell 0%..100%", "")]
    [InlineData("20 20 20 20 10 10", "cells 3; minimize exceptions; formulation ql", "work per cell 16%..50%; formulation auto")]
    public void With_times_the_work_is_weighed_and_a_large_part_widens_the_advice(string hours, string statements, string advice)
    {
        string shop = ShopOf(hours.Split(' ').Select(time => $"A({time}h), B(0h), C(0h)"));
        Assert.Equal(advice, Advice(Scenario.FromText(shop, statements), [0, 0, 0, 0, 1, 2]));
    }

    [Fact]
    public void The_advice_always_leaves_a_layout()
    {
        int advised = 0;
        foreach (int seed in RandomProblems.Seeds(150))
        {
            var random = new Random(seed);
            int[] hours = [.. Enumerable.Range(0, 6).Select(_ => 1 << random.Next(8))];
            string shop = ShopOf(hours.Select(time => $"A({time}h), B(0h), C(0h)"));
            int fewest = random.Next(1, 3);
            if (Advice(Scenario.FromText(shop, $"parts per cell {fewest}.."), [0, 0, 1, 1, 2, 2]) is not "" and var advice)
            {
                var balanced = Scenario.FromText(shop, $"parts per cell {fewest}..; {advice}");
                Layout Dealt(int code) =>
                    new([0, 1, 2], [.. hours.Select((_, j) => code / (int)Math.Pow(3, j) % 3)], [.. new int[hours.Length]]);
                Assert.Contains(Enumerable.Range(0, 729), code => Compliance.Check(balanced, Dealt(code)).Count == 0);
                advised++;
            }
        }

        Assert.True(advised > 10);
    }

    [Fact]
    public void Under_moves_the_hint_also_asks_for_an_objective_that_the_limit_can_steer()
    {
        var problem = Scenario.FromText(ShopOf(Enumerable.Repeat("A", 10)), "minimize moves");
        var layout = new Layout([0], [1, .. new int[9]], [.. new int[10]]);
        Assert.Contains("let the objective count exceptions", Imbalance.Warning(problem, layout, baseline: null).Hint);
    }

    private static string ShopOf(IEnumerable<string> routes) =>
        $"instance s {{ {string.Concat(routes.Select((route, j) => $"part P{j}: {route}; "))} }}";

    /// <summary>The statement in the hint, or nothing if there is no warning.</summary>
    private static string Advice(Problem problem, int[] partCells)
    {
        var layout = new Layout([.. new int[problem.MachineCount]], [.. partCells], [.. new int[partCells.Length]]);
        return Imbalance.Warning(problem, layout, baseline: null)?.Hint.Split('\'')[1] ?? "";
    }
}
