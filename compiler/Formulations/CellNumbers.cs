using CellFormation.Problems;

namespace CellFormation.Formulations;

internal static class CellNumbers
{
    /// <summary>The same layout with each cell under its entry of <paramref name="numbers"/>.</summary>
    public static Layout WithCells(this Layout layout, int[] numbers)
    {
        int Number(int cell) => cell == Layout.Split ? cell : numbers[cell];
        return Layout.On(layout.Floor.WithCells(Number), [.. layout.PartCells.Select(Number)], layout.PartPlans) with
        {
            Places = [.. layout.Places.Select(places => places.Select(Number).ToImmutableArray())],
        };
    }
}
