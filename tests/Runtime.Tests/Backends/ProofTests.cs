using CellFormation.Backends;
using CellFormation.Formulations;

namespace CellFormation.Tests.Backends;

/// <summary>A true optimum is handed over again with other bounds, as a solver with a gap or a tolerance would.</summary>
public class ProofTests
{
    private const string Triangle =
        "instance s { part P demand 300001: A, B; part Q demand 200000: B, C; part R demand 200003: A, C }";
    private const string ByDemand = "minimize exceptions by demand";

    [Theory]
    [InlineData(ByDemand, 0, "Optimal")]
    [InlineData(ByDemand, -0.9, "Optimal")]
    [InlineData(ByDemand, -1, "Feasible")]
    [InlineData(ByDemand, -40, "Feasible")] // A relative gap of 1e-4, at which solvers stop by default.
    [InlineData("maximize efficacy", 0, "Optimal")]
    [InlineData("maximize efficacy", 0.001, "Optimal")]
    [InlineData("maximize efficacy", 0.5, "Feasible")]
    public void Optimal_needs_a_bound_that_rules_out_the_next_better_value(string objective, double room, string expected)
    {
        var result = Decode(objective, solution => solution with { Bound = solution.Objective + room });
        Assert.Equal(expected, $"{result.Status}");
        Assert.Equal(expected == "Optimal", result.Bound == result.Value);
        Assert.Equal(expected == "Optimal" ? [] : ["CF0404"], result.Diagnostics.Select(diagnostic => diagnostic.Code));
    }

    [Fact]
    public void A_bound_is_rounded_to_a_value_that_a_layout_could_have() =>
        Assert.Equal(399_993, Decode(ByDemand, solution => solution with { Status = Status.Feasible, Bound = 399_992.2 }).Bound);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(-1e20)]
    [InlineData(500_000)]
    public void A_bound_that_cannot_be_true_proves_nothing(double bound)
    {
        var result = Decode(ByDemand, solution => solution with { Bound = bound });
        Assert.Equal((Status.Feasible, 400_003, null), (result.Status, result.Value, result.Bound));
    }

    private static RunResult Decode(string objective, Func<ModelSolution, ModelSolution> change)
    {
        var problem = Scenario.FromText(Triangle, $"cells 2; {objective}; formulation compact");
        var formulated = FormulationCatalog.Find(problem.Formulation)!.Build(problem);
        var solution =
            new MipBackend(Backend.Scip, new(), Guidance.None).Solve(formulated.Model, () => problem.TimeLimit, default);
        return Decoding.ToResult(problem, formulated, change(solution), "scip");
    }
}
