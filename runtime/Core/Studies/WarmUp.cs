using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>A process's first run also loads code and native libraries, which would count against its formulation.</summary>
internal static class WarmUp
{
    private static readonly Instance Tiny = new(
        "warm-up", ["A", "B", "C"], [new("P", 1, [new("1", [0, 1], true)]), new("Q", 1, [new("1", [1, 2], true)])]);

    /// <summary>If the studies compare formulations, solves a tiny problem with each, for each of its objectives.</summary>
    public static void Run(IEnumerable<Study> studies, SolveOptions options, CancellationToken cancellation)
    {
        var runs = studies.SelectMany(study => study.Runs).ToList();
        if (runs.TrueForAll(run => run.Formulation == runs[0].Formulation))
        {
            return;
        }

        foreach (var (formulation, objective) in runs.Select(run => (run.Formulation, run.Objective)).Distinct())
        {
            var problem = new Problem(Tiny) { Formulation = formulation, Cells = new(2, 2), Objective = objective };
            Solver.SolveValid(problem, options, cancellation);
        }
    }
}
