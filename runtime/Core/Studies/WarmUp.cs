using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>A process's first run also loads code and native libraries, which would count against its formulation.</summary>
internal static class WarmUp
{
    private static readonly Instance Tiny = new(
        "warm-up", ["A", "B", "C"], [new("P", 1, [new("1", [0, 1], true)]), new("Q", 1, [new("1", [1, 2], true)])]);

    /// <summary>If the studies compare formulations, solves a tiny problem with each and discards the result.</summary>
    public static void Run(IEnumerable<Study> studies, SolveOptions options, CancellationToken cancellation)
    {
        var formulations = studies.SelectMany(study => study.Runs).Select(problem => problem.Formulation).Distinct().ToList();
        foreach (string formulation in formulations.Count > 1 ? formulations : [])
        {
            var problem = new Problem(Tiny) { Formulation = formulation, Cells = new(2, 2), Objective = Objective.Exceptions };
            Solver.Solve(problem, options, cancellation);
        }
    }
}
