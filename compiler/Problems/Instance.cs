namespace CellFormation.Problems;

/// <summary>A shop: its machines, and the parts that it makes.</summary>
internal sealed record Instance(string Name, ImmutableArray<string> Machines, ImmutableArray<Part> Parts)
{
    /// <summary>The shop with some machines taken out of the list and out of every route.</summary>
    public Instance Without(IReadOnlySet<int> removed)
    {
        if (removed.Count == 0)
        {
            return this;
        }

        int next = 0;
        int[] newIndex = [.. Machines.Select((_, machine) => removed.Contains(machine) ? -1 : next++)];
        Plan Shorten(Plan plan) =>
            new(plan.Name, [.. plan.Operations.Select(m => newIndex[m]).Where(m => m >= 0)], plan.IsOrdered);
        return new(
            Name,
            [.. Machines.Where((_, machine) => newIndex[machine] >= 0)],
            [.. Parts.Select(part => part with { Plans = [.. part.Plans.Select(Shorten)] })]);
    }
}

/// <summary>A part, with at least one plan.</summary>
internal sealed record Part(string Name, decimal Demand, ImmutableArray<Plan> Plans);

/// <summary>One way to make a part.</summary>
internal sealed class Plan(string name, ImmutableArray<int> operations, bool isOrdered)
{
    public string Name => name;

    /// <summary>The machine of each operation, by index. A machine may recur.</summary>
    public ImmutableArray<int> Operations => operations;

    /// <summary>Whether <see cref="Operations"/> is the real sequence. A single operation is always in order.</summary>
    public bool IsOrdered => isOrdered || Machines.Length <= 1;

    /// <summary>The machines used, once each, in ascending order.</summary>
    public ImmutableArray<int> Machines { get; } = SortedOnce(operations);

    private static ImmutableArray<int> SortedOnce(ImmutableArray<int> operations)
    {
        int[] sorted = [.. operations];
        Array.Sort(sorted);
        int count = 0;
        foreach (int machine in sorted)
        {
            if (count == 0 || sorted[count - 1] != machine)
            {
                sorted[count++] = machine;
            }
        }

        return ImmutableArray.Create(sorted, 0, count);
    }
}
