namespace CellFormation.Engine.Pricing;

/// <summary>A bound on the profit of a partly chosen cell: a constant, plus a score for each open bundle that is added.</summary>
internal interface ICellBound
{
    /// <summary>The most that the bundle adds, before its dual.</summary>
    double Score(int bundle);
}
