using CellFormation.Models;

namespace CellFormation.Formulations.Compact;

/// <summary>
/// Turns "maximise a ratio" into one exact linear model, after Charnes and Cooper. The column <c>scale</c> is the smallest
/// possible denominator over the actual one, and every count stands for its own value times that. Each binary keeps its
/// place and gains a scaled copy. The optimum is the ratio times the smallest denominator.
/// </summary>
internal sealed class RatioModel
{
    private readonly LinearModel plain;
    private readonly LinearModelBuilder model;
    private readonly int[] scaled;
    private readonly int scale;

    private RatioModel(LinearModel plain)
    {
        this.plain = plain;
        model = new(plain.TermColumns.Length + plain.RowCount);
        foreach (var block in plain.ColumnBlocks)
        {
            _ = block.Kind == ColumnKind.Binary ? model.Binaries(block.Prefix, block.Axes) : AddScaled(block);
        }

        scale = model.Continuous("scale", 1, null).Start;
        scaled = [.. plain.ColumnBlocks.SelectMany(block => (block.Kind == ColumnKind.Binary ? AddCopy(block) : block).Indexes)];
    }

    /// <param name="plain">Binaries, and counts with no upper bound. Each row is an equation or has one bound.</param>
    /// <param name="numerator">Sums the plain model's columns.</param>
    /// <param name="denominator">Sums them too.</param>
    /// <param name="smallest">Above 0. Points whose denominator is below it are cut off.</param>
    public static LinearModel Maximize(LinearModel plain, LinearSum numerator, LinearSum denominator, long smallest)
    {
        var ratio = new RatioModel(plain);
        foreach (var block in plain.RowBlocks)
        {
            ratio.AddRows(block);
        }

        ratio.model.BeginRows("denominator", null);
        foreach (var (column, coefficient) in denominator.Terms)
        {
            ratio.model.Term(ratio.scaled[column], coefficient);
        }

        ratio.model.EqualTo(smallest);
        foreach (var (column, coefficient) in numerator.Terms)
        {
            ratio.model.AddCost(ratio.scaled[column], coefficient);
        }

        return ratio.model.Build(maximize: true);
    }

    private ColumnBlock AddScaled(ColumnBlock block) =>
        model.Continuous($"scaled_{block.Prefix}", double.PositiveInfinity, null, block.Axes);

    /// <summary>The copy is 0 where the binary is 0, and the scale where it is 1.</summary>
    private ColumnBlock AddCopy(ColumnBlock binaries)
    {
        var copy = AddScaled(binaries);
        Link("off", -1, 0, model.AtMost, 0);
        Link("cap", 0, -1, model.AtMost, 0);
        Link("on", -1, -1, model.AtLeast, -1);
        return copy;

        void Link(string prefix, int ofBinary, int ofScale, Action<double> endRow, int bound)
        {
            model.BeginRows($"{prefix}_{binaries.Prefix}", null, binaries.Axes);
            for (int index = 0; index < binaries.Count; index++)
            {
                model.Term(copy[index]);
                model.Term(binaries[index], ofBinary);
                model.Term(scale, ofScale);
                endRow(bound);
            }
        }
    }

    private void AddRows(RowBlock block)
    {
        // Rows of binaries alone also stay as they are, so that the layout does not rest on a solver's tolerances.
        if (block.Indexes.All(HasOnlyBinaries))
        {
            model.BeginRows(block.Prefix, block.Origin, block.Axes);
            foreach (int row in block.Indexes)
            {
                AddTerms(row, column => column);
                model.Between(plain.RowLower.Span[row], plain.RowUpper.Span[row]);
            }
        }

        model.BeginRows($"scaled_{block.Prefix}", block.Origin, block.Axes);
        foreach (int row in block.Indexes)
        {
            var (lower, upper) = (plain.RowLower.Span[row], plain.RowUpper.Span[row]);
            double bound = double.IsFinite(lower) ? lower : upper;
            AddTerms(row, column => scaled[column]);
            model.Term(scale, -bound);
            model.Between(lower - bound, upper - bound);
        }
    }

    private bool HasOnlyBinaries(int row) => Array.TrueForAll(plain.ColumnsOf(row).ToArray(), column => scaled[column] != column);

    private void AddTerms(int row, Func<int, int> columnFor)
    {
        var columns = plain.ColumnsOf(row);
        var coefficients = plain.CoefficientsOf(row);
        for (int term = 0; term < columns.Length; term++)
        {
            model.Term(columnFor(columns[term]), coefficients[term]);
        }
    }
}
