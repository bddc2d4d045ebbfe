using CellFormation.Backends;
using CellFormation.Models;

namespace CellFormation.Tests.Backends;

/// <summary>
/// The time limit is up in each of these, and the solver is like CBC on a busy machine: its own clock is behind.
/// </summary>
public class SolverThreadTests
{
    [Fact]
    public void A_solver_whose_own_clock_is_behind_is_waited_for()
    {
        using var slow = new SlowSolver(questionsToEnd: 3);
        Assert.Equal(1, SolverThread.Run(slow, null, () => TimeSpan.Zero, new(canceled: true), default).Objective);
    }

    [Fact]
    public void Ctrl_C_ends_the_wait_with_the_point_of_its_first_run()
    {
        using var slow = new SlowSolver(questionsToEnd: int.MaxValue);
        Assert.Equal(2, SolverThread.Run(slow, null, () => TimeSpan.Zero, new(canceled: true), new(canceled: true)).Objective);
    }

    /// <summary>
    /// It ends only after it has been asked so many times whether its clock still runs, which is after the usual grace.
    /// </summary>
    private sealed class SlowSolver(int questionsToEnd) : IBackend, IDisposable
    {
        private readonly TaskCompletionSource ended = new();
        private int asked;

        public bool IsOnItsOwnClock
        {
            get
            {
                if (++asked == questionsToEnd)
                {
                    ended.SetResult();
                }

                return true;
            }
        }

        public ModelSolution SoFar => new(Status.Feasible, [], Objective: 2);

        public ModelSolution Solve(LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop)
        {
            ended.Task.Wait(CancellationToken.None);
            return new(Status.Feasible, [], Objective: 1);
        }

        public void Interrupt()
        {
        }

        public void Dispose() => ended.TrySetResult();
    }
}
