using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>The entries of one row, one column or one family of the machine-part matrix, by kind.</summary>
internal readonly record struct Tally(long Inside, long Exceptions, long Voids)
{
    public long Ones => Inside + Exceptions;
}

/// <summary>One cell. Its exceptions are those of its parts.</summary>
internal sealed record CellFigures(ImmutableArray<int> Machines, ImmutableArray<int> Parts, Tally Tally);

/// <summary>A layout's ones, exceptions and voids by cell, by machine and by part. Each list adds up to the measures.</summary>
internal sealed record Breakdown(ImmutableArray<CellFigures> Cells, ImmutableArray<Tally> Machines, ImmutableArray<Tally> Parts)
{
    /// <summary>How many parts never leave their cell.</summary>
    public int PartsAtHome => Parts.Count(part => part.Exceptions == 0);

    public static Breakdown Of(Problem problem, Layout layout)
    {
        var (machinesIn, partsIn) = (Members(layout.MachineCells), Members(layout.PartCells));
        var (inside, outside) = (new long[problem.MachineCount], new long[problem.MachineCount]);
        var parts = new Tally[problem.PartCount];
        foreach (var (j, part) in problem.Instance.Parts.Index())
        {
            int cell = layout.PartCells[j];
            var used = part.Plans[layout.PartPlans[j]].Machines;
            foreach (int machine in used)
            {
                (layout.MachineCells[machine] == cell ? inside : outside)[machine]++;
            }

            int atHome = used.Count(machine => layout.MachineCells[machine] == cell);
            parts[j] = new(atHome, used.Length - atHome, machinesIn[cell].Length - atHome);
        }

        Tally Total(ImmutableArray<int> family) =>
            new(family.Sum(j => parts[j].Inside), family.Sum(j => parts[j].Exceptions), family.Sum(j => parts[j].Voids));
        return new(
            [.. machinesIn.Zip(partsIn, (machines, family) => new CellFigures(machines, family, Total(family)))],
            [.. layout.MachineCells.Select((cell, i) => new Tally(inside[i], outside[i], partsIn[cell].Length - inside[i]))],
            [.. parts]);

        ImmutableArray<int>[] Members(ImmutableArray<int> cells)
        {
            var members = Enumerable.Range(0, cells.Length).ToLookup(index => cells[index]);
            return [.. Enumerable.Range(0, layout.CellCount).Select(cell => members[cell].ToImmutableArray())];
        }
    }
}
