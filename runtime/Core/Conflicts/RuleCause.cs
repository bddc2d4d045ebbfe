using CellFormation.Engine;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Conflicts;

/// <summary>Finds by counting that <c>together</c> and <c>apart</c> conflict with each other or with the size limits.</summary>
internal static class RuleCause
{
    /// <summary>Null if counting shows nothing.</summary>
    public static string? ByCounting(Problem problem)
    {
        string Names(IEnumerable<int> machines) => List(machines.Select(i => Quote(problem.Instance.Machines[i])), most: 6);
        int Owned(int machine) => problem.Instance.CenterOf(machine).Count;

        // A work centre that no 'together' names may spread over the cells, so each of its machines is a group of one.
        int[] groupOf = Groups(problem);
        var joined = problem.Rules.OfType<TogetherRule>().SelectMany(rule => rule.Machines).ToHashSet();
        var groups = joined.Order().GroupBy(machine => groupOf[machine]).ToList();
        int loose = problem.Instance.OwnedMachines - joined.Sum(Owned);
        int[] sizes = [.. groups.Select(group => group.Sum(Owned)), .. Enumerable.Repeat(1, loose)];
        var aparts = problem.Rules.OfType<ApartRule>().Select(rule => rule.Machines).ToList();
        var (fewest, most) = CellCounts.Useful(problem);
        int cellSize = problem.MachinesPerCell.MaxOf(problem.Instance.OwnedMachines);
        if (aparts.SelectMany(apart => apart.GroupBy(i => groupOf[i])).FirstOrDefault(group => group.Count() > 1) is { } torn)
        {
            return $"{Names(torn)} must be both together and apart";
        }

        if (groups.Find(group => group.Sum(Owned) > cellSize) is { } large)
        {
            return $"{large.Sum(Owned)} machines must share a cell ({Names(large)}), but a cell holds at most {cellSize}";
        }

        int CellsOf(ImmutableArray<int> apart) => apart.Sum(i => (Owned(i) + cellSize - 1) / cellSize);
        if (aparts.Find(apart => CellsOf(apart) > most) is { IsDefault: false } many)
        {
            string why = CellsOf(many) > many.Length ? $" for their {many.Sum(Owned)} machines at {cellSize} per cell" : "";
            return $"{Names(many)} need {CellsOf(many)} different cells{why}, but the limits allow at most {most}";
        }

        int fillable = sizes.Length + problem.MostToBuy();
        return fillable < fewest && problem.MachinesPerCell.Min > 0
            ? $"'together' leaves machines for only {Count(fillable, "cell")}, but the limits need {fewest}"
            : Crowding(sizes, most, cellSize);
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
