using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Conflicts;

/// <summary>Finds by counting that pins or a relocation limit keep a layout too close to the baseline.</summary>
internal sealed class ChangeCause(Problem problem, NamedLayout baseline)
{
    private readonly Floor floor = baseline.Floor;
    private readonly int[] pinned = problem.Pinned;

    /// <summary>Null if counting shows nothing.</summary>
    public string? ByCounting() =>
        OfPinnedSizes() ?? problem.Rules.Select(OfPins).FirstOrDefault(cause => cause is not null) ?? OfLimit();

    private string Names(IEnumerable<int> machines) => List(machines.Select(i => Quote(problem.Instance.Machines[i])), most: 6);

    private string Cells(IEnumerable<int> cells) => List(cells.Select(cell => Quote(baseline.CellNames[cell])), most: 6);

    /// <summary>The cells of those that are pinned, each with one entry for every machine there.</summary>
    private List<IGrouping<int, int>> Homes(IEnumerable<int> machines) =>
        [.. from machine in machines.Intersect(pinned) from cell in floor.CellsOf[machine] group machine by cell];

    private string? OfPinnedSizes()
    {
        var (homes, most) = (Homes(pinned), CellCounts.Useful(problem).Max);
        if (homes.Count > most)
        {
            return $"the pinned machines stand in {homes.Count} cells ({Cells(homes.Select(home => home.Key))}), "
                + $"but the limits allow at most {most}";
        }

        return homes.Find(home => home.Count() > problem.MachinesPerCell.Max) is { } full
            ? $"{full.Count()} machines are pinned in cell {Cells([full.Key])} ({Names(full.Distinct())}), "
                + $"but a cell holds at most {problem.MachinesPerCell.Max}"
            : null;
    }

    private string? OfPins(Rule rule) => rule switch
    {
        TogetherRule together => Homes(together.Machines) is [_, _, ..] homes
            ? $"the machines of {Names(together.Machines.Intersect(pinned))} must be together, "
                + $"but are pinned in cells {Cells(homes.Select(home => home.Key))}"
            : null,
        ApartRule apart => Homes(apart.Machines).Find(home => home.Distinct().Count() > 1) is { } shared
            ? $"{Names(shared.Distinct())} must be apart, but are pinned in cell {Cells([shared.Key])}"
            : null,
        PinRule or PlanRule or DistanceRule => null,
        _ => throw rule.Unknown(),
    };

    private string? OfLimit()
    {
        if (problem.RelocationLimit is not { } limit)
        {
            return null;
        }

        var (fewest, most) = CellCounts.Useful(problem);
        int[] sizes =
            [.. floor.CellsOf.SelectMany(cells => cells).CountBy(cell => cell).Select(cell => cell.Value).OrderDescending()];
        // Cells beyond those of the baseline can only take more moves.
        most = Math.Clamp(sizes.Length, fewest, most);
        long needed = Enumerable.Range(fewest, most - fewest + 1).Min(cells => MovesFor(cells, sizes));
        return needed > limit
            ? $"at least {Count(needed, "machine")} of layout {Quote(baseline.Name)} must move to meet the size limits, "
                + $"but 'relocation limit' is {limit}"
            : null;
    }

    /// <summary>
    /// At best the largest cells live on. What they cannot hold must leave, and what they lack must come or be bought.
    /// </summary>
    private long MovesFor(int cells, int[] largestFirst)
    {
        var (size, kept) = (problem.MachinesPerCell, largestFirst.Take(cells));
        long leaving = floor.MachineCount - kept.Sum(size.MaxOf);
        long coming = ((long)cells * size.Min) - kept.Sum(machines => Math.Min(machines, size.Min)) - problem.MostToBuy();
        return Math.Max(leaving, coming);
    }
}
