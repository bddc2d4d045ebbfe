namespace CellFormation.Engine.Search.Tables;

/// <summary>How many machines each cell holds, and by how many the cells are overfull.</summary>
internal sealed class Occupancy
{
    private readonly ReducedProblem reduced;

    public Occupancy(ReducedProblem reduced, int[] cellOf, int cellCount)
    {
        (this.reduced, Loads) = (reduced, new int[cellCount]);
        for (int group = 0; group < cellOf.Length; group++)
        {
            Resize(cellOf[group], reduced.Sizes[group]);
        }
    }

    public int[] Loads { get; }

    /// <summary>The machines above the upper size limit, in all cells together.</summary>
    public int Overflow { get; private set; }

    public void Move(int group, int from, int to)
    {
        Resize(from, -reduced.Sizes[group]);
        Resize(to, reduced.Sizes[group]);
    }

    private void Resize(int cell, int change)
    {
        Overflow -= Math.Max(0, Loads[cell] - reduced.MachinesPerCell.Max);
        Loads[cell] += change;
        Overflow += Math.Max(0, Loads[cell] - reduced.MachinesPerCell.Max);
    }
}
