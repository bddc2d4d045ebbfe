using CellFormation.Evaluation;
using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Backends;

/// <summary>The layout that a solver starts from: the problem's own start, or else its baseline.</summary>
internal static class WarmStart
{
    /// <summary>
    /// It may break the limits, and then only points the way. A p-median model cannot take a layout, which has no medians.
    /// </summary>
    public static Layout? Of(Problem problem, FormulatedModel formulated) => formulated.DecodeMedians is not null ? null
        : problem.Start?.Renumbered() ?? (problem.Baseline is { } today ? LayoutCompletion.Complete(problem, today) : null);

    /// <summary>
    /// Gives each cell that grows out of a cell of the baseline that cell's number, and the others the lowest left.
    /// </summary>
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
}
