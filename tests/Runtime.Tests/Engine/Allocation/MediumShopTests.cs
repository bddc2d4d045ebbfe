using CellFormation.Engine.Allocation;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine.Allocation;

/// <summary>These shops are past exhaustive search, so the linear model is the judge. The annealing stays out here too.</summary>
public class MediumShopTests
{
    [Fact]
    public void The_tree_alone_agrees_with_the_linear_model_even_if_bounds_are_stopped_midway()
    {
        int costly = 0;
        foreach (int seed in Enumerable.Range(0, 6))
        {
            var problem = Shop(seed);
            var linear = Solver.Solve(problem with { Formulation = "compact" }, new() { Threads = 1 });
            Assert.Contains(linear.Status, new[] { Status.Optimal, Status.Infeasible });
            Assert.Equal((seed, $"{linear.Value:G12}"), (seed, $"{Optimum(new(problem), new(seed)):G12}"));
            costly += linear.Value > 0 ? 1 : 0;
        }

        Assert.InRange(costly, 4, int.MaxValue);
    }

    private static Problem Shop(int seed)
    {
        var plant = PlantedShop.Generate(centers: 6, machines: 10, parts: 9, cells: 3, noise: 0.4, seed);
        Objective[] objectives =
        [
            Objective.ExceptionsByHours,
            Objective.Moves,
            Objective.Sum((2, Measure.Exceptions), (1, Measure.Voids), (0.5m, Measure.Relocations)),
        ];
        return plant.Problem with
        {
            Objective = objectives[seed % objectives.Length],
            WorkPerCell = seed % 2 == 0 ? new(0.2m, 0.45m) : ShareRange.Any,
            Baseline = plant.AsBaseline(),
            RelocationLimit = seed % 4 == 1 ? 2 : null,
        };
    }

    /// <summary>A stop arrives within one node in four, which must then leave children that hold all of its layouts.</summary>
    private static double? Optimum(AllocationModel model, Random random)
    {
        var (scoring, cells) = (new Scoring(model), model.Cells.Max);
        var solver = new NodeSolver(model, scoring.ToBeat(null).Costs, cells);
        var parts = PartDomain.Root(model.Routings, cells);
        Stack<Node> open = new(BranchAndBound.Roots(model)!.Select(root => new Node(root, parts, [], long.MinValue, 0)));
        Incumbent? best = null;
        while (open.TryPop(out var node))
        {
            long cutoff = best?.Cost.Numerator ?? int.MaxValue;
            var found = node.Bound < cutoff ? solver.Expand(node, cutoff, open, new(canceled: random.Next(4) == 0)) : null;
            best = found is null ? best : Incumbent.Better(best, scoring.Score(found));
        }

        return best is null ? null : scoring.ValueOf(best);
    }
}
