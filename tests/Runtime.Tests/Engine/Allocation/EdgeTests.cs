using CellFormation.Engine.Allocation;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Tests.Engine.Allocation;

/// <summary>Shops of kinds that the seeded ones do not reach.</summary>
public class EdgeTests
{
    private static Problem Planted => PlantedShop.Generate(centers: 8, machines: 14, parts: 30, cells: 3, 0.3, seed: 1).Problem;

    [Fact]
    public void Cells_of_bought_machines_may_outnumber_machines_and_parts_to_save_moves()
    {
        // The route goes back and forth between each pair of four machines, and each pair is worth a cell.
        int[][] pairs = [[0, 1], [2, 3], [0, 2], [1, 3], [0, 3], [1, 2]];
        var part = new Part("P", 100, [new("1", [.. pairs.SelectMany(pair => pair.Concat(pair))], isOrdered: true)]);
        var shop = new Instance("pairs", ["A", "B", "C", "D"], [part])
        {
            WorkCenters = [.. Enumerable.Repeat(new WorkCenter { Price = 1 }, 4)],
        };
        var result = Solver.Solve(new(shop)
        {
            MachinesPerCell = new(1, 2),
            PartsPerCell = new(0, null),
            Budget = 8,
            Objective = Objective.Moves,
        });
        Assert.Equal((Status.Optimal, 500, 6), (result.Status, result.Value, result.Layout!.CellCount));
    }

    [Fact]
    public void Without_any_work_the_tree_still_gives_each_cell_a_machine_or_a_part()
    {
        var model = new AllocationModel(WithSharesOfWork(new() { Count = 4 }, 0) with { Cells = CountRange.Exactly(5) });
        var proof = new TreeProof(model, new(model), BranchAndBound.Roots(model)!);
        Assert.NotNull(Assert.Single(proof.Jobs(Tuning.LaneWork, null, default))());
    }

    [Fact]
    public void A_block_is_scored_even_if_its_cells_without_machines_cannot_get_their_share()
    {
        var problem = WithSharesOfWork(new() { Count = 2 }, 1, 1, 1, 1, 100) with { Cells = CountRange.Exactly(5) };
        var run = LayoutScoring.Score(problem, new("today", ["All"], [0]) { FurtherMachines = [new(0, 0)] });
        Assert.Equal(Status.Infeasible, run.Status);
        Assert.Contains(run.Violations, violation => violation.Message.Contains("of the work"));
    }

    [Fact]
    public void A_large_block_still_gets_the_cells_without_machines_that_spare_its_voids()
    {
        var plant = PlantedShop.Generate(centers: 20, machines: 24, parts: 300, cells: 2, noise: 0.3, seed: 1);
        var problem = plant.Problem with
        {
            Cells = CountRange.AtLeastOne,
            MachinesPerCell = new(0, null),
            PartsPerCell = new(0, 50),
            Objective = Objective.Weighted(exceptions: 0, voids: 1),
        };
        var run = LayoutScoring.Score(problem, plant.AsBaseline());
        Assert.Equal((Status.Feasible, 0), (run.Status, run.Value));
    }

    [Fact]
    public void Purchases_count_even_where_their_millionths_overflow()
    {
        var times = new OperationTime { Total = 4_900 * WorkCenter.SecondsPerHour };
        var shop = new Instance("dear", ["A", "B"], [new("P", 1, [new("1", [0, 1], isOrdered: true) { Times = [times, times] }])])
        {
            WorkCenters = [.. Enumerable.Repeat(new WorkCenter { Hours = 1, Price = Limits.Number }, 2)],
        };
        var result = Solver.Solve(new(shop) { Cells = CountRange.Exactly(1), Objective = Objective.Sum((1, Measure.Purchases)) });
        Assert.Equal((Status.Optimal, 2 * 4_899e9), (result.Status, result.Value));
    }

    [Fact]
    public void A_tree_that_is_out_of_memory_waits_and_proves_nothing()
    {
        var model = new AllocationModel(Planted);
        var scoring = new Scoring(model);
        var best = new RestartSearch(model, scoring, default).First(new(1));
        var tree = new BranchAndBound(model, scoring, scoring.ToBeat(best).Costs, BranchAndBound.Roots(model)!) { MostBytes = 0 };
        tree.Deal(best, Tuning.LaneWork, default).ForEach(job => job());
        long work = tree.Work;
        tree.Deal(best, Tuning.LaneWork, default).ForEach(job => job());
        Assert.Equal((false, work), (tree.IsFinished, tree.Work));
        Assert.InRange(work, 1, Tuning.LaneWork / 2);
    }

    [Fact]
    public void A_node_that_overruns_its_round_is_made_up_for()
    {
        var model = new AllocationModel(Planted);
        var proof = new TreeProof(model, new(model), BranchAndBound.Roots(model)!);
        proof.Update(Assert.Single(proof.Jobs(work: 1, null, default))(), long.MinValue);
        Assert.Empty(proof.Jobs(work: 1, null, default));
        Assert.NotEmpty(proof.Jobs(Tuning.LaneWork, null, default));
    }

    /// <summary>One work centre, a part for each load, and cells that need nothing but a share of the work.</summary>
    private static Problem WithSharesOfWork(WorkCenter center, params int[] loads)
    {
        var parts = loads.Select((load, j) =>
            new Part($"P{j + 1}", 1, [new("1", [0], isOrdered: true) { Times = [new() { Total = load }] }]));
        return new(new("shares", ["A"], [.. parts]) { WorkCenters = [center] })
        {
            MachinesPerCell = new(0, null),
            PartsPerCell = new(0, null),
            WorkPerCell = new(0.1m, 0.5m),
        };
    }
}
