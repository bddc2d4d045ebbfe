using CellFormation.Models;
using Google.OrTools.LinearSolver;
using MipSolver = Google.OrTools.LinearSolver.Solver;

namespace CellFormation.Backends;

/// <summary>One call of SCIP or CBC, through OR-Tools' linear solver. <see cref="CbcBackend"/> sees to CBC's oddities.</summary>
internal sealed class MipBackend(Backend backend, SolveOptions options, Guidance guidance) : IBackend
{
    private readonly Lock gate = new();
    private MipSolver? running;

    public void Interrupt()
    {
        lock (gate)
        {
            running?.InterruptSolve();
        }
    }

    public ModelSolution Solve(LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop)
    {
        using var solver = MipSolver.CreateSolver(backend.Name().ToUpperInvariant())
            ?? throw new DllNotFoundException($"this build of OR-Tools has no {backend.Name()}");
        var columns = Load(solver, model, stop);
        if (stop.IsCancellationRequested)
        {
            return new(Status.Unknown);
        }

        // A limit of 0 means none.
        solver.SetTimeLimit(Math.Max(1, (long)timeLeft().TotalMilliseconds));
        if (backend == Backend.Scip)
        {
            solver.SetSolverSpecificParametersAsString(
                $"misc/catchctrlc = FALSE\nrandomization/randomseedshift = {options.Seed & 0xFFFFFF}\n");
            int[] hinted = guidance.HintedColumns;
            using var variables = new MPVariableVector(hinted.Select(column => columns[column]));
            solver.SetHint(variables, Array.ConvertAll(hinted, column => guidance.Hint![column]));
        }

        // The default gap of 1e-4 would be reported as optimal.
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, guidance.Gap);
        SetRunning(solver);
        var status = solver.Solve(parameters);
        SetRunning(null);

        // Both solvers also say "optimal" when they stop at the gap, so only the bound counts then.
        bool ended = status == MipSolver.ResultStatus.OPTIMAL;
        return status switch
        {
            MipSolver.ResultStatus.OPTIMAL or MipSolver.ResultStatus.FEASIBLE => new(
                ended && guidance.Gap == 0 ? Status.Optimal : Status.Feasible,
                Array.ConvertAll(columns, column => column.SolutionValue()),
                solver.Objective().Value(),
                solver.Objective().BestBound())
            { ReachedGap = ended && guidance.Gap > 0 },
            MipSolver.ResultStatus.INFEASIBLE when !stop.IsCancellationRequested => new(Status.Infeasible),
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
