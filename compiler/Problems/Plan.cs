namespace CellFormation.Problems;

/// <summary>One way to make a part.</summary>
/// <param name="name">The plan's name within its part.</param>
/// <param name="operations">The machine or work centre of each operation, by index. One may recur.</param>
/// <param name="isOrdered">Whether the operations are in their real sequence, which counting moves needs.</param>
public sealed class Plan(string name, ImmutableArray<int> operations, bool isOrdered)
{
    /// <summary>The plan's name within its part.</summary>
    public string Name => name;

    /// <summary>The machine or work centre of each operation, by index. One may recur.</summary>
    public ImmutableArray<int> Operations => operations;

    /// <summary>Whether <see cref="Operations"/> is the real sequence. A single operation is always in order.</summary>
    public bool IsOrdered => isOrdered || Machines.Length <= 1;

    /// <summary>The time of each operation, or empty if the plan has no times.</summary>
    public ImmutableArray<OperationTime> Times { get; init; } = [];

    /// <summary>What the plan costs for each piece.</summary>
    public decimal Cost { get; init; }

    /// <summary>The machines used, once each, in ascending order.</summary>
    internal ImmutableArray<int> Machines { get; } = SortedOnce(operations);

    /// <summary>The load of one operation, in seconds.</summary>
    internal long LoadOf(int operation, decimal demand) => Times.IsEmpty ? 0 : Times[operation].LoadFor(demand);

    /// <summary>The plan on other machine numbers. An operation whose new number is below 0 is left out.</summary>
    internal Plan OnMachines(int[] newIndex)
    {
        var (machines, times) = (new List<int>(operations.Length), new List<OperationTime>(Times.Length));
        for (int i = 0; i < operations.Length; i++)
        {
            if (newIndex[operations[i]] < 0)
            {
                continue;
            }

            machines.Add(newIndex[operations[i]]);
            if (!Times.IsEmpty)
            {
                times.Add(Times[i]);
            }
        }

        return new(name, [.. machines], IsOrdered) { Times = [.. times], Cost = Cost };
    }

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
