using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// A problem as this engine sees it, in whole numbers: so many machines of each work centre go to each cell, and each part
/// gets a cell, a plan, and a place for each step.
/// </summary>
internal sealed class AllocationModel
{
    private const decimal Millionths = 1_000_000m;

    // For each work centre whose hours can bind, the seconds of 0, 1, 2 … machines, until they carry any load.
    private readonly long[]?[] seconds;

    /// <param name="problem">Every part needs an allowed plan.</param>
    /// <param name="mayOverload">
    /// Whether a work centre's total load may exceed its hours. A given floor that is too small is still to be scored.
    /// </param>
    public AllocationModel(Problem problem, bool mayOverload = false)
    {
        Problem = problem;
        Routings = new(problem, problem.Objective.Counts(Measure.Moves));
        var (least, most) = problem.UsesTimes ? problem.LoadRange() : (new long[Centers], new long[Centers]);
        int[] centers = [.. Enumerable.Range(0, Centers)];
        bool hasWork = least.Any(load => load > 0);
        Cells = UsefulCells(problem, hasWork);
        MayLeaveCellBare = !hasWork && problem is { CellsMayBeEmpty: false, MachinesPerCell.Min: 0, PartsPerCell.Min: 0 };
        MachinesPerCell = (problem.MachinesPerCell.Min, problem.MachinesPerCell.Max ?? int.MaxValue / 2);
        PartsPerCell = (problem.PartsPerCell.Min, problem.PartsPerCell.MaxOf(problem.PartCount));
        Owned = Array.ConvertAll(centers, w => problem.Instance.CenterOf(w).Count);
        MostInCell = problem.MostUsefulInOneCell();
        Most = Array.ConvertAll(centers, w => (int)Math.Max(
            Owned[w], Math.Min(Owned[w] + problem.MostToBuy(w), Owned[w] + ((long)MostInCell[w] * Cells.Max))));
        Price = Array.ConvertAll(centers, w => (long)((problem.Instance.CenterOf(w).Price ?? 0) * Millionths));
        Budget = problem.PurchaseLimit is { } budget ? (long)(budget * Millionths) : long.MaxValue;
        seconds = Array.ConvertAll(centers, w => most[w] > problem.SecondsOf(w, 1) ? SecondsTable(w, most[w]) : null);
        Fewest = Array.ConvertAll(centers, w => mayOverload ? Owned[w] : MachinesFor(w, least[w]));
        Overloadable = mayOverload ? [] : Array.FindAll(centers, w => Seconds(w, Fewest[w]) < most[w]);
        Rules = new(problem);
    }

    public Problem Problem { get; }

    public Routings Routings { get; }

    public FloorRules Rules { get; }

    /// <summary>If it is set, only the parts are to be placed, on this floor.</summary>
    public Floor? Given { get; init; }

    public int Centers => Problem.MachineCount;

    /// <summary>The numbers of cells to try. If cells may be empty, only the largest is needed.</summary>
    public (int Min, int Max) Cells { get; }

    public (int Min, int Max) MachinesPerCell { get; }

    public (int Min, int Max) PartsPerCell { get; }

    /// <summary>By work centre, as are the next four.</summary>
    public int[] Owned { get; }

    /// <summary>The machines that its least load needs. Above <see cref="Most"/>, no layout exists.</summary>
    public int[] Fewest { get; }

    public int[] Most { get; }

    public int[] MostInCell { get; }

    /// <summary>In millionths, as is the budget.</summary>
    public long[] Price { get; }

    public long Budget { get; }

    /// <summary>The work centres whose total hours depend on the plans that are chosen, or on purchases.</summary>
    public int[] Overloadable { get; }

    /// <summary>Whether a cell must have a machine or a part, though no limit sees to that. Any share of no work is 0.</summary>
    public bool MayLeaveCellBare { get; }

    public bool BalancesWork => Problem.WorkPerCell != ShareRange.Any;

    /// <summary>Whether one machine of the work centre may be too few for a cell.</summary>
    public bool IsTight(int center) => seconds[center] is not null;

    /// <summary>The load that so many machines can take. It is cut off where they can take any.</summary>
    public long Seconds(int center, int count) => seconds[center] is { } table ? table[Math.Min(count, table.Length - 1)]
        : count > 0 ? long.MaxValue / 2 : -1;

    private static (int, int) UsefulCells(Problem problem, bool hasWork)
    {
        var (min, max) = CellCounts.Useful(problem);
        var share = problem.WorkPerCell;
        if (hasWork)
        {
            min = Math.Max(min, share.Max == 0 ? int.MaxValue : (int)Math.Ceiling(1 / share.Max));
            max = Math.Min(max, share.Min == 0 ? int.MaxValue : (int)Math.Floor(1 / share.Min));
        }

        return (problem.CellsMayBeEmpty ? Math.Max(min, max) : min, max);
    }

    /// <summary>No machine takes no step, not even one without load.</summary>
    private long[] SecondsTable(int center, long mostLoad)
    {
        List<long> table = [-1];
        while (table.Count <= Most[center] && table[^1] < mostLoad)
        {
            table.Add(Problem.SecondsOf(center, table.Count)!.Value);
        }

        return [.. table];
    }

    private int MachinesFor(int center, long load)
    {
        int count = Owned[center];
        while (count <= Most[center] && Seconds(center, count) < load)
        {
            count++;
        }

        return count;
    }
}
