using System.Numerics;

namespace CellFormation.Engine.Allocation;

/// <summary>A set of layouts that is still to be searched.</summary>
/// <param name="Counts">The floors that it holds. The ranges may not be propagated yet.</param>
/// <param name="Parts">The choices that it leaves the parts.</param>
/// <param name="Multipliers">The best that its parent found, to start from; empty at a root.</param>
/// <param name="Bound">None of its layouts costs less.</param>
/// <param name="Depth">The number of branchings above it.</param>
internal sealed record Node(CountDomain Counts, PartDomain Parts, double[] Multipliers, long Bound, int Depth)
{
    /// <summary>Whether the counts are the very ones that its parent has propagated.</summary>
    public bool SharesCounts { get; init; }

    /// <summary>The cells that could trade places with this one without changing the node, itself included.</summary>
    public ulong OrbitOf(int cell)
    {
        ulong orbit = 1UL << cell;
        for (int other = 0; other < Counts.Frame.Cells; other++)
        {
            orbit |= other != cell && Counts.AreAlike(cell, other) && Parts.AreAlike(cell, other) ? 1UL << other : 0;
        }

        return orbit;
    }

    /// <summary>
    /// Orbital branching on one count: it is at least this high, or else it is lower in every cell of its orbit. A layout
    /// with a higher count in one of those has a mirror image in the first branch.
    /// </summary>
    public (Node AtLeast, Node Below) BranchOnCount(int at, int count)
    {
        var (atLeast, below) = (Counts.Copy(), Counts.Copy());
        atLeast.Min[at] = (short)count;
        below.Max[at] = (short)(count - 1);
        int cell = at % Counts.Frame.Cells;
        for (ulong orbit = at < Counts.TotalOf(0) ? OrbitOf(cell) : 0; orbit != 0; orbit &= orbit - 1)
        {
            below.Max[at - cell + BitOperations.TrailingZeroCount(orbit)] = (short)(count - 1);
        }

        var child = this with { Depth = Depth + 1, SharesCounts = false };
        return (child with { Counts = atLeast }, child with { Counts = below });
    }

    public Node With(PartDomain parts) => this with { Parts = parts, Depth = Depth + 1, SharesCounts = true };
}
