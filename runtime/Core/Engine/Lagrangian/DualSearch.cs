using CellFormation.Engine.Columns;
using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Lagrangian;

/// <summary>
/// Tries to show that no layout gains more than a level, by finding duals of that total under which no cell has a positive
/// reduced profit. Where there are none it never ends, so it pauses often and its caller decides how long to go on.
/// </summary>
internal sealed class DualSearch
{
    private readonly PricingProblem pricing;
    private readonly RelaxationMethod relaxation;
    private readonly HeuristicPricing heuristic;
    private readonly ExactPricing exact;
    private readonly SplitMix64 random;
    private readonly List<MachineSet> bestCells;
    private readonly double room;
    private readonly double tolerance;
    private List<MachineSet> pool = [];
    private long poolWork;

    /// <summary>The duals are sought with some room to spare, which is then added to the machines' duals.</summary>
    public DualSearch(RouteTable table, Solution best, double level, double room, SplitMix64 random)
    {
        var (reduced, start) = (table.Reduced, InitialDuals.From(table, best));
        (pricing, this.room, this.random) = (new(table, Restrictions.Of(reduced)), room, random);
        (relaxation, heuristic, exact) = (new(table, start.Duals, level - room), new(pricing, random), new(pricing));
        bestCells = [.. start.Columns.Select(column => new MachineSet(pricing, column.Groups))];
        tolerance = Tuning.Pricing.RoomForMachines * room / reduced.MachineCount;
    }

    /// <summary>No layout gains more than this. It is about the level, and null until it is shown.</summary>
    public double? Bound { get; private set; }

    /// <summary>How often the duals have had to move since they last looked right.</summary>
    public int Setbacks { get; private set; }

    public long Work => relaxation.Work + heuristic.Work + exact.Work + poolWork;

    /// <summary>Runs in short steps. Each yields so that the caller may pause.</summary>
    public IEnumerable<bool> Steps(int threads)
    {
        for (long heuristicWork = 0; ; Setbacks++)
        {
            yield return true;
            bool isSettled = false;
            for (long end = relaxation.Work + Math.Max(100_000, 2 * heuristicWork); !isSettled && relaxation.Work < end;)
            {
                isSettled = Sweep();
            }

            SetDuals();
            var promising = bestCells.Concat(pool.Where(set => set.Idle < 3)).Select(set => set.Groups).ToList();
            long before = heuristic.Work;
            var found = heuristic.Quick(promising);
            heuristicWork = heuristic.Work - before;
            if (found.Count == 0 && isSettled && (found = heuristic.Thorough(promising, exact.Work)).Count == 0)
            {
                for (exact.Restart(); !exact.Advance(threads);)
                {
                    yield return true;
                }

                if ((found = heuristic.Improve(exact.Found)).Count == 0)
                {
                    Bound = pricing.Total;
                    yield break;
                }
            }

            Remember(found);
        }
    }

    /// <summary>Projects onto the limit of every known set once, and returns whether none needed it.</summary>
    private bool Sweep()
    {
        bool isSettled = true;
        foreach (var set in bestCells)
        {
            isSettled &= !Project(set);
        }

        foreach (var set in pool)
        {
            if (Project(set))
            {
                // The best layout's cells have no slack, so every step upsets them.
                Project(bestCells[random.Below(bestCells.Count)]);
                isSettled = false;
            }
        }

        return isSettled;
    }

    private bool Project(MachineSet set)
    {
        double allowed = tolerance * (set.Members.Length + 0.1);
        set.Idle = relaxation.Project(set, allowed) > allowed ? 0 : set.Idle + 1;
        return set.Idle == 0;
    }

    private void SetDuals()
    {
        var (reduced, duals) = (pricing.Reduced, relaxation.Duals());
        for (int group = 0; group < reduced.GroupCount; group++)
        {
            duals[group] += Tuning.Pricing.RoomForMachines * room * reduced.Sizes[group] / reduced.MachineCount;
        }

        duals[RowLayout.Of(reduced).MostCells] += (1 - Tuning.Pricing.RoomForMachines) * room / reduced.Cells.Max;
        pricing.SetDuals(duals);
    }

    private void Remember(List<Column> found)
    {
        int most = Math.Clamp(Tuning.Lagrangian.PoolEntries / pricing.Table.Copies.Length, 50, 600);
        if (pool.Count > most)
        {
            pool = [.. pool.OrderBy(set => set.Idle).Take(most * 2 / 3)];
        }

        foreach (var column in found)
        {
            bool IsSame(MachineSet set) => set.Groups.Equals(column.Groups);
            if (!pool.Exists(IsSame) && !bestCells.Exists(IsSame))
            {
                pool.Add(new(pricing, column.Groups));
            }

            poolWork += (5 * pool.Count) + (8 * pricing.Table.Slots);
        }
    }
}
