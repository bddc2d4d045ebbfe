using CellFormation.Problems;

namespace CellFormation.Tests.Backends;

public class LinearSolveTests
{
    [Theory]
    [InlineData("Scip")]
    [InlineData("CpSat")]
    [InlineData("Cbc")]
    public void Ql_proves_the_optimum_of_exhaustive_search(string backend) =>
        Oracle.AssertMatches(50, seed => RandomProblems.AsInThePaper(seed, "ql"), new() { Backend = Enum.Parse<Backend>(backend), Threads = 1 });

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
}
