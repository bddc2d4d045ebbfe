using CellFormation.Problems;

namespace CellFormation.Tests.Backends;

public class LinearSolveTests
{
    [Theory]
    [InlineData("ql", "Scip")]
    [InlineData("ql", "CpSat")]
    [InlineData("ql", "Cbc")]
    [InlineData("boctor", "Scip")]
    [InlineData("q0", "CpSat")]
    public void The_papers_models_prove_the_optimum_of_exhaustive_search(string formulation, string backend) =>
        Oracle.AssertMatches(40, seed => RandomProblems.AsInThePaper(seed, formulation), On(backend));

    [Theory]
    [InlineData("Scip")]
    [InlineData("CpSat")]
    [InlineData("Cbc")]
    public void A_run_out_of_time_claims_no_proof(string backend)
    {
        var problem = new Problem(PlantedPlant.Generate(40, 200, 8, noise: 0.4, seed: 1).Instance)
        {
            Formulation = "ql",
            Objective = Objective.Exceptions,
            Cells = CountRange.Exactly(8),
            MachinesPerCell = new(2, 6),
            TimeLimit = TimeSpan.FromMilliseconds(300),
        };
        Assert.Contains(Solver.Solve(problem, new() { Backend = Enum.Parse<Backend>(backend) }).Status, new[] { Status.Feasible, Status.Unknown });
    }

    private static SolveOptions On(string backend) => new() { Backend = Enum.Parse<Backend>(backend), Threads = 1 };
}
