using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;

namespace CellFormation.Engine.Columns;

/// <summary>
/// Works on one node: it looks for duals that total less than a target and under which no cell has a positive reduced profit.
/// Those show that no layout in the node reaches the target. It ends without them once the master itself reaches the target.
/// </summary>
internal sealed class ColumnGeneration
{
    private readonly PricingProblem pricing;
    private readonly HeuristicPricing heuristic;
    private readonly RowLayout rows;
    private readonly double[] smoothed;
    private readonly double[] lifted;
    private ExactPricing? exact;

    public ColumnGeneration(RouteTable table, Restrictions restrictions, WarmStart start, SplitMix64 random)
    {
        (pricing, rows) = (new(table, restrictions), RowLayout.Of(table.Reduced));
        (heuristic, smoothed, lifted) = (new(pricing, random), [.. start.Duals], new double[start.Duals.Length]);
        double hit = table.TypicalHit;
        Master = new(table.Reduced, restrictions, start, Tuning.Columns.FirstBox * hit, tolerance: 1e-9 * hit);
    }

    public Master Master { get; }

    /// <summary>No layout in the node gains more than this. Null until such duals are found.</summary>
    public double? Bound { get; private set; }

    public bool HasSearched => exact is not null;

    public long Work => Master.Work + heuristic.Work + (exact?.Work ?? 0);

    public WarmStart Snapshot() => Master.Snapshot([.. smoothed]);

    /// <summary>Runs in short steps. Each yields so that the caller may pause.</summary>
    public IEnumerable<bool> Steps(double target, Func<int> threads)
    {
        Bound = null;
        double margin = pricing.Table.Margin, pull = Tuning.Columns.FirstPull;
        for (int fruitless = 0; fruitless < Tuning.Columns.MostFruitlessRounds;)
        {
            while (!Master.Solve(Tuning.Columns.SimplexSlice))
            {
                yield return true;
            }

            Master.Thin(rows.Count);
            double value = Master.ValueOf(Master.Duals), level = target - margin;
            if (value > level - margin)
            {
                if (!Master.IsBoxedIn)
                {
                    yield break;
                }

                Master.MoveBox(Tuning.Columns.BoxGrowth);
                fruitless++;
                continue;
            }

            // Move toward the master's duals, and at least so far that the total is below the target.
            double before = Master.ValueOf(smoothed);
            double share = before > level ? Math.Max(pull, (before - ((level + value) / 2)) / (before - value)) : pull;
            for (int row = 0; row < rows.Count; row++)
            {
                smoothed[row] += share * (Master.Duals[row] - smoothed[row]);
            }

            Lift(level);
            var basic = Master.BasicCells.ConvertAll(column => column.Groups);
            var found = heuristic.Quick(basic) is [_, ..] quick ? quick : heuristic.Thorough(basic, exact?.Work ?? 0);
            if (found.Count == 0)
            {
                for ((exact ??= new(pricing)).Restart(); !exact.Advance(threads());)
                {
                    yield return true;
                }

                if ((found = heuristic.Improve(exact.Found)).Count == 0)
                {
                    Bound = pricing.Total;
                    yield break;
                }
            }

            found.ForEach(Master.Add);
            bool cutsOff = found.Exists(column => column.Gain > column.Dot(Master.Duals) + (1e-8 * pricing.Table.TypicalHit));
            (pull, fruitless) =
                cutsOff ? (Tuning.Columns.FirstPull, 0) : (Math.Min(1, pull + Tuning.Columns.PullGrowth), fruitless + 1);
            yield return true;
        }
    }

    /// <summary>
    /// Raises the duals until they total the level. That leaves fewer cells of positive profit, and prunes the search for them.
    /// </summary>
    private void Lift(double level)
    {
        double room = level - Master.ValueOf(smoothed);
        smoothed.CopyTo(lifted, 0);
        for (int group = 0; group < rows.Groups; group++)
        {
            lifted[group] += Tuning.Pricing.RoomForMachines * room * pricing.Reduced.Sizes[group] / pricing.Reduced.MachineCount;
        }

        lifted[rows.MostCells] += (1 - Tuning.Pricing.RoomForMachines) * room / pricing.Restrictions.Cells.Max;
        pricing.SetDuals(lifted);
    }
}
