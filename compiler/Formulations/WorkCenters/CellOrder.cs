using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>
/// Numbers alike cells by the first of a list of leaders that each holds, so that a solver meets a layout once and not once
/// per numbering. A leader is anything that is in at most one cell. The cells of a baseline are not alike, and keep their
/// numbers.
/// </summary>
internal sealed class CellOrder
{
    /// <summary>The rows grow with the square of this, and the first few leaders do nearly all the good.</summary>
    public const int MostLeaders = 20;

    private readonly OpenCells cells;
    private readonly List<Leader> leaders;

    public CellOrder(Problem problem, OpenCells cells, Families families, Placements placements, LinearModelBuilder model)
    {
        this.cells = cells;

        // A part's cell may cost nothing under moves, so the busiest steps lead there.
        var all = problem.Objective.Counts(Measure.Moves) ? Steps(families, placements) : Parts(problem, families);
        leaders = [.. all.Take(MostLeaders)];
        var rows = leaders.SelectMany((_, rank) => Enumerable.Range(cells.OfBaseline + 1, rank + 1)
            .Where(cell => cell < cells.Count).Select(cell => (Rank: rank, Cell: cell))).ToList();

        // A leader is in cell k or a later one only if an earlier leader is in cell k − 1.
        model.Rows("order", null, Labels.Of(rows, row => $"{leaders[row.Rank].Name}, {row.Cell + 1}"), index =>
        {
            var (rank, cell) = rows[index];
            model.Terms(Enumerable.Range(cell, cells.Count - cell).SelectMany(leaders[rank].ColumnsIn));
            model.Terms(leaders.Take(rank).SelectMany(earlier => earlier.ColumnsIn(cell - 1)), -1);
            model.AtMost(0);
        });
    }

    /// <summary>
    /// The number that each cell of a point must get to meet these rows. The cells in use come before the others.
    /// </summary>
    public int[] NumbersFor(double[] values, IEnumerable<int> inUse)
    {
        var all = Enumerable.Range(0, cells.Count);
        var led = leaders.SelectMany(leader => all.Where(cell => leader.ColumnsIn(cell).Any(column => values[column] > 0.5)));
        int[] order = [.. all.Take(cells.OfBaseline).Union(led).Union(inUse).Union(all)];
        return [.. all.Select(cell => Array.IndexOf(order, cell))];
    }

    private static IEnumerable<Leader> Parts(Problem problem, Families families) => Enumerable.Range(0, problem.PartCount)
        .OrderByDescending(j => families.Plans.OfPart(j).Min(plan => problem.UsesTimes ? families.Steps[plan].Load : 0))
        .ThenByDescending(j => families.Plans.OfPart(j).Min(plan => families.Steps[plan].All.Length))
        .Select(j =>
            new Leader(problem.Instance.Parts[j].Name, [.. families.Plans.OfPart(j).Select(plan => families.Y[plan, 0])]));

    private static IEnumerable<Leader> Steps(Families families, Placements placements) => placements.Jobs.Index()
        .Where(job => job.Item.Steps[0] == 1)
        .OrderByDescending(job => families.PartOf(job.Item.Plan).Demand)
        .Select(job => new Leader(placements.Names[job.Index], [placements.Z[job.Index, 0]]));

    /// <param name="Name">Its label in the rows.</param>
    /// <param name="InFirstCell">The binaries that put it in the first cell. Those of the other cells follow each.</param>
    private sealed record Leader(string Name, int[] InFirstCell)
    {
        public IEnumerable<int> ColumnsIn(int cell) => InFirstCell.Select(column => column + cell);
    }
}
