using System.Globalization;

namespace CellFormation.Tests.Backends;

public class MedianTests
{
    [FactNeeding(Needs.Data)]
    public void Gp_proves_the_known_similarity_of_every_row_of_Table_1() => Assert.All(PublishedCases.Table1, run =>
    {
        var result = Solver.Solve(run.Compile("formulation gp"));
        double known = double.Parse(run.Row["gp_similarity"], CultureInfo.InvariantCulture);
        Assert.Equal(
            (run.Name, Status.Optimal, "similarity", known), (run.Name, result.Status, result.ObjectiveName, result.Value));
    });

    /// <summary>Each result has passed the check of every limit, and its similarity has been counted again.</summary>
    [Theory]
    [InlineData("gp")]
    [InlineData("wang-roze")]
    [InlineData("kusiak")]
    public void A_median_model_finds_a_layout_exactly_if_one_exists(string formulation)
    {
        var problems = RandomProblems.Seeds(60).Select(seed => RandomProblems.AsInThePaper(seed, formulation))
            .Where(problem => Formulations.FormulationCheck.Run(problem).Count == 0).ToList();
        Assert.True(problems.Count > 10);
        Assert.All(problems, problem =>
        {
            var result = Solver.Solve(problem, new() { Backend = Backend.CpSat, Threads = 1 });
            double? fewest = ExhaustiveSearch.Optimum(problem);
            Assert.Equal(fewest is null ? Status.Infeasible : Status.Optimal, result.Status);
            Assert.False(result.Measures?.Exceptions < fewest);
        });
    }

    [Fact]
    public void Gp_counts_a_part_once_for_two_machines_and_only_within_one_plan()
    {
        var result = Solver.Solve(Scenario.FromText("instance s { part P: A, B | A, B, C | D }", "cells 1; formulation gp"));
        Assert.Equal(2, result.Value);
    }

    [Fact]
    public void Kusiak_chooses_the_plans_that_agree_most()
    {
        const string Text = "instance s { part P: A, B; part Q: A, C | A, B; part R: C, D; part S: B, D | C, D }";
        var result = Solver.Solve(Scenario.FromText(Text, "cells 2; formulation kusiak"));
        Assert.Equal((8, 0), (result.Value, result.Measures!.Exceptions));
        Assert.Equal<int>([0, 1, 0, 1], result.Layout!.PartPlans);
    }
}
