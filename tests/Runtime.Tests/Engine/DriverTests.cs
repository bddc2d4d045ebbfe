namespace CellFormation.Tests.Engine;

public class DriverTests
{
    [Fact]
    public void Proves_the_optimum_of_exhaustive_search() => Oracle.AssertMatches(600, seed => RandomProblems.Any(seed));

    [FactNeeding(Needs.Data)]
    public void Proves_47_exceptions_on_King_and_Nakornchai()
    {
        var result = Solver.Solve(PublishedCases.Table1.Single(run => run.Name == "problem 6, 3 cells").Compile());
        Assert.Equal((Status.Optimal, 47), (result.Status, result.Value));
    }
}
