using CellFormation.Problems;

namespace CellFormation.Tests.Backends;

public class LinearSolveTests
{
    /// <summary>No back end proves this in hours.</summary>
    private static readonly Problem Hard = new(PlantedPlant.Generate(40, 200, 8, noise: 0.4, seed: 1).Instance)
    {
        Formulation = "ql",
        Objective = Objective.Exceptions,
        Cells = CountRange.Exactly(8),
        MachinesPerCell = new(2, 6),
    };

    public static TheoryData<string> Backends => ["Scip", "CpSat", "Cbc"];

    [Theory]
    [InlineData("ql", "Scip")]
    [InlineData("ql", "CpSat")]
    [InlineData("ql", "Cbc")]
    [InlineData("boctor", "CpSat")]
    [InlineData("q0", "CpSat")]
    public void The_papers_models_prove_the_optimum_of_exhaustive_search(string formulation, string backend) =>
        Oracle.AssertMatches(30, seed => RandomProblems.AsInThePaper(seed, formulation), On(backend));

    [Theory]
    [MemberData(nameof(Backends))]
    public void A_run_out_of_time_claims_no_proof(string backend)
    {
        var result = Solver.Solve(Hard with { TimeLimit = TimeSpan.FromMilliseconds(300) }, On(backend));
        Assert.Contains(result.Status, new[] { Status.Feasible, Status.Unknown });
        Assert.False(result.Interrupted);
    }

    /// <summary>A cancelled CBC runs on to its limit, so the command's tests interrupt it, in a process of its own.</summary>
    [Theory]
    [InlineData("Scip")]
    [InlineData("CpSat")]
    public void Cancelling_ends_a_run_that_has_hours_left(string backend)
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(500));
        var result = Solver.Solve(Hard with { TimeLimit = TimeSpan.FromHours(2) }, On(backend), cancellation.Token);
        Assert.Contains(result.Status, new[] { Status.Feasible, Status.Unknown });
        Assert.True(result.Interrupted);
    }

    [Theory]
    [MemberData(nameof(Backends))]
    public async Task Solves_at_the_same_time_do_not_disturb_each_other(string backend)
    {
        var problems = RandomProblems.Seeds(12).Select(seed => RandomProblems.AsInThePaper(100 + seed, "ql")).ToList();
        var values = await Task.WhenAll(problems.Select(problem => Task.Factory.StartNew(
            () => Solver.Solve(problem, On(backend)).Value, default, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        Assert.Equal(problems.Select(ExhaustiveSearch.Optimum), values);
    }

    [Theory]
    [InlineData("", "Feasible")]
    [InlineData("apart Saw, Lathe", "Unknown")]
    public void A_run_that_finds_nothing_keeps_a_baseline_that_meets_the_model(string rule, string status)
    {
        const string Today = "layout today { cell Front: Saw, Lathe, Mill; cell Back: Drill, Grinder, \"Paint booth\" }";
        var problem = Scenario.FromText(Scenario.Shop + Today, $"cells 2; formulation compact; baseline today; {rule}");
        var result = Solver.Solve(problem, cancellation: new(canceled: true));
        Assert.Equal((status, status == "Feasible" ? 0 : null), ($"{result.Status}", result.Gain));
    }

    [Fact]
    public void Costs_that_could_overflow_are_refused()
    {
        string plans = string.Join(" | ", Enumerable.Range(0, 900).Select(plan => $"M{plan}"));
        var problem = Scenario.FromText(
            $"instance s {{ part P demand 999999999.999999: {plans}; part Q demand 0.000001: M1 }}",
            "cells 6; parts per cell 0..; minimize exceptions by demand; formulation compact");
        Assert.Equal("CF0405", Assert.Single(Solver.Solve(problem).Diagnostics).Code);
    }

    private static SolveOptions On(string backend) => new() { Backend = Enum.Parse<Backend>(backend), Threads = 1 };
}
