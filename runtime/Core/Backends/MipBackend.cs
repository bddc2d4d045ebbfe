using CellFormation.Models;
using Google.OrTools.LinearSolver;
using MipSolver = Google.OrTools.LinearSolver.Solver;

namespace CellFormation.Backends;

/// <summary>SCIP and CBC, through OR-Tools' linear solver.</summary>
internal sealed class MipBackend(Backend backend, SolveOptions options) : IBackend
{
    /// <summary>CBC keeps its state in static variables, so a process may run only one at a time.</summary>
    private static readonly SemaphoreSlim CbcTurn = new(1);

    private readonly Lock gate = new();
    private MipSolver? running;

    public ModelSolution Solve(LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop)
    {
        var turn = backend == Backend.Cbc ? CbcTurn : null;
        try
        {
            turn?.Wait(stop);
        }
        catch (OperationCanceledException)
        {
            return new(Status.Unknown);
        }

        try
        {
            return SolveNow(model, timeLeft, stop);
        }
        finally
        {
            turn?.Release();
        }
    }

    public void Interrupt()
    {
        lock (gate)
        {
            running?.InterruptSolve();
        }
    }

    private ModelSolution SolveNow(LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop)
    {
        using var solver = MipSolver.CreateSolver(backend.Name().ToUpperInvariant())
            ?? throw new DllNotFoundException($"this build of OR-Tools has no {backend.Name()}");
        var columns = Load(solver, model, stop);
        if (stop.IsCancellationRequested)
        {
            return new(Status.Unknown);
        }

        // A limit of 0 means none.
        var (limit, cpuBefore) = (timeLeft(), Environment.CpuUsage.TotalTime);
        solver.SetTimeLimit(Math.Max(1, (long)limit.TotalMilliseconds));
        if (backend == Backend.Scip)
        {
            solver.SetSolverSpecificParametersAsString(
                $"misc/catchctrlc = FALSE\nrandomization/randomseedshift = {options.Seed & 0xFFFFFF}\n");
        }

        // The default gap of 1e-4 would be reported as optimal.
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        SetRunning(solver);
        var status = solver.Solve(parameters);
        SetRunning(null);

        // CBC also says "infeasible" when its time runs out in preprocessing, and its clock is the whole process's CPU time.
        bool ranOut = backend == Backend.Cbc
            && (Environment.CpuUsage.TotalTime - cpuBefore > 0.9 * limit || timeLeft() < 0.1 * limit);
        return status switch
        {
            MipSolver.ResultStatus.OPTIMAL or MipSolver.ResultStatus.FEASIBLE => new(
                status == MipSolver.ResultStatus.OPTIMAL ? Status.Optimal : Status.Feasible,
                Array.ConvertAll(columns, column => column.SolutionValue()),
                solver.Objective().Value(),
                solver.Objective().BestBound()),
            MipSolver.ResultStatus.INFEASIBLE when !ranOut && !stop.IsCancellationRequested => new(Status.Infeasible),
            _ => new(Status.Unknown),
        };
    }

    private static Variable[] Load(MipSolver solver, LinearModel model, CancellationToken stop)
    {
        var columns = new Variable[model.ColumnCount];
        var objective = solver.Objective();
        objective.SetOptimizationDirection(model.Maximize);
        foreach (var block in model.ColumnBlocks)
        {
            for (int column = block.Start; column < block.End; column++)
            {
                columns[column] = solver.MakeVar(block.Lower, block.Upper, block.Kind != ColumnKind.Continuous, "");
                objective.SetCoefficient(columns[column], model.Costs.Span[column]);
            }
        }

        for (int row = 0; row < model.RowCount && !stop.IsCancellationRequested; row++)
        {
            var constraint = solver.MakeConstraint(model.RowLower.Span[row], model.RowUpper.Span[row]);
            var terms = model.ColumnsOf(row);
            var coefficients = model.CoefficientsOf(row);
            for (int term = 0; term < terms.Length; term++)
            {
                constraint.SetCoefficient(columns[terms[term]], coefficients[term]);
            }
        }

        return columns;
    }

    private void SetRunning(MipSolver? solver)
    {
        lock (gate)
        {
            running = solver;
        }
    }
}
