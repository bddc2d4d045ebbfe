using CellFormation.Backends;
using CellFormation.Formulations.Compact;
using CellFormation.Problems;

namespace CellFormation.Tests.Backends;

public class CompactTests
{
    /// <summary>The model goes straight to the back end, so that it must also find infeasibility by itself.</summary>
    [Theory]
    [InlineData("Scip", false, 30)]
    [InlineData("Scip", true, 20)]
    [InlineData("CpSat", false, 100)]
    [InlineData("CpSat", true, 100)]
    [InlineData("Cbc", null, 20)]
    public void Every_objective_limit_and_rule_matches_exhaustive_search(string backend, bool? usesPairs, int cases)
    {
        var options = new SolveOptions { Backend = Enum.Parse<Backend>(backend), Threads = 1 };
        var compact = new CompactFormulation { UsesPairs = usesPairs };
        Oracle.AssertMatches(
            cases, seed => RandomProblems.Any(seed), solve: problem => LinearSolve.Run(problem, compact, options, default));
    }

    /// <summary>Decoding places the parts anew, which would hide a model whose own optimum is too pessimistic.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_models_own_optimum_is_the_problems(bool usesPairs) => Assert.All(RandomProblems.Seeds(14), seed =>
    {
        var problem = RandomProblems.Any(1000 + seed, mostMachines: 5);
        problem = seed % 2 == 0 ? problem : problem with { Objective = Objective.Efficacy };
        var formulated = new CompactFormulation { UsesPairs = usesPairs }.Build(problem);
        var solution =
            new MipBackend(Backend.Scip, new(), Guidance.None).Solve(formulated.Model, () => problem.TimeLimit, default);
        Assert.Equal(ExhaustiveSearch.Optimum(problem) ?? -1, solution.Objective * (double)formulated.Unit ?? -1, 1e-5);
    });

    [Theory]
    [InlineData("Scip", 4)]
    [InlineData("CpSat", 20)]
    public void The_bound_for_small_cells_cuts_off_no_layout(string backend, int cases)
    {
        foreach (int seed in RandomProblems.Seeds(cases))
        {
            var problem = RandomProblems.Any(seed, mostMachines: 11, mostParts: 4);
            problem = problem with
            {
                Cells = CountRange.Exactly((problem.MachineCount + 1) / 2),
                MachinesPerCell = new(1, 2),
                PartsPerCell = new(0, 2),
                Objective = seed % 2 == 0 ? Objective.Exceptions : Objective.ExceptionsByDemand,
            };
            var options = new SolveOptions { Backend = Enum.Parse<Backend>(backend), Threads = 1 };
            var engine = Solver.Solve(problem, options);
            var compact = Solver.Solve(problem with { Formulation = "compact" }, options);
            Assert.Equal((engine.Status, engine.Value), (compact.Status, compact.Value));
        }
    }

    [Fact]
    public void Large_demands_are_counted_exactly()
    {
        const string Text = "instance s { part P demand 900000001: A, B; part Q demand 900000000: B, C; part R demand 1: A, C }";
        var result = Solver.Solve(Scenario.FromText(Text, "cells 2; minimize exceptions by demand; formulation compact"));
        Assert.Equal((Status.Optimal, 900000001, "cp-sat"), (result.Status, result.Value, result.Solver));
    }

    [Fact]
    public void One_machine_is_enough()
    {
        var result = Solver.Solve(Scenario.FromText("instance s { part P: A }", "formulation compact"));
        Assert.Equal((Status.Optimal, 1), (result.Status, result.Value));
    }
}
