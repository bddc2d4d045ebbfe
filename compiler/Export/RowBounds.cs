using CellFormation.Models;

namespace CellFormation.Export;

/// <summary>The two sides of a row. At least one is finite.</summary>
internal readonly record struct RowBounds(double Lower, double Upper)
{
    public bool HasLower => double.IsFinite(Lower);

    public bool HasUpper => double.IsFinite(Upper);

    public bool IsEquation => Lower == Upper;

    public bool IsRange => HasLower && HasUpper && !IsEquation;

    public static RowBounds Of(LinearModel model, int row) => new(model.RowLower.Span[row], model.RowUpper.Span[row]);
}
