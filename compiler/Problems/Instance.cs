namespace CellFormation.Problems;

/// <summary>A shop: its machines, and the parts that it makes.</summary>
/// <param name="Name">The shop's name.</param>
/// <param name="Machines">The machines' names. Everything else gives a machine by its index here, from 0.</param>
/// <param name="Parts">The parts. Everything else gives a part by its index here, from 0.</param>
public sealed record Instance(string Name, ImmutableArray<string> Machines, ImmutableArray<Part> Parts)
{
    /// <summary>The shop with some machines taken out of the list and out of every route.</summary>
    internal Instance Without(IReadOnlySet<int> removed)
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

/// <summary>Something that the shop makes.</summary>
/// <param name="Name">The part's name.</param>
/// <param name="Demand">How many are made: from 0 to 1,000,000,000, with at most six decimals.</param>
/// <param name="Plans">The ways to make it, at least one. A layout chooses one of them.</param>
public sealed record Part(string Name, decimal Demand, ImmutableArray<Plan> Plans);

/// <summary>One way to make a part.</summary>
/// <param name="name">The plan's name within its part.</param>
/// <param name="operations">The machine of each operation, by index. A machine may recur.</param>
/// <param name="isOrdered">Whether the operations are in their real sequence, which counting moves needs.</param>
public sealed class Plan(string name, ImmutableArray<int> operations, bool isOrdered)
{
    /// <summary>The plan's name within its part.</summary>
    public string Name => name;

    /// <summary>The machine of each operation, by index. A machine may recur.</summary>
    public ImmutableArray<int> Operations => operations;

    /// <summary>Whether <see cref="Operations"/> is the real sequence. A single operation is always in order.</summary>
    public bool IsOrdered => isOrdered || Machines.Length <= 1;

    /// <summary>The machines used, once each, in ascending order.</summary>
    internal ImmutableArray<int> Machines { get; } = SortedOnce(operations);

    private static ImmutableArray<int> SortedOnce(ImmutableArray<int> operations)
    {
        if (operations.IsDefault)
        {
            throw new ArgumentException("The operations are a default array.", nameof(operations));
        }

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
