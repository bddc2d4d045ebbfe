using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Conflicts;

/// <summary>Finds by counting that the work centres cannot carry their loads, and says so in hours.</summary>
internal sealed class HoursCause
{
    private readonly Problem problem;
    private readonly long[] least, most;

    public HoursCause(Problem problem)
    {
        this.problem = problem;
        (least, most) = problem.LoadRange();
    }

    /// <summary>The work centres that are overloaded even with the whole budget and the lightest plans.</summary>
    public IEnumerable<int> Overloaded => Centers.Where(i => least[i] > problem.SecondsOf(i, Owned(i) + problem.MostToBuy(i)));

    private IEnumerable<int> Centers => Enumerable.Range(0, problem.MachineCount);

    /// <summary>The fewest machines that carry a load, and no fewer than are owned. One past the limit if none do.</summary>
    public static int MachinesFor(Problem problem, int machine, long load)
    {
        int count = problem.Instance.CenterOf(machine).Count;
        while (count <= 2 * Limits.Machines && problem.SecondsOf(machine, count) < load)
        {
            count++;
        }

        return count;
    }

    /// <summary>Null if counting shows nothing.</summary>
    public string? ByCounting() => Overloaded.FirstOrDefault(-1) is >= 0 and var machine ? Overload(machine) : Purchases();

    /// <summary>A load is rounded up and a capacity down, so that the two never look equal.</summary>
    private static string Hours(long seconds, MidpointRounding rounding) =>
        $"{Number(Math.Round((decimal)seconds / WorkCenter.SecondsPerHour, 2, rounding))} h";

    private int Owned(int machine) => problem.Instance.CenterOf(machine).Count;

    private string Name(int machine) => Quote(problem.Instance.Machines[machine]);

    private string Load(int machine) => Hours(least[machine], MidpointRounding.ToPositiveInfinity);

    private string Overload(int machine)
    {
        var (center, bought) = (problem.Instance.CenterOf(machine), problem.MostToBuy(machine));
        int count = center.Count + bought;
        string atLeast = least[machine] < most[machine] ? "at least " : "";
        string machines = bought > 0 ? $"with the {Number(bought)} that the budget adds, its {Number(count)} machines offer"
            : count > 1 ? $"its {Number(count)} machines offer"
            : "its machine offers";
        string offer = (count > 1 ? $"{Number(count)} × " : "") + $"{Number(center.Hours!.Value)} h"
            + (problem.Utilization < 1 ? $" × {ShareRange.Percent(problem.Utilization)}" : "");
        if (count > 1 || problem.Utilization < 1)
        {
            offer += $" = {Hours(problem.SecondsOf(machine, count)!.Value, MidpointRounding.ToZero)}";
        }

        return $"{Name(machine)} has a load of {atLeast}{Load(machine)}, but {machines} {offer}";
    }

    /// <summary>Each work centre could get the machines that it lacks, but the money or the room may not do for all.</summary>
    private string? Purchases()
    {
        int[] lacking = [.. Centers.Select(i => MachinesFor(problem, i, least[i]) - Owned(i))];
        int[] growing = [.. Centers.Where(i => lacking[i] > 0)];
        if (growing.Length == 0)
        {
            return null;
        }

        string needs = List(growing.Select(i => $"{Number(lacking[i])} more of {Name(i)} for its {Load(i)}"), most: 6);
        decimal cost = growing.Sum(i => lacking[i] * problem.Instance.CenterOf(i).Price!.Value);
        if (problem.PurchaseLimit is { } budget && cost > budget)
        {
            return $"the shop needs {needs}; they cost {Number(cost)}, but the budget is {Number(budget)}";
        }

        int all = problem.Instance.OwnedMachines + lacking.Sum();
        return (long)CellCounts.Useful(problem).Max * problem.MachinesPerCell.Max is { } room && all > room
            ? $"the shop needs {needs}; that makes {Number(all)} machines, but the cells hold {Number(room)}"
            : null;
    }
}
