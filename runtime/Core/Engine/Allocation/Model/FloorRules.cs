using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>A problem's rules on where machines may stand, sorted by kind.</summary>
internal sealed class FloorRules
{
    public FloorRules(Problem problem)
    {
        var sets = new DisjointSets(problem.MachineCount);
        List<int> tied = [];
        List<int[]> apart = [];
        List<DistanceRule> distances = [];
        IsPinned = new bool[problem.MachineCount];
        foreach (var rule in problem.Rules)
        {
            switch (rule)
            {
                case TogetherRule together:
                    sets.JoinAll(together.Machines);
                    tied.AddRange(together.Machines);
                    break;
                case ApartRule rivals:
                    apart.Add([.. rivals.Machines]);
                    break;
                case PinRule pin:
                    pin.Machines.ToList().ForEach(center => IsPinned[center] = true);
                    break;
                case DistanceRule distance:
                    distances.Add(distance);
                    break;
                case PlanRule:
                    // The routings hold the allowed plans only.
                    break;
                default:
                    throw rule.Unknown();
            }
        }

        int[] labels = sets.Labels();
        Together = [.. tied.Distinct().GroupBy(center => labels[center]).Select(group => group.ToArray())];
        GroupOf = new int[]?[problem.MachineCount];
        Array.ForEach(Together, group => Array.ForEach(group, center => GroupOf[center] = group));
        (Apart, Distances) = ([.. apart], [.. distances]);
        Baseline = problem.Baseline?.Floor;
        RelocationLimit = problem.RelocationLimit ?? int.MaxValue / 2;
        BindToBaseline = Baseline is not null
            && (problem.RelocationLimit is not null || IsPinned.Contains(true) || problem.Objective.Counts(Measure.Relocations));
    }

    /// <summary>The groups of work centres whose machines all share one cell.</summary>
    public int[][] Together { get; }

    /// <summary>By work centre, its group of <see cref="Together"/>, if it has one.</summary>
    public int[]?[] GroupOf { get; }

    public int[][] Apart { get; }

    public DistanceRule[] Distances { get; }

    public bool[] IsPinned { get; }

    public Floor? Baseline { get; }

    public int RelocationLimit { get; }

    /// <summary>Whether the baseline bears on what is allowed or best, and not only on ties.</summary>
    public bool BindToBaseline { get; }
}
