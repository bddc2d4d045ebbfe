using CellFormation.Engine.Allocation;
using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine.Allocation;

public class AllocationDriverTests
{
    [Fact]
    public void Auto_matches_exhaustive_search_on_shops_with_hours_money_and_change()
    {
        int splits = 0, purchases = 0, relocations = 0, refuted = 0;
        foreach (int seed in RandomProblems.Seeds(400))
        {
            var problem = RandomShops.Any(seed);
            double? optimum = Rounded(ExhaustiveShopSearch.Optimum(problem));
            var result = Solver.SolveValid(problem, new() { Threads = 1, Seed = seed });
            var status = optimum is null ? Status.Infeasible : Status.Optimal;
            Assert.Equal((seed, status, optimum), (seed, result.Status, Rounded(result.Value)));
            Assert.Equal((seed, result.Measures?.Relocations), (seed, result.Baseline?.Moves.Length));
            splits += result.Layout?.Places.Any(places => places.Contains(Layout.Split)) == true ? 1 : 0;
            purchases += result.Measures?.Purchases > 0 ? 1 : 0;
            relocations += result.Measures?.Relocations > 0 ? 1 : 0;
            refuted += optimum is null ? 1 : 0;
        }

        Assert.All([splits, purchases, relocations, refuted], count => Assert.InRange(count, 5, int.MaxValue));
    }

    [Fact]
    public void On_single_machines_with_ample_hours_it_gives_the_values_of_a_partition() => Oracle.AssertMatches(
        120,
        seed => RandomProblems.Any(seed),
        solve: problem =>
        {
            var centers = problem.Instance.Machines.Select(_ => new WorkCenter { Hours = 1000 });
            problem = problem with { Instance = problem.Instance with { WorkCenters = [.. centers] } };
            return AllocationDriver.Solve(problem, new() { Threads = 1 }, default).Verify(problem);
        });

    [Fact]
    public void No_operation_is_split_that_fits_whole_in_the_hours_left()
    {
        foreach (var problem in RandomProblems.Seeds(150).Select(RandomShops.Any))
        {
            var layout = AllocationDriver.Solve(problem, new() { Threads = 1 }, default).Layout;
            foreach (var part in layout is null ? [] : RoutedPart.AllOf(problem, layout))
            {
                int[] stepOf = Steps.Of(part.Part, part.Plan).OfOperation;
                var wholes = from step in stepOf.Where((_, i) => part.Places[i] == Layout.Split)
                             from cell in Enumerable.Range(0, layout!.CellCount)
                             select part.Places.Select((place, i) => stepOf[i] == step ? cell : place).ToImmutableArray();
                Assert.All(wholes, places =>
                    Assert.NotEmpty(Compliance.Check(
                        problem, layout! with { Places = layout.Places.SetItem(part.Index, places) })));
            }
        }
    }

    [Fact]
    public void Spare_machines_stand_where_the_load_is_highest()
    {
        var problem = Scenario.FromText(
            "instance s { work center Mill count 4 hours 100; part P: Mill(90h) -> A(1h); part Q: Mill(5h) -> B(1h) }",
            "cells 2; minimize exceptions");
        Assert.All(Enumerable.Range(0, 6), seed =>
        {
            var layout = Solver.Solve(problem, new() { Seed = seed }).Layout!;
            Assert.Equal((3, 1), (layout.CountIn(layout.PartCells[0], 0), layout.CountIn(layout.PartCells[1], 0)));
        });
    }

    [Fact]
    public void A_proven_layout_does_not_depend_on_the_threads()
    {
        var problem = PlantedShop.Generate(centers: 8, machines: 14, parts: 30, cells: 3, noise: 0.3, seed: 1).Problem with
        {
            WorkPerCell = new(0.25m, 0.4m),
            Objective = Objective.ExceptionsByHours,
        };
        var (one, four) = (Solver.Solve(problem, new() { Threads = 1 }), Solver.Solve(problem, new() { Threads = 4 }));
        Assert.Equal((Status.Optimal, one.Layout), (four.Status, four.Layout));
    }

    [Fact]
    public void A_gap_ends_the_run_with_a_layout_that_is_proven_that_close()
    {
        var plant = PlantedShop.Generate(centers: 40, machines: 40, parts: 400, cells: 5, noise: 0.4, seed: 2);
        var problem = plant.Problem with { Baseline = plant.AsBaseline(), RelocationLimit = 3, Gap = 0.5m };
        var result = Solver.Solve(problem);
        Assert.Equal((Status.Feasible, StopReason.GapReached), (result.Status, result.StopReason));
        Assert.InRange(result.Gap!.Value, 1e-9, 0.5);
    }

    [Fact]
    public void A_cancelled_run_throws_nothing_and_claims_nothing()
    {
        var plant = PlantedShop.Generate(centers: 30, machines: 60, parts: 400, cells: 6, noise: 0.4, seed: 3);
        var result = Solver.Solve(plant.Problem, cancellation: new(canceled: true));
        Assert.Equal(StopReason.Interrupted, result.StopReason);
        Assert.Contains(result.Status, new[] { Status.Feasible, Status.Unknown });
    }

    [Fact]
    public void Families_that_are_found_first_lead_to_the_planted_value()
    {
        var plant = PlantedShop.Generate(centers: 60, machines: 120, parts: 2400, cells: 8, noise: 0.1, seed: 4);
        var model = new AllocationModel(plant.Problem);
        var scoring = new Scoring(model);
        var search = new RestartSearch(model, scoring, default);
        var found = search.Run(null, 4 * search.SweepWork, new(1));
        Assert.InRange(scoring.ValueOf(found!), 0, 1.05 * plant.Exceptions);
    }

    private static double? Rounded(double? value) => value is null ? null : Math.Round(value.Value, 7);
}
