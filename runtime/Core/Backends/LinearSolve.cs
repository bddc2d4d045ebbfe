using System.Diagnostics;
using System.Runtime.InteropServices;
using CellFormation.Diagnostics;
using CellFormation.Formulations;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Backends;

/// <summary>Builds a problem's linear model, has OR-Tools solve it, and decodes the answer.</summary>
internal static class LinearSolve
{
    /// <summary>How long a solver gets to hand over its best point. CBC cannot be interrupted, so it is left behind after this.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(400);

    public static Backend BackendFor(SolveOptions options) => options.Backend ?? Backend.Scip;

    public static RunResult Run(Problem problem, IFormulation formulation, SolveOptions options, CancellationToken stop)
    {
        var clock = Stopwatch.StartNew();
        var backend = BackendFor(options);
        var formulated = formulation.Build(problem);
        try
        {
            var solution = SolveOnOwnThread(Create(backend, options), formulated.Model, () => problem.TimeLimit - clock.Elapsed, stop);
            return Decoding.ToResult(problem, formulated, solution, backend.Name());
        }
        catch (Exception e) when (e.GetBaseException() is DllNotFoundException or BadImageFormatException or FileNotFoundException)
        {
            string cause = $"OR-Tools' native library for {RuntimeInformation.RuntimeIdentifier} could not be loaded";
            return new(problem, backend.Name(), Status.Unknown)
            {
                Diagnostics = [Catalog.SolverUnavailable(problem.SpanOf(Setting.Formulation) ?? problem.Span, cause)],
            };
        }
    }

    private static IBackend Create(Backend backend, SolveOptions options) =>
        backend == Backend.CpSat ? new CpSatBackend(options) : new MipBackend(backend, options);

    private static ModelSolution SolveOnOwnThread(IBackend backend, LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop)
    {
        var solve = Task.Factory.StartNew(
            () => backend.Solve(model, timeLeft, stop), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var done = ((IAsyncResult)solve).AsyncWaitHandle;
        WaitHandle.WaitAny([done, stop.WaitHandle]);

        // At the time limit the solver is already ending by itself, and is worth a longer wait than on Ctrl-C.
        var patience = timeLeft() > Grace ? Grace : 5 * Grace;
        for (var waited = Stopwatch.StartNew(); !solve.IsCompleted && waited.Elapsed < patience; done.WaitOne(10))
        {
            backend.Interrupt();
        }

        return solve.IsCompleted ? solve.GetAwaiter().GetResult() : new(Status.Unknown);
    }
}
