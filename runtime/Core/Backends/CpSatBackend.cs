using System.Globalization;
using CellFormation.Models;
using Google.OrTools.Sat;

namespace CellFormation.Backends;

/// <summary>CP-SAT through its own interface, which takes whole numbers only and so never rounds.</summary>
internal sealed class CpSatBackend(SolveOptions options, Guidance guidance) : IBackend
{
    /// <summary>
    /// On a large model or a busy machine, the search by cores must still leave time for the one that finds layouts.
    /// </summary>
    private const double ShareForCores = 0.6;

    private volatile CpSolver? running;

    public ModelSolution SoFar { get; private set; } = new(Status.Unknown);

    public ModelSolution Solve(LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop)
    {
        var sat = CpSatModel.Of(model, guidance);

        // Interleaving makes the parallel search repeatable.
        bool isInterleaved = options.Threads > 1 || guidance.CoreEffort > 0;
        FormattableString portfolio = $"num_workers:{options.Threads} interleave_search:{(isInterleaved ? "true" : "false")}";
        if (guidance.CoreEffort == 0)
        {
            return Run(sat, model, portfolio, timeLeft(), stop);
        }

        // Raising the bound by unsatisfiable cores proves most models of exceptions and moves many times sooner than the
        // portfolio does, but it has few layouts to show before its end. So it goes first, and the portfolio takes over.
        SoFar = Run(
            sat,
            model,
            $"num_workers:1 optimize_with_core:true linearization_level:0 max_deterministic_time:{guidance.CoreEffort:F6}",
            timeLeft() * ShareForCores,
            stop);
        if (SoFar.HasEnded)
        {
            return SoFar;
        }

        if (SoFar.Bound is { } bound && Math.Abs(bound) <= Limits.ObjectiveUnits)
        {
            sat.Model.Objective.Domain.Add([(long)(model.Maximize ? -bound : bound), long.MaxValue]);
        }

        return SoFar.OrBetter(Run(sat, model, portfolio, timeLeft(), stop), model.Maximize);
    }

    public void Interrupt() => running?.StopSearch();

    private ModelSolution Run(CpModel sat, LinearModel model, FormattableString search, TimeSpan limit, CancellationToken stop)
    {
        if (stop.IsCancellationRequested)
        {
            return new(Status.Unknown);
        }

        using var solver = new CpSolver();
        solver.StringParameters = string.Create(
            CultureInfo.InvariantCulture,
            $"{FormattableString.Invariant(search)} max_time_in_seconds:{Math.Max(0.001, limit.TotalSeconds):F3} "
                + $"random_seed:{options.Seed} catch_sigint_signal:false "
                + $"absolute_gap_limit:0 relative_gap_limit:{guidance.Gap:0.#########}");
        running = solver;
        var status = solver.Solve(sat);
        running = null;
        double sign = model.Maximize ? -1 : 1;

        // CP-SAT also says "optimal" when it stops at the gap.
        bool ended = status == CpSolverStatus.Optimal;
        bool reachedGap = ended && guidance.Gap > 0 && solver.ObjectiveValue != solver.BestObjectiveBound;
        return status switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new(
                ended && !reachedGap ? Status.Optimal : Status.Feasible,
                [.. solver.Response!.Solution.Take(model.ColumnCount).Select(value => (double)value)],
                sign * solver.ObjectiveValue,
                sign * solver.BestObjectiveBound)
            { IsExact = true, ReachedGap = reachedGap },
            CpSolverStatus.Infeasible => new(Status.Infeasible),
            CpSolverStatus.ModelInvalid => throw new InvalidOperationException($"CP-SAT refused the model: {sat.Validate()}"),

            // Stopped before its search, it leaves the bound at 0. That is true only of a minimum, as no cost is below 0.
            _ => new(Status.Unknown, Bound: model.Maximize ? null : solver.BestObjectiveBound),
        };
    }
}
