using System.Diagnostics;
using CellFormation.Models;

namespace CellFormation.Backends;

/// <summary>Runs a back end on a thread of its own, so that a stop is honoured even if the solver ignores it.</summary>
internal static class SolverThread
{
    /// <summary>How long a solver gets to hand over its best point. CBC cannot be interrupted, and is then left behind.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(400);

    /// <param name="backend">The solver.</param>
    /// <param name="model">What it solves.</param>
    /// <param name="timeLeft">Until the time limit.</param>
    /// <param name="stop">Cancelled at the time limit, or with <paramref name="interrupt"/>.</param>
    /// <param name="interrupt">Cancelled only by the user.</param>
    public static ModelSolution Run(
        IBackend backend, LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop, CancellationToken interrupt)
    {
        var solve = Task.Factory.StartNew(
            () => backend.Solve(model, timeLeft, stop),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        var done = ((IAsyncResult)solve).AsyncWaitHandle;
        WaitHandle.WaitAny([done, stop.WaitHandle]);

        // At the time limit the solver is already ending by itself, and is worth a longer wait than on Ctrl-C.
        bool isTimeUp = timeLeft() <= Grace;
        var waited = Stopwatch.StartNew();
        bool IsWorthWaiting() => waited.Elapsed < Grace
            || (isTimeUp && !interrupt.IsCancellationRequested && (waited.Elapsed < 5 * Grace || backend.IsOnItsOwnClock));
        while (!solve.IsCompleted && IsWorthWaiting())
        {
            backend.Interrupt();
            done.WaitOne(10);
        }

        return solve.IsCompleted ? solve.GetAwaiter().GetResult() : backend.SoFar;
    }
}
