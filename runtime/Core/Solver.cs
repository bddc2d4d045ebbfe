using System.Diagnostics;
using CellFormation.Backends;
using CellFormation.Conflicts;
using CellFormation.Engine;
using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation;

/// <summary>Takes one problem to its checked result, through the engine or through a linear model.</summary>
internal static class Solver
{
    /// <summary>The share of the time limit that goes to looking for a conflict before the solver gets its turn.</summary>
    private const double FirstLook = 0.1;

    /// <summary>When cancelled it returns the best layout so far, and does not throw.</summary>
    public static RunResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var clock = Stopwatch.StartNew();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelAfter(problem.TimeLimit);

        var result = Baselines.Attach(SolveOrExplain(problem, options ?? new(), stop.Token));
        return result with
        {
            Elapsed = clock.Elapsed,
            Interrupted = cancellation.IsCancellationRequested && result.Status is Status.Feasible or Status.Unknown,
        };
    }

    private static RunResult SolveOrExplain(Problem problem, SolveOptions options, CancellationToken stop)
    {
        using var firstLook = CancellationTokenSource.CreateLinkedTokenSource(stop);
        firstLook.CancelAfter(problem.TimeLimit * FirstLook);

        var formulation = FormulationCatalog.Find(problem.Formulation);
        if (Infeasibility.Explain(problem, firstLook.Token, stop) is [_, ..] conflicts)
        {
            // Whatever the formulation, it is the engine that has proven this.
            return new(problem, Driver.Name, Status.Infeasible) { Diagnostics = conflicts };
        }

        bool isUndecided = firstLook.IsCancellationRequested && problem.Rules.Any(rule => rule is not PlanRule);
        var result = formulation is null
            ? Driver.Solve(problem, options, stop).Verify(problem)
            : LinearSolve.Run(problem, formulation, options, stop);
        return isUndecided && result is { Status: Status.Infeasible, Diagnostics: [] }
            ? result with { Diagnostics = Infeasibility.ExplainMachines(problem, stop) }
            : result;
    }
}
