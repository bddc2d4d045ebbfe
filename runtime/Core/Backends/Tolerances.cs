using CellFormation.Formulations;
using CellFormation.Models;

namespace CellFormation.Backends;

/// <summary>
/// What SCIP and CBC can be trusted with. They accept a row that is off by a millionth of its size, and a year of a machine's
/// time is several million seconds.
/// </summary>
internal static class Tolerances
{
    /// <summary>Past this coefficient, a column that is off by the tolerance shifts a sum by a whole unit.</summary>
    private const double LargestSafe = 1e6;

    /// <summary>Whether SCIP is the better default. If not, it is CP-SAT, which counts exactly.</summary>
    public static bool SuitScip(FormulatedModel formulated) =>
        !formulated.HasLoads && formulated.Model is { QuadraticCosts.IsEmpty: true, LargestCost: <= LargestSafe };

    /// <summary>For a model in whole numbers: whether a rounded point meets every row exactly, and a verdict is safe.</summary>
    public static bool CanTrust(LinearModel model, ModelSolution solution)
    {
        double largest = model.LargestCoefficient;
        return solution.Values is { } values
            ? largest <= LinearModel.LargestForTolerances
                && Enumerable.Range(0, model.RowCount).All(row => Holds(model, row, values))
            : solution.Status != Status.Infeasible || largest <= LargestSafe;
    }

    private static bool Holds(LinearModel model, int row, double[] values)
    {
        var columns = model.ColumnsOf(row);
        var coefficients = model.CoefficientsOf(row);
        double sum = 0;
        for (int term = 0; term < columns.Length; term++)
        {
            sum += coefficients[term] * Math.Round(values[columns[term]]);
        }

        return sum >= model.RowLower.Span[row] && sum <= model.RowUpper.Span[row];
    }
}
