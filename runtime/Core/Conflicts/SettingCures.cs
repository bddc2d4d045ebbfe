using CellFormation.Problems;

namespace CellFormation.Conflicts;

/// <summary>
/// Finds the smallest change to the balance, the relocation limit, the utilization or the budget that gives a layout. Every
/// change that it names has passed the test. The size limits are left to <see cref="LimitAdvice"/>.
/// </summary>
internal sealed class SettingCures(Problem problem, LayoutTest hasLayout)
{
    private const decimal OnePercent = 0.01m;

    public IEnumerable<string> Find() => new[] { WorkPerCell(), RelocationLimit(), Utilization(), Budget() }.OfType<string>();

    private static decimal CommonDivisor(decimal first, decimal second) =>
        second == 0 ? first : CommonDivisor(second, first % second);

    /// <summary>One end moves if that is enough. Otherwise the lower moves as little as it must, and then the upper.</summary>
    private string? WorkPerCell()
    {
        var (min, max) = problem.WorkPerCell;
        var range = Raised(min, max) ?? Lowered(min, max);
        if (range is null && max < 1 && Lowered(min, 1) is { } wide)
        {
            range = Raised(wide.Min, max);
        }

        return range is null ? null : $"'work per cell {range}'";
    }

    private ShareRange? Raised(decimal min, decimal max)
    {
        decimal? lowest = hasLayout.Lowest(max, 1, OnePercent, upper => problem with { WorkPerCell = new(min, upper) });
        return lowest is null ? null : new(min, lowest.Value);
    }

    private ShareRange? Lowered(decimal min, decimal max)
    {
        decimal? rest = hasLayout.Lowest(1 - min, 1, OnePercent, rest => problem with { WorkPerCell = new(1 - rest, max) });
        return rest is null ? null : new(1 - rest.Value, max);
    }

    private string? RelocationLimit()
    {
        if (problem.RelocationLimit is not { } now)
        {
            return null;
        }

        int all = problem.Instance.OwnedMachines;
        decimal? lowest = hasLayout.Lowest(now, all, 1, limit => problem with { RelocationLimit = (int)limit });
        return lowest is null ? null : $"'relocation limit {CureSearch.Spell(lowest.Value)}'";
    }

    private string? Utilization()
    {
        decimal? lowest = hasLayout.Lowest(problem.Utilization, 1, OnePercent, share => problem with { Utilization = share });
        return lowest is null ? null : $"'utilization {ShareRange.Percent(lowest.Value)}'";
    }

    /// <summary>Only a sum of prices can be the smallest budget, so the steps are their common divisor.</summary>
    private string? Budget()
    {
        decimal[] prices = [.. problem.Instance.WorkCenters.Select(center => center.Price ?? 0)];
        if (!Array.Exists(prices, price => price > 0) || problem.PurchaseLimit is not { } now)
        {
            return null;
        }

        int[] useful = (problem with { Budget = Limits.Number }).MostUseful();
        decimal forLoads = prices.Zip(useful, (price, count) => price * count).Sum();
        decimal forSizes = prices.Max() * Math.Min(Limits.Machines, (long)problem.Cells.Min * problem.MachinesPerCell.Min);
        decimal step = prices.Aggregate(CommonDivisor);
        decimal enough = Math.Min(forLoads + forSizes, Limits.Number - step);
        decimal? lowest = hasLayout.Lowest(now, enough, step, budget => problem with { Budget = budget });
        return lowest is null ? null : $"'budget {CureSearch.Spell(lowest.Value)}'";
    }
}
