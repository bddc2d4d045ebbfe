using System.Diagnostics;
using System.Runtime.InteropServices;
using CellFormation.Diagnostics;
using CellFormation.Formulations;
using CellFormation.Problems;

namespace CellFormation.Backends;

/// <summary>Builds a problem's linear model, has OR-Tools solve it, and decodes the answer.</summary>
internal sealed class LinearSolve
{
    /// <summary>
    /// A deterministic second of CP-SAT takes one or two on the clock, so this is less than half of the time limit.
    /// </summary>
    private const double CoreEffortPerSecond = 0.25;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Problem problem;
    private readonly FormulatedModel formulated;
    private readonly SolveOptions options;
    private readonly CancellationToken stop, interrupt;
    private readonly Layout? start;

    /// <summary>Set once an answer has been dropped because it rests on a solver's tolerances.</summary>
    private bool wasTooCoarse;

    private LinearSolve(
        Problem problem, Formulation formulation, SolveOptions options, CancellationToken stop, CancellationToken interrupt)
    {
        (this.problem, this.options, this.stop, this.interrupt) = (problem, options, stop, interrupt);
        formulated = formulation.Build(problem);
        start = WarmStart.Of(problem, formulated);
    }

    private SourceSpan ChosenAt => problem.SpanOf(Setting.Formulation) ?? problem.Span;

    /// <param name="problem">What to solve.</param>
    /// <param name="formulation">How to state it.</param>
    /// <param name="options">The back end and its settings.</param>
    /// <param name="stop">Cancelled at the time limit, or with <paramref name="interrupt"/>.</param>
    /// <param name="interrupt">Cancelled only by the user. It also ends the wait for a solver that overruns the limit.</param>
    public static RunResult Run(
        Problem problem,
        Formulation formulation,
        SolveOptions options,
        CancellationToken stop,
        CancellationToken interrupt = default)
    {
        var solve = new LinearSolve(problem, formulation, options, stop, interrupt);
        var backend = options.Backend ?? (Tolerances.SuitScip(solve.formulated) ? Backend.Scip : Backend.CpSat);
        var result = solve.On(backend);
        if (solve.wasTooCoarse)
        {
            result = solve.On(Backend.CpSat);
            result = result with { Diagnostics = [.. result.Diagnostics, Catalog.HandedToCpSat(solve.ChosenAt, backend.Name())] };
        }

        return result;
    }

    private RunResult On(Backend backend)
    {
        RunResult Refuse(Diagnostic cause) =>
            new(problem, backend.Name(), Status.Unknown) { Diagnostics = [cause], StopReason = StopReason.Refused };

        try
        {
            if (backend != Backend.CpSat && !formulated.Model.QuadraticCosts.IsEmpty)
            {
                return Refuse(Catalog.QuadraticUnsupported(ChosenAt, problem.Formulation, backend.Name()));
            }

            bool goesInRounds = formulated.EfficacyAbove is not null && (backend == Backend.CpSat || formulated.HasLoads);
            if (backend == Backend.CpSat
                && !CpSatModel.CanSum(goesInRounds ? formulated.EfficacyAbove!(1, 2).Model : formulated.Model))
            {
                return Refuse(Catalog.CostsTooLarge(problem.SpanOf(Setting.Objective) ?? ChosenAt, backend.Name()));
            }

            return goesInRounds
                ? Dinkelbach.Run(problem, formulated, start, (round, from) => Solve(backend, round, gap: 0, from), backend.Name())
                : Decoding.ToResult(problem, formulated, Solve(backend, formulated, problem.Gap, start), backend.Name());
        }
        catch (Exception e)
            when (e.GetBaseException() is DllNotFoundException or BadImageFormatException or FileNotFoundException)
        {
            return Refuse(Catalog.SolverUnavailable(ChosenAt, RuntimeInformation.RuntimeIdentifier));
        }
    }

    private ModelSolution Solve(Backend backend, FormulatedModel stated, decimal gap, Layout? hint)
    {
        OrToolsLibrary.Load();
        var guidance = new Guidance((double)gap, hint is null ? null : stated.Encode(WarmStart.OnBaselineCells(problem, hint)))
        {
            CoreEffort = stated.HasLoads ? CoreEffortPerSecond * problem.TimeLimit.TotalSeconds : 0,
        };
        IBackend solver = backend switch
        {
            Backend.CpSat => new CpSatBackend(options, guidance),
            Backend.Scip => new MipBackend(backend, options, guidance),
            Backend.Cbc => new CbcBackend(options, guidance),
            _ => throw new ArgumentOutOfRangeException(nameof(backend)),
        };
        var solution = SolverThread.Run(solver, stated.Model, () => problem.TimeLimit - clock.Elapsed, stop, interrupt);
        if (backend == Backend.CpSat || !stated.HasLoads || Tolerances.CanTrust(stated.Model, solution))
        {
            return solution;
        }

        wasTooCoarse = true;
        return new(Status.Unknown);
    }
}
