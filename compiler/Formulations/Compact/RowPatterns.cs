using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.Compact;

/// <summary>One end of a limit: the name of its rows, the number, and how a row ends.</summary>
internal readonly record struct LimitRow(string Prefix, int Bound, Action<double> EndRow);

/// <summary>Columns and rows that the parts of the compact model have in common.</summary>
internal static class RowPatterns
{
    /// <summary>Continuous columns that count something, of which there is at most <paramref name="most"/>.</summary>
    public static ColumnBlock Counts(
        this LinearModelBuilder model, string prefix, int most, params IReadOnlyList<string>[] axes) =>
        model.Continuous(prefix, double.PositiveInfinity, most, axes);

    /// <summary>The ends of a limit that rule something out, for a sum that lies between lowest and highest anyway.</summary>
    public static IEnumerable<LimitRow> Limits(
        this LinearModelBuilder model, string noun, int min, int max, int lowest, int highest)
    {
        if (min > lowest)
        {
            yield return new($"min_{noun}", min, model.AtLeast);
        }

        if (max < highest)
        {
            yield return new($"max_{noun}", max, model.AtMost);
        }
    }

    /// <summary>
    /// Adds a row for each machine that is in more pairs than its cell has other places. The row sums the columns of those
    /// pairs, and <paramref name="endRow"/> is told how many of them find no place.
    /// </summary>
    public static void AddNeighbourRows(
        this LinearModelBuilder model, Problem problem, List<(int, int)> pairs, ColumnBlock ofPairs, Action<double> endRow)
    {
        int places = problem.MachinesPerCell.MaxOf(problem.MachineCount) - 1;
        var crowded = pairs.Select(pair => pair.Item1).Zip(ofPairs.Indexes)
            .Concat(pairs.Select(pair => pair.Item2).Zip(ofPairs.Indexes))
            .GroupBy(end => end.First, end => end.Second).Where(ends => ends.Count() > places).OrderBy(ends => ends.Key).ToList();
        var names = Labels.Of(crowded, ends => problem.Instance.Machines[ends.Key]);
        model.BeginRows("neighbours", problem.SpanOf(Setting.MachinesPerCell), names);
        foreach (var ends in crowded)
        {
            model.Terms(ends);
            endRow(ends.Count() - places);
        }
    }

    /// <summary>Of binaries that are all alike, the first ones are set first.</summary>
    public static void AddDescendingRows(this LinearModelBuilder model, string prefix, ColumnBlock binaries)
    {
        model.BeginRows(prefix, null, binaries.Axes[0].Skip(1).ToList());
        foreach (int column in binaries.Indexes.Skip(1))
        {
            model.Term(column);
            model.Term(column - 1, -1);
            model.AtMost(0);
        }
    }
}
