using CellFormation.Problems;

namespace CellFormation.Tests;

internal static class Oracle
{
    /// <summary>Solves each seed's problem, and demands the optimum or infeasibility that exhaustive search finds.</summary>
    public static void AssertMatches(
        int cases, Func<int, Problem> generate, SolveOptions? options = null, Func<Problem, RunResult>? solve = null)
    {
        List<Status> statuses = [];
        foreach (int seed in RandomProblems.Seeds(cases))
        {
            var problem = generate(seed);
            double? optimum = ExhaustiveSearch.Optimum(problem);
            var result = solve?.Invoke(problem) ?? Solver.Solve(problem, options ?? new() { Threads = 1, Seed = seed });
            Assert.Equal(
                (seed, optimum is null ? Status.Infeasible : Status.Optimal, optimum), (seed, result.Status, result.Value));
            statuses.Add(result.Status);
        }

        Assert.Contains(Status.Infeasible, statuses);
        Assert.True(
            statuses.Count(status => status == Status.Optimal) > statuses.Count / 3, "Too few of the problems have a layout.");
    }
}
