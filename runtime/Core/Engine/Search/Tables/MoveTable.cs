using System.Runtime.Intrinsics;
using CellFormation.Placement;

namespace CellFormation.Engine.Search.Tables;

/// <summary>
/// What each group would gain in each cell, with all other groups where they are. A trial move then costs two look-ups, and only
/// a move that is made costs more. The entries are approximate, so a partition is scored exactly before anything rests on it.
/// </summary>
internal abstract class MoveTable(ReducedProblem reduced, int cellCount)
{
    public int CellCount => cellCount;

    /// <summary>The length of a group's row of entries.</summary>
    public int Stride { get; } = StrideFor(cellCount);

    public int[] CellOf { get; } = new int[reduced.GroupCount];

    /// <summary>By group, and then by cell.</summary>
    public float[] Entries { get; } = new float[reduced.GroupCount * StrideFor(cellCount)];

    /// <summary>By cell: what each of its machines costs in voids.</summary>
    public float[] SizeCosts { get; } = new float[cellCount];

    public long Work { get; protected set; }

    protected ReducedProblem Reduced { get; } = reduced;

    /// <summary>
    /// Computes the entries afresh from <see cref="CellOf"/>, with the plans and part limits as they now stand.
    /// </summary>
    public abstract void Rebuild(Gains gains);

    public abstract void Move(int group, int to);

    /// <summary>How much less a swap of two groups gains than their two moves would, each made alone.</summary>
    public abstract float Overlap(int first, int second);

    /// <summary>A row fills at least one vector.</summary>
    protected static int StrideFor(int cells) => Math.Max(cells, Vector256<float>.Count);
}
