using System.Diagnostics;
using CellFormation.Models;

namespace CellFormation.Backends;

/// <summary>Runs a back end on a thread of its own, so that a stop is honoured even if the solver ignores it.</summary>
internal static class SolverThread
{
    /// <summary>How long a solver gets to hand over its best point. CBC cannot be interrupted, and is then left behind.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(400);

    public static ModelSolution Run(IBackend backend, LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop)
    {
        var solve = Task.Factory.StartNew(
            () => backend.Solve(model, timeLeft, stop),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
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
