using CellFormation.Diagnostics;
using CellFormation.Models;

namespace CellFormation.Solutions;

/// <summary>A point that meets a model.</summary>
/// <param name="Values">With the integer columns rounded.</param>
/// <param name="Objective">As computed from those values; null if the file has only the integer columns.</param>
/// <param name="Reached">The solver's own figure, before any rounding. Its proof is about this one.</param>
internal sealed record CheckedPoint(double[] Values, double? Objective, double? Reached);

/// <summary>Checks a solution's values against a model: its columns, their bounds, the rows and the stated objective.</summary>
internal sealed class PointCheck(LinearModel model, SolutionFile file, NameMap? map)
{
    // Solvers take a value within 1e-5 as whole, and GLPK's printout has six digits.
    public const double Tolerance = 2e-5;

    // No model needs a larger value, and with smaller ones no sum overflows.
    private const double Largest = 1e16;

    private readonly ColumnLookup columns = new(model, map);
    private readonly double[] values = new double[model.ColumnCount];
    private readonly bool[] isContinuous = new bool[model.ColumnCount];
    private readonly SourceSpan?[] places = new SourceSpan?[model.ColumnCount];

    // How far each value may be from the solver's own. An integer column counts only with what rounding took off it.
    private readonly double[] errors = new double[model.ColumnCount];

    /// <exception cref="SolutionException">The first fault.</exception>
    public CheckedPoint Run()
    {
        PlaceValues();
        foreach (var block in model.ColumnBlocks)
        {
            for (int column = block.Start; column < block.End; column++)
            {
                CheckColumn(block, column);
            }
        }

        // No continuous column in the file means that they are all 0, or else that they were left out.
        var missing = Enumerable.Range(0, model.ColumnCount).Where(column => places[column] is null).ToList();
        int continuous = isContinuous.Count(flag => flag);
        bool mayBePartial = file.MayOmitContinuous && continuous > 0
            && missing.Count(column => isContinuous[column]) == continuous;
        bool isBlank = file is { Values.Count: 0, Objective: null };
        missing.RemoveAll(column => mayBePartial && isContinuous[column]);
        if ((file.ListsZeros || isBlank) && missing.Count > 0)
        {
            throw new SolutionException(Catalog.ColumnMissing(file.Source.Start, columns.NameOf(missing[0])));
        }

        // A layout follows from the integer columns alone, and it is checked and measured in any case.
        new RowCheck(model, file, values, errors, isContinuous, places).Run(onlyWholeRows: mayBePartial);
        return mayBePartial ? new(values, null, file.Objective is { } stated ? InOurSign(stated.Value) : null) : CheckObjective();
    }

    // A maximum is exported negated in MPS and as it is in LP, so it may come back with either sign.
    private double InOurSign(double objective) => model.Maximize ? Math.Abs(objective) : objective;

    private void PlaceValues()
    {
        foreach (var value in file.Values)
        {
            int column = columns.Find(value);
            if (places[column] is { } first)
            {
                throw new SolutionException(Catalog.ColumnRepeated(value.At, columns.NameOf(column), first));
            }

            (values[column], places[column]) = (value.Value, value.At);

            // With numbers alone, a model of another size would be misread rather than refused.
            if (value.Name is null && file.ColumnCount is { } count && count != model.ColumnCount)
            {
                throw new SolutionException(Catalog.OtherColumnCount(file.Source.Start, count, model.ColumnCount));
            }
        }
    }

    private void CheckColumn(ColumnBlock block, int column)
    {
        var (value, at) = (values[column], places[column] ?? file.Source.Start);
        double slack = Tolerance * Math.Max(1, Math.Abs(value));
        var (lower, upper) = (Math.Max(block.Lower, -Largest), Math.Min(block.Upper, Largest));
        if (value < lower - slack || value > upper + slack)
        {
            throw new SolutionException(Catalog.ColumnOutOfBounds(at, columns.NameOf(column), value, lower, upper));
        }

        if (block.Kind == ColumnKind.Continuous)
        {
            (errors[column], isContinuous[column]) = (Tolerance * (Math.Abs(value) + 0.1), true);
            return;
        }

        values[column] = Math.Round(value);
        errors[column] = Math.Abs(value - values[column]);
        if (errors[column] > Tolerance)
        {
            throw new SolutionException(Catalog.ColumnFractional(at, columns.NameOf(column), value));
        }
    }

    private CheckedPoint CheckObjective()
    {
        double sum = 0, slack = 0;
        foreach (var (column, cost) in model.Costs.ToArray().Index())
        {
            sum += cost * values[column];
            slack += Math.Abs(cost) * errors[column];
        }

        foreach (var (first, second, cost) in model.QuadraticCosts.Span)
        {
            sum += cost * values[first] * values[second];
            slack += Math.Abs(cost) * (errors[first] + errors[second]);
        }

        if (file.Objective is not { } stated)
        {
            return new(values, sum, sum);
        }

        double value = InOurSign(stated.Value);
        return Math.Abs(value - sum) <= slack + (1e-8 * Math.Abs(sum)) + Tolerance
            ? new(values, sum, value)
            : throw new SolutionException(Catalog.OtherObjective(stated.At, stated.Value, sum));
    }
}
