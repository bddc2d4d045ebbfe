using CellFormation.Evaluation;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Tests.Studies;

public class DecisionTests
{
    private const string Shop = """
        instance shop {
          work center Lathe count 2 hours 10 price 500
          work center Mill hours 10 price 900
          part A: Saw(1h) -> Lathe(6h) -> Grinder(1h)
          part B: Saw(1h) -> Lathe(3h)
          part C: Lathe(5h) -> Mill(2h) -> Drill(1h)
          part D: Mill(3h) -> Drill(1h)
          part E: Saw(1h) -> Mill(1h) -> Grinder(1h)
        }
        layout today { cell Turning: 2 * Lathe, Drill; cell Other: Saw, Mill, Grinder }
        """;

    private const string Base = "cells 2; machines per cell 2..4; minimize exceptions; baseline today";

    [Fact]
    public void With_a_limit_of_0_the_result_is_the_baseline()
    {
        int kept = 0;
        foreach (var any in RandomProblems.Seeds(400).Select(RandomShops.Any).Where(problem => problem.Baseline is not null))
        {
            var problem = any with { RelocationLimit = 0, Budget = 0, MachinesPerCell = any.MachinesPerCell with { Min = 1 } };
            if (problem.MostToBuy() == 0 && LayoutScoring.Score(problem, problem.Baseline!) is { Violations: [] } today)
            {
                var result = Solver.SolveValid(problem, new() { Threads = 1 });
                Assert.Equal((Status.Optimal, today.Value, 0), (result.Status, result.Value, result.Baseline!.Moves.Length));
                kept++;
            }
        }

        Assert.InRange(kept, 10, int.MaxValue);
    }

    [Theory]
    [InlineData("sweep relocation limit 0..3", new double[] { 4, 2, 1, 1 })]
    [InlineData("relocation limit 0; sweep budget 0, 500, 1400", new double[] { 4, 2, 0 })]
    public void Each_step_of_a_staircase_starts_from_the_one_before(string sweep, double[] values)
    {
        List<Problem> asked = [];
        var runs = Run(sweep, problem =>
        {
            asked.Add(problem);
            return Solver.SolveValid(problem, new());
        });
        Assert.Equal(asked.Select(problem => ExhaustiveShopSearch.Optimum(problem)), runs.Select(run => run.Value));
        Assert.Equal(values, runs.Select(run => run.Value!.Value));
        Assert.Equal([null, .. runs.SkipLast(1).Select(run => run.Layout)], asked.Select(problem => problem.Start));
    }

    [Fact]
    public void A_step_that_was_cut_short_takes_the_layout_of_a_lower_one()
    {
        var runs = Run(
            "sweep relocation limit 3..1", run => Solver.SolveValid(run, new(), new(canceled: run.RelocationLimit > 1)));
        Assert.Equal([2.0, 2.0, 2.0], runs.Select(run => run.Value!.Value));
        Assert.All(runs, run => Assert.Equal(run.Measures!.Relocations, run.Baseline!.Moves.Length));
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("compact")]
    public void Each_alternative_is_the_best_at_its_distance_from_those_before(string formulation)
    {
        var problem = Compile($"alternatives 3 differing by 2; formulation {formulation}").Runs[0];
        var runs = Solver.SolveAlternatives(problem);
        Assert.Equal(3, runs.Length);
        foreach (var (rank, run) in runs.Index())
        {
            var distances = runs.Take(rank).Select(earlier => new DistanceRule(earlier.Layout!.Floor, 2));
            var apart = problem with { Rules = [.. distances] };
            Assert.Empty(Compliance.Check(apart, run.Layout!));
            Assert.Equal((ExhaustiveShopSearch.Optimum(apart), runs[0].Value), (run.Value, run.Bound));
            Assert.Equal(run.Value == runs[0].Value ? Status.Optimal : Status.Feasible, run.Status);
        }

        Assert.Equal(Status.Feasible, runs[^1].Status);
    }

    [Fact]
    public void Too_few_alternatives_are_told()
    {
        var runs = Solver.SolveAlternatives(Compile("alternatives 4 differing by 5").Runs[0]);
        Assert.Contains("after 1 no further layout exists", Assert.Single(Assert.Single(runs).Diagnostics).Message);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("compact")]
    public void Nothing_is_bought_or_moved_for_nothing(string formulation)
    {
        var problem = Scenario.FromText(
            """
            instance shop { work center A price 5; work center Idle; work center Spare; part P: A -> B; part Q: C -> D }
            layout today { cell X: A, B, Spare; cell Y: C, Idle; cell Z: D }
            """,
            $"cells 2; minimize exceptions; baseline today; budget 20; formulation {formulation}");
        var measures = Solver.Solve(problem).Measures!;
        Assert.Equal((0, 0, 1), (measures.Exceptions, measures.Purchases, measures.Relocations));
    }

    /// <summary>Under one of the two matchings of the other best layout, the step to this one looks like a third move.</summary>
    [Fact]
    public void A_tie_goes_to_the_fewest_relocations_under_any_matching()
    {
        var problem = Scenario.FromText(
            """
            instance shop { machines A, B, C, D; part P: A -> C; part Q: B -> D; part R: A -> B -> C; part S: C; part T: D }
            layout today { cell X: A, B; cell Y: C, D }
            """,
            "cells 2; minimize exceptions; baseline today");
        Assert.All(
            Enumerable.Range(0, 8), seed => Assert.Equal(1, Solver.Solve(problem, new() { Seed = seed }).Measures!.Relocations));
    }

    [Theory]
    [InlineData("exceptions")]
    [InlineData("moves")]
    public void An_indifferent_machine_stands_where_it_makes_the_fewest_voids(string measure)
    {
        var problem = Scenario.FromText(
            "instance shop { machines A, B, C, D, Idle; part P: A -> B; part Q: A -> B; part R: A -> B; part S: C -> D }",
            $"cells 2; machines per cell 2..3; minimize {measure}");
        var worse = new Layout([0, 0, 1, 1, 0], [0, 0, 0, 1], [0, 0, 0, 0]);
        Assert.Equal(worse with { MachineCells = [0, 0, 1, 1, 1] }, VoidDescent.From(problem, worse));
        Assert.Equal(1, Solver.Solve(problem).Measures!.Voids);
    }

    private static Study Compile(string statements) =>
        Compilation.FromText($"{Shop} model m {{ {Base}; {statements} }}").Studies[0];

    private static ImmutableArray<RunResult> Run(string sweep, Func<Problem, RunResult> solve) =>
        StudyRunner.Run(Compile(sweep), solve, default).Runs;
}
