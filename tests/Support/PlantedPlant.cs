using System.Text;
using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>A generated plant, and the layout that it was generated around.</summary>
internal sealed record PlantedPlant(Instance Instance, Layout Planted)
{
    /// <summary>
    /// The cells are of equal size, and shuffled. A part has three to eight operations. Each is in the part's own cell, or
    /// with the chance <paramref name="noise"/> on any machine.
    /// </summary>
    public static PlantedPlant Generate(int machines, int parts, int cells, double noise, int seed)
    {
        var random = new Random(seed);
        int[] machineCells = [.. Enumerable.Range(0, machines).Select(i => i % cells)];
        int[] partCells = [.. Enumerable.Range(0, parts).Select(j => j % cells)];
        random.Shuffle(machineCells);
        random.Shuffle(partCells);
        int[] MachinesOf(int cell) => [.. Enumerable.Range(0, machines).Where(i => machineCells[i] == cell)];
        int[][] members = [.. Enumerable.Range(0, cells).Select(MachinesOf)];
        Part NewPart(int cell, int j)
        {
            random.Shuffle(members[cell]);
            var route = members[cell].Take(random.Next(3, 9))
                .Select(own => random.NextDouble() < noise ? random.Next(machines) : own);
            return new($"P{j + 1}", random.Next(1, 500), [new("1", [.. route], isOrdered: true)]);
        }

        return new(
            new("plant", [.. Enumerable.Range(1, machines).Select(i => $"M{i}")], [.. partCells.Select(NewPart)]),
            new([.. machineCells], [.. partCells], [.. new int[parts]]));
    }

    /// <summary>The plant as an export with one row per operation.</summary>
    public string ToCsv()
    {
        var text = new StringBuilder("part,sequence,machine,demand\n");
        foreach (var part in Instance.Parts)
        {
            foreach (var (step, machine) in part.Plans[0].Operations.Index())
            {
                text.AppendJoin(',', part.Name, (step + 1) * 10, Instance.Machines[machine], part.Demand).Append('\n');
            }
        }

        return text.ToString();
    }

    /// <summary>The plant as the literature's incidence list.</summary>
    public string ToIncidenceList()
    {
        var users = Instance.Parts.SelectMany((part, j) => part.Plans[0].Machines.Select(machine => (machine, j)))
            .ToLookup(one => one.machine, one => one.j + 1);
        return $"{Instance.Machines.Length} {Instance.Parts.Length}\n"
            + string.Concat(Instance.Machines.Select((_, machine) => $"{machine + 1} {string.Join(' ', users[machine])}\n"));
    }
}
