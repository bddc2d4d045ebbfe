using CellFormation.Engine.Columns;
using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Relaxation;

/// <summary>
/// Tries to show that no layout gains more than a level, by finding prices of that total under which no cell is worth
/// anything. Where there are none it never ends.
/// </summary>
internal sealed class LevelProof
{
    /// <summary>The memory cap on the known sets, in numbers.</summary>
    private const int PoolEntries = 1_000_000;

    private readonly PricedCells cells;
    private readonly PriceRelaxation relaxation;
    private readonly Guesswork guesses;
    private readonly ExactPricing exact;
    private readonly SplitMix64 random;
    private readonly List<MachineSet> bestCells;
    private readonly double room;
    private readonly double tolerance;
    private List<MachineSet> pool = [];
    private long poolWork;

    /// <summary>The prices are sought with some room to spare, which is then added to the machines' prices.</summary>
    public LevelProof(RouteTable table, Solution best, double level, double room, SplitMix64 random)
    {
        var (shop, start) = (table.Shop, FirstPrices.From(table, best));
        (cells, this.room, this.random) = (new(table, Restrictions.Of(shop)), room, random);
        (relaxation, guesses, exact) = (new(table, start.Duals, level - room), new(cells, random), new(cells));
        bestCells = [.. start.Columns.Select(column => new MachineSet(cells, column.Groups))];
        tolerance = 0.9 * room / shop.MachineCount;
    }

    /// <summary>No layout gains more than this. It is about the level, and null until it is shown.</summary>
    public double? Bound { get; private set; }

    /// <summary>How often the prices have had to move since they last looked right.</summary>
    public int Setbacks { get; private set; }

    public long Work => relaxation.Work + guesses.Work + exact.Work + poolWork;

    /// <summary>Runs in short steps. Each yields so that the caller may pause.</summary>
    public IEnumerable<bool> Steps(int threads, CancellationToken stop)
    {
        for (long guessWork = 0; ; Setbacks++)
        {
            yield return true;
            bool isSettled = false;
            for (long end = relaxation.Work + Math.Max(100_000, 2 * guessWork); !isSettled && relaxation.Work < end;)
            {
                isSettled = Sweep();
            }

            SetPrices();
            var promising = bestCells.Concat(pool.Where(set => set.Idle < 3)).Select(set => set.Groups).ToList();
            long before = guesses.Work;
            var found = guesses.Quick(promising);
            guessWork = guesses.Work - before;
            if (found.Count == 0 && isSettled && (found = guesses.Thorough(promising, exact.Work)).Count == 0)
            {
                for (exact.Restart(); !exact.Advance(threads, stop);)
                {
                    yield return true;
                }

                if ((found = guesses.Improve(exact.Found)).Count == 0)
                {
                    Bound = cells.Total;
                    yield break;
                }
            }

            Remember(found);
        }
    }

    /// <summary>Presses every known set once, and returns whether none needed it.</summary>
    private bool Sweep()
    {
        bool isSettled = true;
        foreach (var set in bestCells)
        {
            isSettled &= !Press(set);
        }

        foreach (var set in pool)
        {
            if (Press(set))
            {
                // The best layout's cells have no slack, so every step upsets them.
                Press(bestCells[random.Below(bestCells.Count)]);
                isSettled = false;
            }
        }

        return isSettled;
    }

    private bool Press(MachineSet set)
    {
        double allowed = tolerance * (set.Members.Length + 0.1);
        set.Idle = relaxation.Press(set, allowed) > allowed ? 0 : set.Idle + 1;
        return set.Idle == 0;
    }

    private void SetPrices()
    {
        var (shop, duals) = (cells.Shop, relaxation.Duals());
        for (int group = 0; group < shop.GroupCount; group++)
        {
            duals[group] += 0.9 * room * shop.Sizes[group] / shop.MachineCount;
        }

        duals[RowLayout.Of(shop).MostCells] += 0.1 * room / shop.Cells.Max;
        cells.SetPrices(duals);
    }

    private void Remember(List<Column> found)
    {
        int most = Math.Clamp(PoolEntries / cells.Table.Copies.Length, 50, 600);
        if (pool.Count > most)
        {
            pool = [.. pool.OrderBy(set => set.Idle).Take(most * 2 / 3)];
        }

        foreach (var column in found)
        {
            bool IsSame(MachineSet set) => set.Groups.Equals(column.Groups);
            if (!pool.Exists(IsSame) && !bestCells.Exists(IsSame))
            {
                pool.Add(new(cells, column.Groups));
            }

            poolWork += (5 * pool.Count) + (8 * cells.Table.Slots);
        }
    }
}
