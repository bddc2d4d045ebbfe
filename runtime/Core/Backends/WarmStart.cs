using CellFormation.Evaluation;
using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Backends;

/// <summary>The layout that a solver starts from: the problem's own start, or else its baseline.</summary>
internal sealed class WarmStart
{
    private readonly Problem problem;

    public WarmStart(Problem problem, FormulatedModel formulated)
    {
        this.problem = problem;

        // A p-median model's value is its similarity, which a layout without medians does not have.
        if (formulated.DecodeMedians is null)
        {
            Hint = problem.Start?.Renumbered()
                ?? (problem.Baseline is { } today && !formulated.HasLoads ? LayoutScoring.Score(problem, today).Layout : null);
        }
    }

    /// <summary>It may break the limits, and then only points the way.</summary>
    public Layout? Hint { get; }

    /// <summary>Gives each cell that grows out of a cell of the baseline that cell's number, and the others the lowest left.</summary>
    public static Layout OnBaselineCells(Problem problem, Layout layout)
    {
        if (problem.Baseline is null)
        {
            return layout;
        }

        int[] becomes = CellMatching.WithBaseline(problem, layout.Floor).Becomes;
        int[] numbers = [.. Enumerable.Range(0, layout.CellCount).Select(cell => Array.IndexOf(becomes, cell))];
        var free = new Queue<int>(Enumerable.Range(0, layout.CellCount).Except(numbers));
        return layout.WithCells(Array.ConvertAll(numbers, number => number < 0 ? free.Dequeue() : number));
    }

    /// <summary>The start as a result, or null if there is none that meets the model.</summary>
    public RunResult? AsResult(string solver, double? bound = null) => Hint is null || Compliance.Check(problem, Hint).Count > 0
        ? null
        : new Claim(solver, Status.Feasible, Hint, Bound: bound).Verify(problem);

    /// <summary>A solver may ignore a hint, or run out of time before it tries it.</summary>
    public RunResult KeepIfBetter(RunResult run)
    {
        if (run.Status is not (Status.Feasible or Status.Unknown) || AsResult(run.Solver, run.Bound) is not { } kept || kept.Cost >= run.Cost)
        {
            return run;
        }

        kept = kept with { Size = run.Size, Diagnostics = run.Diagnostics };
        return kept.Bound == kept.Value ? kept with { Status = Status.Optimal } : kept with { StopReason = run.StopReason };
    }
}
