using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Tests.Evaluation;

public class ShopOracleTests
{
    [Fact]
    public void It_agrees_with_the_oracle_for_single_machines()
    {
        foreach (int seed in RandomProblems.Seeds(100))
        {
            var problem = RandomProblems.Any(seed, mostMachines: 5, mostParts: 4);
            Assert.Equal(
                (seed, Rounded(ExhaustiveSearch.Optimum(problem))), (seed, Rounded(ExhaustiveShopSearch.Optimum(problem))));
        }
    }

    [Fact]
    public void The_evaluator_accepts_its_best_layout_at_the_same_value()
    {
        List<Layout?> layouts = [];
        foreach (int seed in RandomProblems.Seeds(150))
        {
            var problem = RandomShops.Any(seed);
            ArgumentCheck.Run(problem with { Rules = problem.Rules.RemoveAll(rule => rule is DistanceRule) });
            var best = ExhaustiveShopSearch.Best(problem);
            layouts.Add(best?.Layout);
            if (best is var (value, layout))
            {
                Assert.Empty(Compliance.Check(problem, layout).Select(violation => $"{seed}: {violation.Message}"));
                Assert.Equal(
                    (seed, Rounded(value)), (seed, Rounded(Evaluator.Measure(problem, layout).ValueOf(problem.Objective))));
            }
        }

        Assert.InRange(layouts.Count(layout => layout is null), 1, layouts.Count * 2 / 5);
        Assert.Contains(layouts, layout => layout is not null && layout.Places.Any(places => places.Contains(Layout.Split)));
    }

    private static double? Rounded(double? value) => value is null ? null : Math.Round(value.Value, 9);
}
