namespace CellFormation.Tests.Engine;

public class PublishedOptimaTests
{
    [FactNeeding(Needs.Data)]
    public void Proves_Table_1() => AssertProven(PublishedCases.Table1, 40);

    [FactNeeding(Needs.Data)]
    public void Proves_Boctors_runs() => AssertProven(PublishedCases.Boctor, 90);

    [FactNeeding(Needs.Data)]
    public void Proves_the_efficacy_of_the_standard_matrices() => AssertProven(PublishedCases.Efficacy, 70);

    [FactNeeding(Needs.Data)]
    public void Proves_the_moves_of_the_published_routings() => AssertProven(PublishedCases.Routings, 6);

    private static void AssertProven(IEnumerable<PublishedCase> runs, int count)
    {
        Assert.Equal(count, runs.Count());
        foreach (var run in runs)
        {
            var result = Solver.Solve(run.Compile("time limit 10min"));
            Assert.True(
                result.Status == Status.Optimal && run.IsOptimum(result.Value),
                $"{run.Name} is {result.Status} at {result.Value}, but its optimum is {run.Optimum}.");
        }
    }
}
