using System.Diagnostics;
using CellFormation.Backends;
using CellFormation.Conflicts;
using CellFormation.Engine;
using CellFormation.Engine.Allocation;
using CellFormation.Evaluation;
using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation;

/// <summary>Solves a problem, or scores a layout for it. Any number of threads may call it at once.</summary>
public static class Solver
{
    /// <summary>The share of the time limit that goes to looking for a conflict before the solver gets its turn.</summary>
    private const double FirstLook = 0.1;

    /// <summary>Finds the best layout, through the engine or through a linear model, and checks it.</summary>
    /// <remarks>When cancelled or out of time it returns the best layout so far, and does not throw.</remarks>
    /// <exception cref="ArgumentException">The problem or the options are not valid.</exception>
    public static RunResult Solve(Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        options = Check(problem, options);
        return SolveValid(problem, options, cancellation);
    }

    /// <summary>Finds up to as many layouts as <see cref="Problem.Alternatives"/> asks for, best first.</summary>
    /// <remarks>Each run has the whole time limit. Without a layout, or without alternatives, there is one run.</remarks>
    /// <exception cref="ArgumentException">The problem or the options are not valid.</exception>
    public static ImmutableArray<RunResult> SolveAlternatives(
        Problem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        options = Check(problem, options);
        return [.. AlternativeRuns.Solve(problem, run => SolveValid(run, options, cancellation), cancellation)];
    }

    /// <summary>Measures a layout, and lists the limits and rules that it breaks.</summary>
    /// <exception cref="ArgumentException">The problem is not valid, or the layout is not one of its shop.</exception>
    public static LayoutScore Evaluate(Problem problem, Layout layout)
    {
        ArgumentCheck.Run(problem, layout);
        var measures = Evaluator.Measure(problem, layout);
        return new(measures, measures.ValueOrNull(problem.Objective), [.. Compliance.Check(problem, layout)]);
    }

    /// <summary>For a problem that needs no check, such as a compiled one.</summary>
    internal static RunResult SolveValid(Problem problem, SolveOptions options, CancellationToken cancellation = default)
    {
        var clock = Stopwatch.StartNew();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelAfter(problem.TimeLimit);

        var result = Baselines.Attach(SolveOrExplain(problem, options, stop.Token, cancellation));
        return result with { Elapsed = clock.Elapsed, StopReason = WhyItEnded(result, cancellation) };
    }

    private static SolveOptions Check(Problem problem, SolveOptions? options)
    {
        ArgumentCheck.Run(problem);
        options ??= new();
        var faults = new ArgumentFaults(nameof(options));
        faults.Require(
            options.Threads is >= 1 and <= SolveOptions.MostThreads,
            $"Threads is {options.Threads}, but must be from 1 to {SolveOptions.MostThreads}");
        faults.Require(options.Seed >= 0, $"Seed is {options.Seed}, but must be 0 or more");
        faults.Require(options.Backend is not { } backend || Enum.IsDefined(backend), $"There is no back end {options.Backend}");
        return options;
    }

    /// <summary>A solver that refuses, or whose proof is too coarse, says so itself. Only here are the clocks known.</summary>
    private static StopReason WhyItEnded(RunResult result, CancellationToken cancellation) =>
        result.Status is Status.Optimal or Status.Infeasible || result.StopReason != StopReason.Finished ? result.StopReason
        : result.Problem.Gap > 0 && result.Gap <= (double)result.Problem.Gap ? StopReason.GapReached
        : cancellation.IsCancellationRequested ? StopReason.Interrupted
        : StopReason.TimeLimit;

    private static RunResult SolveOrExplain(
        Problem problem, SolveOptions options, CancellationToken stop, CancellationToken cancellation)
    {
        using var firstLook = CancellationTokenSource.CreateLinkedTokenSource(stop);
        firstLook.CancelAfter(problem.TimeLimit * FirstLook);

        var formulation = FormulationCatalog.Find(problem.Formulation);
        if (Infeasibility.Explain(problem, firstLook.Token, stop) is [_, ..] conflicts)
        {
            // Whatever the formulation, it is the engine that has proven this.
            return new(problem, Driver.Name, Status.Infeasible) { Diagnostics = conflicts };
        }

        bool isUndecided = firstLook.IsCancellationRequested;
        var result = formulation is not null ? LinearSolve.Run(problem, formulation, options, stop, cancellation)
            : Needs.Fits(problem, Driver.Honours) ? PartitionSolve.Run(problem, options, stop)
            : AllocationDriver.Solve(problem, options, stop, cancellation).Verify(problem);
        if (isUndecided && result is { Status: Status.Infeasible, Diagnostics: [] } && problem.KnownBound is null)
        {
            return result with { Diagnostics = Infeasibility.ExplainMachines(problem, stop) };
        }

        return TieBreak.Apply(KnownLayout.AtLeastBaselineAndStart(result), options, cancellation);
    }
}
