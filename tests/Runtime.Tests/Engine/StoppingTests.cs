using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

public class StoppingTests
{
    private static readonly Problem Untidy = new(UntidyPlant.Generate(60, 500, seed: 4))
    {
        Objective = Objective.Exceptions,
        Cells = new(6, 6),
        MachinesPerCell = new(1, 12),
    };

    [Fact]
    public void Large_and_decimal_weights_are_proven_like_small_ones() =>
        Oracle.AssertMatches(250, seed => HeavyProblems.Any(seed));

    [Fact]
    public void Decimal_demands_are_proven_on_a_plant()
    {
        var plant = PlantedPlant.Generate(40, 300, 5, noise: 0.2, seed: 1).Instance;
        var whole = Untidy with { Instance = plant, Objective = Objective.ExceptionsByDemand, Cells = new(5, 5) };
        var monthly =
            plant with { Parts = [.. plant.Parts.Select(part => part with { Demand = Math.Round(part.Demand / 12, 6) })] };
        var (byYear, byMonth) = (Solver.Solve(whole), Solver.Solve(whole with { Instance = monthly }));
        Assert.Equal((Status.Optimal, Status.Optimal), (byYear.Status, byMonth.Status));
        Assert.Equal(byYear.Value.Value / 12, byMonth.Value.Value, tolerance: 0.001);
    }

    [Fact]
    public void A_run_ends_once_it_is_within_the_gap_and_stays_feasible()
    {
        var result = Solver.Solve(Untidy with { Gap = 0.1m });
        Assert.Equal((Status.Feasible, StopReason.GapReached), (result.Status, result.StopReason));
        Assert.InRange(result.Gap.Value, 1e-9, 0.1);
    }

    [Fact]
    public void Efficacy_gets_a_bound_well_below_1_on_an_untidy_shop()
    {
        var result = Solver.Solve(new(Untidy.Instance) { Gap = 0.35m });
        Assert.Equal(StopReason.GapReached, result.StopReason);
        Assert.InRange(result.Bound.Value, result.Value.Value, 0.6);
    }

    [Fact]
    public void A_run_that_is_stopped_at_once_keeps_the_layout_that_it_was_to_start_from()
    {
        var earlier = Solver.Solve(Untidy with { Gap = 0.1m });
        var stopped = Solver.Solve(Untidy with { Start = earlier.Layout }, null, new(canceled: true));
        Assert.Equal(earlier.Value, stopped.Value);
        Assert.True(Solver.Solve(Untidy, null, new(canceled: true)).Value > earlier.Value);
    }
}
