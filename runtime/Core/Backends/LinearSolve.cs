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
    /// <summary>Past this cost, a column that is off by SCIP's tolerance shifts the objective by a whole unit.</summary>
    private const double LargestSafeCost = 1e6;

    public static RunResult Run(Problem problem, Formulation formulation, SolveOptions options, CancellationToken stop)
    {
        var clock = Stopwatch.StartNew();
        var formulated = formulation.Build(problem);
        var backend = BackendFor(options, formulated.Model);
        var chosenAt = problem.SpanOf(Setting.Formulation) ?? problem.Span;
        RunResult Refuse(Diagnostic cause) =>
            new(problem, backend.Name(), Status.Unknown) { Diagnostics = [cause], StopReason = StopReason.Refused };

        ModelSolution Solve(LinearModel model) => SolverThread.Run(
            backend == Backend.CpSat ? new CpSatBackend(options) : new MipBackend(backend, options),
            model,
            () => problem.TimeLimit - clock.Elapsed,
            stop);

        try
        {
            if (backend != Backend.CpSat && !formulated.Model.QuadraticCosts.IsEmpty)
            {
                return Refuse(Catalog.QuadraticUnsupported(chosenAt, formulation.Name, backend.Name()));
            }

            if (backend == Backend.CpSat && formulated.EfficacyAbove is not null)
            {
                return Dinkelbach.Run(problem, formulated, Solve, backend.Name());
            }

            return backend == Backend.CpSat && !CpSatBackend.CanSum(formulated.Model)
                ? Refuse(Catalog.CostsTooLarge(problem.SpanOf(Setting.Objective) ?? chosenAt, backend.Name()))
                : Decoding.ToResult(problem, formulated, Solve(formulated.Model), backend.Name());
        }
        catch (Exception e)
            when (e.GetBaseException() is DllNotFoundException or BadImageFormatException or FileNotFoundException)
        {
            string cause = $"OR-Tools' native library for {RuntimeInformation.RuntimeIdentifier} could not be loaded";
            return Refuse(Catalog.SolverUnavailable(chosenAt, cause));
        }
    }

    private static Backend BackendFor(SolveOptions options, LinearModel model) =>
        options.Backend ?? (!model.QuadraticCosts.IsEmpty || model.LargestCost > LargestSafeCost ? Backend.CpSat : Backend.Scip);
}
