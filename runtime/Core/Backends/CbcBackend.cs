using System.Diagnostics;
using CellFormation.Models;

namespace CellFormation.Backends;

/// <summary>
/// CBC, which cannot be interrupted, and whose time limit counts the CPU time of the whole process. On a busy machine that
/// passes more slowly than the clock. So a short first run measures by how much, and the second gets a limit to match.
/// </summary>
internal sealed class CbcBackend(SolveOptions options, Guidance guidance) : IBackend
{
    /// <summary>CBC keeps its state in static variables, so a process may run only one at a time.</summary>
    private static readonly SemaphoreSlim Turn = new(1);

    /// <summary>In CPU time: the longest first run, and how long past its limit CBC may take to hand over its point.</summary>
    private static readonly TimeSpan LongestTrial = TimeSpan.FromSeconds(1), Overrun = TimeSpan.FromSeconds(2);

    private const double ShareOfTrial = 0.1;

    private long dueTicks;

    public bool IsOnItsOwnClock => CpuTime.Ticks < Volatile.Read(ref dueTicks);

    /// <summary>The best point of the runs that have ended.</summary>
    public ModelSolution SoFar { get; private set; } = new(Status.Unknown);

    private static TimeSpan CpuTime => Environment.CpuUsage.TotalTime;

    public ModelSolution Solve(LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop)
    {
        try
        {
            Turn.Wait(stop);
        }
        catch (OperationCanceledException)
        {
            return SoFar;
        }

        try
        {
            var (clock, cpuBefore) = (Stopwatch.StartNew(), CpuTime);
            var trial = Run(model, () => new(Math.Min(LongestTrial.Ticks, (timeLeft() * ShareOfTrial).Ticks)), stop);
            SoFar = trial.HasEnded ? trial : trial with { Bound = null };
            double cpuShare = Math.Min(1, (CpuTime - cpuBefore) / clock.Elapsed);
            return SoFar.HasEnded ? SoFar : SoFar.OrBetter(Run(model, () => timeLeft() * cpuShare, stop), model.Maximize);
        }
        finally
        {
            Turn.Release();
        }
    }

    public void Interrupt()
    {
    }

    private ModelSolution Run(LinearModel model, Func<TimeSpan> cpuTimeLeft, CancellationToken stop)
    {
        TimeSpan limit = default, start = default;
        TimeSpan StartNow()
        {
            (limit, start) = (cpuTimeLeft(), CpuTime);
            Volatile.Write(ref dueTicks, (start + limit + Overrun).Ticks);
            return limit;
        }

        var run = new MipBackend(Backend.Cbc, options, guidance).Solve(model, StartNow, stop);

        // CBC takes a linear programme that ran out of time for an infeasible one, so a verdict at its limit is not safe.
        if (run.HasEnded && CpuTime - start > 0.9 * limit)
        {
            return new(run.Values is null ? Status.Unknown : Status.Feasible, run.Values, run.Objective);
        }

        // Having stopped at the gap, it may give its point's value as the bound. Only the gap itself is certain.
        double factor = model.Maximize ? 1 / Math.Max(1e-9, 1 - guidance.Gap) : 1 - guidance.Gap;
        return run.ReachedGap ? run with { Bound = run.Objective * factor } : run;
    }
}
