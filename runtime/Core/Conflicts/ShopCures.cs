using System.Globalization;
using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Conflicts;

/// <summary>
/// Finds the smallest changes to hours, money, balance and change that give a layout. Every change that it names has passed the
/// test. The size limits are left to <see cref="LimitAdvice"/>.
/// </summary>
/// <param name="problem">A problem without a layout.</param>
/// <param name="members">The statements that may change. Outside a conflict, a change would leave that conflict standing.</param>
/// <param name="hasLayout">Judges each change.</param>
internal sealed class ShopCures(Problem problem, List<Requirement> members, LayoutTest hasLayout)
{
    private const decimal Percent = 0.01m;

    /// <summary>More machines can also break a size limit, so their counts are tried one by one, and only this many.</summary>
    private const int MostCounts = 10;

    /// <summary>More machines, more hours, or no pin.</summary>
    public IEnumerable<string> OfWorkCenters() => members.Select(member => member.HoursOf).OfType<int>().SelectMany(MoreCapacity)
        .Concat(members.Select(member => member.Rule).OfType<PinRule>().SelectMany(pin => pin.Machines).Distinct().Select(Unpinned))
        .OfType<string>();

    public IEnumerable<string> OfSettings()
    {
        string? If(Setting setting, Func<string?> cure) => members.Exists(member => member.Setting == setting) ? cure() : null;
        string?[] cures =
            [If(Setting.WorkPerCell, WorkPerCell), If(Setting.RelocationLimit, RelocationLimit), If(Setting.Utilization, Utilization), Budget()];
        return cures.OfType<string>();
    }

    /// <summary>As a statement takes it, without separators.</summary>
    private static string Plain(decimal number) => number.ToString("0.######", CultureInfo.InvariantCulture);

    /// <summary>The lowest multiple of the step above <paramref name="now"/> that helps, up to the one that covers <paramref name="most"/>.</summary>
    private decimal? Lowest(decimal now, decimal most, decimal step, Func<decimal, Problem> change)
    {
        decimal from = Math.Floor(now / step);
        int steps = (int)Math.Min(Limits.Number, Math.Ceiling(most / step) - from);
        return (from + LimitAdvice.SmallestStep(steps, more => hasLayout(change((from + more) * step)) == true)) * step;
    }

    private IEnumerable<string?> MoreCapacity(int machine)
    {
        var (center, (least, most)) = (problem.Instance.CenterOf(machine), problem.LoadRange());
        string name = Quote(problem.Instance.Machines[machine]);
        int? count = Enumerable.Range(Math.Max(center.Count + 1, HoursCause.MachinesFor(problem, machine, least[machine]) - problem.MostToBuy(machine)), MostCounts)
            .TakeWhile(count => count <= HoursCause.MachinesFor(problem, machine, most[machine]))
            .TakeWhile(count => problem.Instance.OwnedMachines - center.Count + count <= Limits.Machines)
            .Cast<int?>().FirstOrDefault(count => hasLayout(With(machine, center with { Count = count!.Value })) == true);
        yield return count is null ? null : $"'count {count}' for {name}";

        decimal enough = Math.Min(Limits.Hours, most[machine] / (center.Count * WorkCenter.SecondsPerHour * problem.Utilization));
        decimal? hours = Lowest(center.Hours!.Value, enough, center.Hours < 100 ? 0.1m : 1, more => With(machine, center with { Hours = more }));
        yield return hours is null ? null : $"'hours {Plain(hours.Value)}' for {name}";
    }

    /// <summary>A baseline places every owned machine, so any further ones join the first.</summary>
    private Problem With(int machine, WorkCenter center)
    {
        int added = center.Count - problem.Instance.CenterOf(machine).Count;
        return problem with
        {
            Instance = problem.Instance with { WorkCenters = problem.Instance.WorkCenters.SetItem(machine, center) },
            Baseline = problem.Baseline is not { } today ? null : today with
            {
                FurtherMachines = [.. today.FurtherMachines, .. Enumerable.Repeat(new PlacedMachine(machine, today.MachineCells[machine]), added)],
            },
        };
    }

    private string? Utilization() => Lowest(problem.Utilization, 1, Percent, share => problem with { Utilization = share }) is { } lowest
        ? $"'utilization {ShareRange.Percent(lowest)}'"
        : null;

    /// <summary>Only a sum of prices can be the smallest budget, so the steps are their common divisor.</summary>
    private string? Budget()
    {
        decimal[] prices = [.. problem.Instance.WorkCenters.Select(center => center.Price ?? 0).Where(price => price > 0)];
        if (prices.Length == 0 || problem.PurchaseLimit is not { } budget)
        {
            return null;
        }

        static decimal CommonDivisor(decimal first, decimal second) => second == 0 ? first : CommonDivisor(second, first % second);
        var rich = problem with { Budget = Limits.Number };
        decimal step = prices.Aggregate(CommonDivisor), filling = (decimal)problem.Cells.Min * problem.MachinesPerCell.Min * prices.Max();
        decimal enough = filling + rich.MostUseful().Select((useful, i) => useful * (problem.Instance.CenterOf(i).Price ?? 0)).Sum();
        return Lowest(budget, Math.Min(enough, Limits.Number - step), step, more => problem with { Budget = more }) is { } lowest
            ? $"'budget {Plain(lowest)}'"
            : null;
    }

    /// <summary>One end is moved if that is enough, and otherwise the lower as little as it must be and then the upper.</summary>
    private string? WorkPerCell()
    {
        var (min, max) = problem.WorkPerCell;
        ShareRange? Raised(decimal lower) =>
            Lowest(max, 1, Percent, upper => problem with { WorkPerCell = new(lower, upper) }) is { } upper ? new(lower, upper) : null;
        ShareRange? Lowered(decimal upper) =>
            Lowest(1 - min, 1, Percent, rest => problem with { WorkPerCell = new(1 - rest, upper) }) is { } rest ? new(1 - rest, upper) : null;

        var range = Raised(min) ?? Lowered(max) ?? (min > 0 && max < 1 && Lowered(1) is { } wide ? Raised(wide.Min) : null);
        return range is null ? null : $"'work per cell {range}'";
    }

    private string? RelocationLimit() =>
        Lowest(problem.RelocationLimit!.Value, problem.Instance.OwnedMachines, 1, limit => problem with { RelocationLimit = (int)limit }) is { } lowest
            ? $"'relocation limit {Plain(lowest)}'"
            : null;

    private string? Unpinned(int machine)
    {
        var rules = problem.Rules.Select(rule => rule is PinRule pin ? pin with { Machines = pin.Machines.Remove(machine) } : rule);
        return hasLayout(problem with { Rules = [.. rules.Where(rule => rule is not PinRule { Machines: [] })] }) == true
            ? $"{Quote(problem.Instance.Machines[machine])} not pinned"
            : null;
    }
}
