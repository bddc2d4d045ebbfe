namespace CellFormation.Tests.Engine.Allocation;

public class RealShopTests
{
    private const string ThreeCells = "cells 3; machines per cell 2..10; work per cell 20%..45%; minimize exceptions; "
        + "ignore machines Inspection, Packing, \"Laser marker\"";

    [FactNeeding(Needs.Data)]
    public void The_shops_in_two_or_three_cells_are_proven_at_their_known_values()
    {
        var runs = PublishedCases.WorkCenters.Where(run => run.Row["cells"] is "2" or "3").ToList();
        Assert.NotEmpty(runs);
        Assert.All(runs, run =>
        {
            var result = Solver.Solve(Scenario.FromText(run.WithTable, run.Statements));
            Assert.True(result.Status == Status.Optimal && run.IsOptimum(result.Value), $"{run.Name}: {result.Value}");
        });
    }

    [FactNeeding(Needs.Data)]
    public void The_raw_log_gives_the_value_of_its_summed_table()
    {
        string log = $$"""
            instance log from "{{Repository.Data("factory/Production_Data.csv")}}" {
              start "Start Timestamp"; end "Complete Timestamp"
              machines from "{{Repository.Data("work-centres/levy-resources.csv")}}"
              work centers from "{{Repository.Data("work-centres/levy-machines.csv")}}"
            }
            """;
        var result = Solver.Solve(Scenario.FromText(log, ThreeCells));
        Assert.Equal((Status.Optimal, 8), (result.Status, result.Value));
    }
}
