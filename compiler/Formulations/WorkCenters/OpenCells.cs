using CellFormation.Diagnostics;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>
/// The numbered cells, and a binary for each that a layout need not use. Where relocations count, the first cells are those of
/// the baseline. Any matching of cells can be written that way, so the model needs no columns for the matching.
/// </summary>
internal sealed class OpenCells
{
    private readonly LinearModelBuilder model;
    private readonly int certain;
    private readonly ColumnBlock open;

    public OpenCells(Problem problem, LinearModelBuilder model)
    {
        this.model = model;
        var (fewest, most) = CellCounts.Useful(problem);
        fewest = problem.CellsMayBeEmpty ? most : fewest;
        OfBaseline = BaselineCells(problem);
        Names = Labels.Numbers(1, CountFor(problem));

        // If the baseline has more cells than a layout needs, any of them may be the one that is given up.
        certain = OfBaseline > fewest ? 0 : fewest;
        open = model.Binaries("open", Labels.Numbers(certain + 1, Count - certain));
        if (certain == 0)
        {
            model.BeginRows("cells", problem.SpanOf(Setting.Cells));
            model.Terms(open.Indexes);
            model.Between(fewest, most);
        }

        int second = Math.Max(certain, OfBaseline) + 1;
        model.Rows("opens_in_turn", null, Labels.Numbers(second + 1, Math.Max(0, Count - second)), index =>
            model.NoMoreThan(open[second + index - certain], open[second + index - certain - 1]));
    }

    public IReadOnlyList<string> Names { get; }

    public int Count => Names.Count;

    /// <summary>How many of the first cells stand for those of the baseline.</summary>
    public int OfBaseline { get; }

    public static int CountFor(Problem problem) => Math.Max(CellCounts.Useful(problem).Max, BaselineCells(problem));

    /// <summary>Keeps a sum within a size limit in each open cell, and at 0 in the others.</summary>
    public void AddSizeRows(string noun, SourceSpan? origin, long min, long max, Action<int> addTerms)
    {
        if (min > 0)
        {
            AddLowerRows($"min_{noun}", origin, min, addTerms);
        }

        model.Rows($"max_{noun}", origin, Names, k =>
        {
            addTerms(k);
            model.AtMost(IfOpen(k, max, 0));
        });
    }

    /// <summary>Keeps a sum at <paramref name="min"/> or above in each open cell.</summary>
    public void AddLowerRows(string prefix, SourceSpan? origin, long min, Action<int> addTerms) =>
        model.Rows(prefix, origin, Names, k =>
        {
            addTerms(k);
            model.AtLeast(IfOpen(k, min, 0));
        });

    /// <summary>
    /// The bound of the row in hand, which depends on whether the cell is open. This adds the term that it takes.
    /// </summary>
    public double IfOpen(int cell, double whenOpen, double whenClosed)
    {
        if (cell < certain)
        {
            return whenOpen;
        }

        model.Term(open[cell - certain], whenClosed - whenOpen);
        return whenClosed;
    }

    private static int BaselineCells(Problem problem) =>
        problem.RelocationLimit is not null || problem.Pinned.Length > 0 || problem.Objective.Counts(Measure.Relocations)
            ? problem.Baseline!.CellNames.Length
            : 0;
}
