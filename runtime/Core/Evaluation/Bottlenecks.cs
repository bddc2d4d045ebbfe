using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>What a second copy of a machine would do in another cell, if every part kept its cell and its plan.</summary>
/// <param name="Machine">The machine to copy.</param>
/// <param name="Cell">Where the copy would stand.</param>
/// <param name="Parts">That cell's parts which use the machine. Each is one exception that the copy removes.</param>
/// <param name="Demand">The demand of those parts.</param>
internal sealed record Duplication(int Machine, int Cell, ImmutableArray<int> Parts, decimal Demand)
{
    public int Exceptions => Parts.Length;
}

/// <summary>A part that leaves its cell.</summary>
/// <param name="Part">The part.</param>
/// <param name="Machines">The machines that it visits in other cells, in the order of its route. Each is one exception.</param>
/// <param name="ExceptionsByDemand">Those exceptions, each counted as often as the part's demand.</param>
internal sealed record LeavingPart(int Part, ImmutableArray<int> Machines, decimal ExceptionsByDemand)
{
    public int Exceptions => Machines.Length;
}

/// <summary>A layout's exceptions, grouped in two ways, the largest group first. Each list covers every exception once.</summary>
/// <param name="Machines">By the machine and cell whose duplication would remove them.</param>
/// <param name="Parts">By part.</param>
/// <param name="ByDemand">Whether demand decides the order, because the objective counts it. If not, it breaks ties.</param>
internal sealed record Bottlenecks(ImmutableArray<Duplication> Machines, ImmutableArray<LeavingPart> Parts, bool ByDemand)
{
    public static Bottlenecks Of(Problem problem, Layout layout)
    {
        var parts = problem.Instance.Parts;
        bool byDemand = problem.Objective.Counts(Measure.ExceptionsByDemand) || problem.Objective.Counts(Measure.Moves);
        Rank RankOf(int exceptions, decimal demand) => byDemand ? new(demand, exceptions) : new(exceptions, demand);

        var leaving = parts.Select((part, j) => Leaving(part, j, layout)).Where(part => part.Exceptions > 0).ToList();
        var usersOf = Enumerable.Range(0, problem.MachineCount).Select(_ => new List<LeavingPart>()).ToArray();
        foreach (var part in leaving)
        {
            foreach (int machine in part.Machines)
            {
                usersOf[machine].Add(part);
            }
        }

        var copies = usersOf.SelectMany((users, machine) => users
            .GroupBy(user => layout.PartCells[user.Part])
            .OrderBy(cell => cell.Key)
            .Select(cell => new Duplication(
                machine, cell.Key, [.. cell.Select(user => user.Part)], cell.Sum(user => parts[user.Part].Demand))));
        return new(
            [.. copies.OrderByDescending(copy => RankOf(copy.Exceptions, copy.Demand))],
            [.. leaving.OrderByDescending(part => RankOf(part.Exceptions, part.ExceptionsByDemand))],
            byDemand);
    }

    private static LeavingPart Leaving(Part part, int j, Layout layout)
    {
        var route = part.Plans[layout.PartPlans[j]].Operations;
        ImmutableArray<int> outside = [.. route.Where(machine => layout.MachineCells[machine] != layout.PartCells[j]).Distinct()];
        return new(j, outside, part.Demand * outside.Length);
    }

    /// <summary>A class and not a tuple, since sorting by a tuple has to be compiled at each start.</summary>
    private sealed record Rank(decimal First, decimal Second) : IComparable<Rank>
    {
        public int CompareTo(Rank? other) =>
            First == other!.First ? Second.CompareTo(other.Second) : First.CompareTo(other.First);
    }
}
