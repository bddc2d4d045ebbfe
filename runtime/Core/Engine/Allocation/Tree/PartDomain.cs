using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// What a node leaves open for the parts, as sets of cells in the bits of a word. Nodes share their arrays until they differ.
/// </summary>
/// <param name="Cells">By plan, the cells that its part may have with it. A plan with none is ruled out.</param>
/// <param name="Places">
/// By step, its allowed places, with <see cref="SplitBit"/> for being split. Where moves do not count, a step that is not
/// split is in its part's cell.
/// </param>
internal sealed record PartDomain(ulong[] Cells, ulong[] Places)
{
    /// <summary>The last bit of the word is for <see cref="Layout.Split"/>, which is -1 and so shifts there.</summary>
    public const int MostCells = 63;

    public const ulong SplitBit = 1UL << Layout.Split;

    public static PartDomain Root(Routings routings, int cells)
    {
        ulong all = (1UL << cells) - 1;
        return new([.. Enumerable.Repeat(all, routings.PlanCount)], [.. Enumerable.Repeat(all | SplitBit, routings.StepCount)]);
    }

    public PartDomain WithCells(int firstPlan, int endPlan, ulong kept)
    {
        var cells = (ulong[])Cells.Clone();
        for (int plan = firstPlan; plan < endPlan; plan++)
        {
            cells[plan] &= kept;
        }

        return this with { Cells = cells };
    }

    public PartDomain WithPlaces(int step, ulong kept)
    {
        var places = (ulong[])Places.Clone();
        places[step] &= kept;
        return this with { Places = places };
    }

    public bool AreAlike(int first, int second) => AreAlike(Cells, first, second) && AreAlike(Places, first, second);

    private static bool AreAlike(ulong[] sets, int first, int second)
    {
        foreach (ulong set in sets)
        {
            if ((((set >> first) ^ (set >> second)) & 1) != 0)
            {
                return false;
            }
        }

        return true;
    }
}
