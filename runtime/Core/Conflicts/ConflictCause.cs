using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Conflicts;

/// <summary>Says in a sentence why machine rules conflict. The usual causes have a short reason; the rest are a puzzle.</summary>
internal static class ConflictCause
{
    /// <param name="conflict">A problem with only the statements of the conflict.</param>
    public static string Of(Problem conflict)
    {
        string Names(IEnumerable<int> machines) => List(machines.Select(i => Quote(conflict.Instance.Machines[i])), most: 6);

        int[] groupOf = Groups(conflict);
        var groups = Enumerable.Range(0, groupOf.Length).GroupBy(machine => groupOf[machine]).ToList();
        var aparts = conflict.Rules.OfType<ApartRule>().Select(rule => rule.Machines).ToList();
        var (fewest, most) = CellCounts.Useful(conflict);
        if (aparts.SelectMany(apart => apart.GroupBy(i => groupOf[i])).FirstOrDefault(group => group.Count() > 1) is { } torn)
        {
            return $"{Names(torn)} must be both together and apart";
        }

        if (groups.Find(group => group.Count() > conflict.MachinesPerCell.Max) is { } large)
        {
            return $"{large.Count()} machines must share a cell ({Names(large)}), "
                + $"but a cell holds at most {conflict.MachinesPerCell.Max}";
        }

        if (aparts.Find(apart => apart.Length > most) is { IsDefault: false } many)
        {
            return $"{Names(many)} need {many.Length} different cells, but the limits allow at most {most}";
        }

        return groups.Count < fewest && conflict.MachinesPerCell.Min > 0
            ? $"'together' leaves machines for only {Count(groups.Count, "cell")}, but the limits need {fewest}"
            : "the machines cannot be divided into cells so that all of these statements hold";
    }

    /// <summary>Gives the machines that <c>together</c> joins, directly or not, the same label.</summary>
    private static int[] Groups(Problem problem)
    {
        int[] labels = [.. Enumerable.Range(0, problem.MachineCount)];
        foreach (var rule in problem.Rules.OfType<TogetherRule>())
        {
            var joined = rule.Machines.Select(machine => labels[machine]).ToHashSet();
            labels = Array.ConvertAll(labels, label => joined.Contains(label) ? rule.Machines[0] : label);
        }

        return labels;
    }
}
