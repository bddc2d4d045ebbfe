using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>A cell of one layout and its match in another. Either may be missing.</summary>
internal sealed record CellDifference(int? Before, int? After, List<MachineCount> Gained, List<MachineCount> Lost)
{
    public bool IsSame => Gained.Count + Lost.Count == 0;
}

/// <summary>How the machines of two layouts differ, cell by cell.</summary>
/// <param name="Cells">The first layout's cells in their order, and then those that only the second has.</param>
/// <param name="Relocations">The machines that change cells.</param>
internal sealed record FloorDifference(List<CellDifference> Cells, int Relocations)
{
    /// <summary>Under the matching of cells that leaves most machines in place.</summary>
    public static FloorDifference Between(Layout before, Layout after) =>
        Between(before, after, CellMatching.Between(before.Floor, after.Floor).Becomes);

    /// <param name="before">The first layout.</param>
    /// <param name="after">The second.</param>
    /// <param name="becomes">For each cell of the first, its cell in the second, or -1.</param>
    public static FloorDifference Between(Layout before, Layout after, int[] becomes)
    {
        var (first, second) = (new Stations(before), new Stations(after));
        CellDifference Compare(int? from, int? to) =>
            new(from, to, Surplus(second, to, first, from), Surplus(first, from, second, to));

        var kept = becomes.Select((to, from) => Compare(from, to < 0 ? null : to));
        var added = Enumerable.Range(0, after.Floor.CellCount).Except(becomes).Select(to => Compare(null, to));
        List<CellDifference> cells = [.. kept, .. added];

        // A machine that only one of the layouts has is bought, not relocated.
        int lost = cells.Sum(cell => cell.Lost.Sum(each => each.Count));
        int unbought = before.Floor.CellsOf
            .Zip(after.Floor.CellsOf, (own, other) => Math.Max(0, own.Length - other.Length)).Sum();
        return new(cells, lost - unbought);
    }

    /// <summary>The machines that one cell has more of than another.</summary>
    private static List<MachineCount> Surplus(Stations stations, int? cell, Stations others, int? otherCell)
    {
        int CountInOther(int machine) => otherCell is { } other ? others.At(other, machine)?.Count ?? 0 : 0;
        return cell is not { } known ? [] :
        [
            .. stations.In(known)
                .Select(station => new MachineCount(station.Machine, station.Count - CountInOther(station.Machine)))
                .Where(surplus => surplus.Count > 0),
        ];
    }
}
