namespace CellFormation.Problems;

/// <summary>A shop: its machines, and the parts that it makes.</summary>
/// <param name="Name">The shop's name.</param>
/// <param name="Machines">
/// The names that the routes use: single machines, or work centres. Everything else gives one by its index here, from 0.
/// </param>
/// <param name="Parts">The parts. Everything else gives a part by its index here, from 0.</param>
public sealed record Instance(string Name, ImmutableArray<string> Machines, ImmutableArray<Part> Parts)
{
    /// <summary>What stands behind each of <see cref="Machines"/>. If it is empty, each is one machine without limits.</summary>
    public ImmutableArray<WorkCenter> WorkCenters { get; init; } = [];

    /// <summary>
    /// What is wrong with times that were recognised in a data file and not asked for. Only a model that uses times is
    /// told, since they mean nothing to any other.
    /// </summary>
    internal ImmutableArray<Diagnostic> TimeFaults { get; init; } = [];

    /// <summary>The number of machines, over all work centres. A sum too large for the type is cut off.</summary>
    internal int OwnedMachines => WorkCenters.IsEmpty ? Machines.Length
        : (int)Math.Min(int.MaxValue, WorkCenters.Sum(center => (long)center.Count));

    internal bool HasTimes => Parts.Any(part => part.Plans.Any(plan => !plan.Times.IsEmpty));

    internal WorkCenter CenterOf(int machine) => WorkCenters.IsEmpty ? WorkCenter.OneMachine : WorkCenters[machine];

    /// <summary>The shop with some machines taken out of the list and out of every route.</summary>
    internal Instance Without(IReadOnlySet<int> removed)
    {
        if (removed.Count == 0)
        {
            return this;
        }

        int next = 0;
        int[] newIndex = [.. Machines.Select((_, machine) => removed.Contains(machine) ? -1 : next++)];
        return this with
        {
            Machines = [.. Machines.Where((_, machine) => newIndex[machine] >= 0)],
            WorkCenters = [.. WorkCenters.Where((_, machine) => newIndex[machine] >= 0)],
            Parts = [.. Parts.Select(part => part with { Plans = [.. part.Plans.Select(plan => plan.OnMachines(newIndex))] })],
        };
    }
}

/// <summary>Something that the shop makes.</summary>
/// <param name="Name">The part's name.</param>
/// <param name="Demand">How many are made: from 0 to 1,000,000,000, with at most six decimals.</param>
/// <param name="Plans">The ways to make it, at least one. A layout chooses one of them.</param>
public sealed record Part(string Name, decimal Demand, ImmutableArray<Plan> Plans);
