using CellFormation.Diagnostics;
using CellFormation.Export;
using CellFormation.Models;

namespace CellFormation.Solutions;

/// <summary>Checks a solution's values against the rows of a model. The arrays are those of <see cref="PointCheck"/>.</summary>
internal sealed class RowCheck(
    LinearModel model, SolutionFile file, double[] values, double[] errors, bool[] isContinuous, SourceSpan?[] places)
{
    /// <exception cref="SolutionException">The first broken row.</exception>
    public void Run(bool onlyWholeRows)
    {
        List<(int Row, double Sum)> broken = [];
        for (int row = 0; row < model.RowCount; row++)
        {
            var termColumns = model.ColumnsOf(row);
            var coefficients = model.CoefficientsOf(row);
            double sum = 0, slack = PointCheck.Tolerance;
            bool isWhole = true;
            for (int term = 0; term < termColumns.Length; term++)
            {
                int column = termColumns[term];
                sum += coefficients[term] * values[column];
                slack += Math.Abs(coefficients[term]) * errors[column];
                isWhole &= !isContinuous[column];
            }

            // A row of integer columns must hold as rounded, since the layout is made from the rounded values.
            slack = isWhole ? PointCheck.Tolerance : slack;
            if ((isWhole || !onlyWholeRows) && Excess(row, sum) > slack)
            {
                broken.Add((row, sum));
            }
        }

        if (broken is [var (first, activity), ..])
        {
            var (block, bounds) = (model.BlockOfRow(first), RowBounds.Of(model, first));
            throw new SolutionException(Catalog.RowBroken(
                block.Origin ?? file.Source.Start,
                new(SolverNames.Of(model).Rows[first], activity, bounds.Lower, bounds.Upper, broken.Count - 1)
                {
                    IsWithinTolerance = broken.TrueForAll(each => IsWithinTolerance(each.Row, each.Sum)),
                },
                LooksCut(first, activity) ? file.Values[^1].At : null));
        }
    }

    private double Excess(int row, double sum) => Math.Max(model.RowLower.Span[row] - sum, sum - model.RowUpper.Span[row]);

    /// <summary>Solvers measure a row's fault against its size, so in a row of seconds they can miss a few.</summary>
    private bool IsWithinTolerance(int row, double sum) =>
        Excess(row, sum) <= PointCheck.Tolerance * model.CoefficientsOf(row).ToArray().Sum(Math.Abs);

    /// <summary>A file of nonzeros has no end mark. A cut one leaves a row in want of columns past its last line.</summary>
    private bool LooksCut(int row, double sum)
    {
        int last = Array.FindLastIndex(places, place => place is not null);
        var termColumns = model.ColumnsOf(row);
        var coefficients = model.CoefficientsOf(row);
        bool canRise = false, canFall = false;
        for (int term = 0; term < termColumns.Length; term++)
        {
            canRise |= termColumns[term] > last && coefficients[term] > 0;
            canFall |= termColumns[term] > last && coefficients[term] < 0;
        }

        return last >= 0 && (sum < model.RowLower.Span[row] ? canRise : canFall);
    }
}
