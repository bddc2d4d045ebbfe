using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>A model's terms by column, as MPS wants them. Column c's begin at <c>Starts[c]</c>.</summary>
internal sealed record ColumnMajor(int[] Starts, int[] Rows, double[] Coefficients)
{
    public static ColumnMajor Of(LinearModel model)
    {
        var columns = model.TermColumns.Span;
        var coefficients = model.TermCoefficients.Span;
        var rowStarts = model.RowStarts.Span;
        var result = new ColumnMajor(new int[model.ColumnCount + 1], new int[columns.Length], new double[columns.Length]);
        int[] starts = result.Starts;
        foreach (int column in columns)
        {
            starts[column]++;
        }

        for (int column = 1; column < starts.Length; column++)
        {
            starts[column] += starts[column - 1];
        }

        // Each entry is now its column's end. Filling backwards leaves it at the start, with the rows in ascending order.
        for (int row = model.RowCount - 1; row >= 0; row--)
        {
            for (int term = rowStarts[row]; term < rowStarts[row + 1]; term++)
            {
                int place = --starts[columns[term]];
                (result.Rows[place], result.Coefficients[place]) = (row, coefficients[term]);
            }
        }

        return result;
    }
}
