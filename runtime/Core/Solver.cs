using System.Diagnostics;
using CellFormation.Backends;
using CellFormation.Engine;
using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation;

/// <summary>Takes one problem to its checked result, through the engine or through a linear model.</summary>
internal static class Solver
{
    /// <summary>When cancelled it returns the best layout so far, and does not throw.</summary>
    public static RunResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var clock = Stopwatch.StartNew();
        options ??= new();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelAfter(problem.TimeLimit);

        var formulation = FormulationCatalog.Find(problem.Formulation);
        var result = CellCounts.Explain(problem) is { } arithmetic
            ? new(problem, formulation is null ? Driver.Name : LinearSolve.BackendFor(options).Name(), Status.Infeasible) { Diagnostics = [arithmetic] }
            : formulation is null
                ? Driver.Solve(problem, options, stop.Token).Verify(problem)
                : LinearSolve.Run(problem, formulation, options, stop.Token);
        return Baselines.Attach(result) with
        {
            Elapsed = clock.Elapsed,
            Interrupted = cancellation.IsCancellationRequested && result.Status is Status.Feasible or Status.Unknown,
        };
    }
}
