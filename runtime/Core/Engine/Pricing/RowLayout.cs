namespace CellFormation.Engine.Pricing;

/// <summary>The master problem's rows: one per group, one per class, then "at most" and "at least" so many cells.</summary>
internal readonly record struct RowLayout(int Groups, int Classes)
{
    public int MostCells => Groups + Classes;

    public int FewestCells => MostCells + 1;

    public int Count => FewestCells + 1;

    public static RowLayout Of(ReducedProblem reduced) => new(reduced.GroupCount, reduced.Classes.Length);

    public static double[] RightSide(ReducedProblem reduced, Interval cells)
    {
        var rows = Of(reduced);
        var side = new double[rows.Count];
        Array.Fill(side, 1);
        for (int c = 0; c < rows.Classes; c++)
        {
            side[rows.Groups + c] = reduced.Classes[c].Copies;
        }

        (side[rows.MostCells], side[rows.FewestCells]) = (cells.Max, cells.Min);
        return side;
    }
}
