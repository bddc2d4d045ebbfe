using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>Puts a result's cells in the order of the baseline cells whose names they keep, with new cells last.</summary>
internal static class CellOrder
{
    public static (Layout Layout, BaselineComparison Baseline) AsInBaseline(Layout layout, BaselineComparison baseline)
    {
        int Rank(int cell) => baseline.Origins[cell] is { } origin ? baseline.CellNames.IndexOf(origin) : int.MaxValue;
        int[] order = [.. Enumerable.Range(0, layout.CellCount).OrderBy(Rank)];
        var newNumber = new int[order.Length];
        for (int position = 0; position < order.Length; position++)
        {
            newNumber[order[position]] = position;
        }

        ImmutableArray<int> Renumber(ImmutableArray<int> places) =>
            [.. places.Select(place => place == Layout.Split ? place : newNumber[place])];

        var sorted = new Layout(Renumber(layout.MachineCells), Renumber(layout.PartCells), layout.PartPlans)
        {
            FurtherMachines = [.. layout.FurtherMachines.Select(further => further with { Cell = newNumber[further.Cell] })],
            Places = layout.Places.IsEmpty ? [] : [.. layout.Places.Select(Renumber)],
        };
        var moves = baseline.Moves.Select(move => new MachineMove(move.Machine, move.From, newNumber[move.To]));
        return (sorted, baseline with { Moves = [.. moves], Origins = [.. order.Select(cell => baseline.Origins[cell])] });
    }
}
