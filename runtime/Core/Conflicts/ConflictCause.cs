using CellFormation.Engine;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Conflicts;

/// <summary>Says in a sentence why machine rules conflict. The usual causes follow from counting.</summary>
internal static class ConflictCause
{
    /// <param name="conflict">A problem with only the statements of the conflict.</param>
    public static string Of(Problem conflict) =>
        ByCounting(conflict) ?? "the machines cannot be divided into cells so that all of these statements hold";

    /// <summary>A cause proves at once that no layout exists, which can take a search very long. Null if none.</summary>
    public static string? ByCounting(Problem problem)
    {
        string Names(IEnumerable<int> machines) => List(machines.Select(i => Quote(problem.Instance.Machines[i])), most: 6);

        int[] groupOf = Groups(problem);
        var groups = Enumerable.Range(0, problem.MachineCount).GroupBy(machine => groupOf[machine]).ToList();
        var aparts = problem.Rules.OfType<ApartRule>().Select(rule => rule.Machines).ToList();
        var (fewest, most) = CellCounts.Useful(problem);
        if (aparts.SelectMany(apart => apart.GroupBy(i => groupOf[i])).FirstOrDefault(group => group.Count() > 1) is { } torn)
        {
            return $"{Names(torn)} must be both together and apart";
        }

        if (groups.Find(group => group.Count() > problem.MachinesPerCell.Max) is { } large)
        {
            return $"{large.Count()} machines must share a cell ({Names(large)}), "
                + $"but a cell holds at most {problem.MachinesPerCell.Max}";
        }

        if (aparts.Find(apart => apart.Length > most) is { IsDefault: false } many)
        {
            return $"{Names(many)} need {many.Length} different cells, but the limits allow at most {most}";
        }

        return groups.Count < fewest && problem.MachinesPerCell.Min > 0
            ? $"'together' leaves machines for only {Count(groups.Count, "cell")}, but the limits need {fewest}"
            : Crowding(groups.Select(group => group.Count()), most, problem.MachinesPerCell.MaxOf(problem.MachineCount));
    }

    /// <summary>A group cannot be split, so the room that is left beside the large groups of a cell is lost to them.</summary>
    private static string? Crowding(IEnumerable<int> groupSizes, int cells, int cellSize) => groupSizes.OrderDescending()
        .Select((size, larger) => (Size: size, Groups: larger + 1, Room: (long)cells * (cellSize / size)))
        .Where(largest => largest.Groups > largest.Room)
        .Select(largest => $"'together' makes {Count(largest.Groups, "group")} of {largest.Size} or more machines, "
            + $"but the limits leave room for {largest.Room}: {Count(cells, "cell")} with {cellSize / largest.Size} each")
        .FirstOrDefault();

    /// <summary>Gives the machines that <c>together</c> joins, directly or not, the same label.</summary>
    private static int[] Groups(Problem problem)
    {
        var sets = new DisjointSets(problem.MachineCount);
        foreach (var rule in problem.Rules.OfType<TogetherRule>())
        {
            sets.JoinAll(rule.Machines);
        }

        return sets.Labels();
    }
}
