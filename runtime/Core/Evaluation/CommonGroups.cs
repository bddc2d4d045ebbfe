using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>So many machines of one work centre.</summary>
internal sealed record MachineCount(int Machine, int Count);

/// <summary>The groups of machines that share a cell in each of several layouts.</summary>
internal static class CommonGroups
{
    /// <summary>Groups of two or more machines, the largest first. No machine is in two, so all of them hold at once.</summary>
    public static List<List<MachineCount>> Of(IReadOnlyList<Layout> layouts)
    {
        var groups = new Stations(layouts[0]).All.GroupBy(station => station.Cell)
            .Select(cell => cell.Select(station => new MachineCount(station.Machine, station.Count)).ToList()).ToList();
        foreach (var layout in layouts.Skip(1))
        {
            groups = Refine(groups, new(layout));
        }

        return [.. groups.OrderByDescending(Size)];
    }

    private static int Size(List<MachineCount> group) => group.Sum(member => member.Count);

    /// <summary>Cuts the groups along a layout's cells. Alike machines are interchangeable, so large overlaps go first.</summary>
    private static List<List<MachineCount>> Refine(List<List<MachineCount>> groups, Stations stations)
    {
        var overlaps =
            from entry in groups.Index()
            from member in entry.Item
            from station in stations.Of(member.Machine)
            group (Group: entry.Index, Member: member, Station: station) by (entry.Index, station.Cell) into overlap
            orderby overlap.Sum(each => Math.Min(each.Member.Count, each.Station.Count)) descending
            select overlap;

        var (usedOfStation, usedOfGroup) = (new int[stations.All.Count], new Dictionary<(int Group, int Machine), int>());
        List<List<MachineCount>> pieces = [];
        foreach (var overlap in overlaps)
        {
            List<MachineCount> piece = [];
            foreach (var (group, member, station) in overlap)
            {
                int used = usedOfGroup.GetValueOrDefault((group, member.Machine));
                int count = Math.Min(member.Count - used, station.Count - usedOfStation[station.Row]);
                if (count > 0)
                {
                    usedOfGroup[(group, member.Machine)] = used + count;
                    usedOfStation[station.Row] += count;
                    piece.Add(member with { Count = count });
                }
            }

            pieces.Add(piece);
        }

        return pieces.FindAll(piece => Size(piece) > 1);
    }
}
