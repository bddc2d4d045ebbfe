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
    public string? ByCounting()
    {
        if (Overloaded.FirstOrDefault(-1) is >= 0 and var overloaded)
        {
            return Overload(overloaded);
        }

        var more = Centers.Select(i => (Machine: i, Count: MachinesFor(problem, i, least[i]) - Owned(i))).Where(need => need.Count > 0).ToList();
        decimal cost = more.Sum(need => need.Count * problem.Instance.CenterOf(need.Machine).Price!.Value);
        int bought = more.Sum(need => need.Count);
        long? room = (long)CellCounts.Useful(problem).Max * problem.MachinesPerCell.Max;
        string Needs() => "the loads need " + List(more.Select(need =>
            $"{Number(need.Count)} more of {Name(need.Machine)} for its {Hours(least[need.Machine], up: true)}"), most: 6);
        return cost > problem.PurchaseLimit ? $"{Needs()}; they cost {Number(cost)}, but the budget is {Number(problem.PurchaseLimit.Value)}"
            : bought > 0 && problem.Instance.OwnedMachines + bought > room
                ? $"{Needs()}; that makes {Number(problem.Instance.OwnedMachines + bought)} machines, but the cells hold {Number(room.Value)}"
            : null;
    }

    /// <summary>A load is rounded up and a capacity down, so that the two never look equal.</summary>
    private static string Hours(long seconds, bool up) => Number(Math.Round(
        (decimal)seconds / WorkCenter.SecondsPerHour, 2, up ? MidpointRounding.ToPositiveInfinity : MidpointRounding.ToZero)) + " h";

    private int Owned(int machine) => problem.Instance.CenterOf(machine).Count;

    private string Name(int machine) => Quote(problem.Instance.Machines[machine]);

    private string Overload(int machine)
    {
        var (center, bought) = (problem.Instance.CenterOf(machine), problem.MostToBuy(machine));
        int count = center.Count + bought;
        string load = $"{Name(machine)} has a load of {(least[machine] < most[machine] ? "at least " : "")}{Hours(least[machine], up: true)}";
        string machines = bought > 0 ? $"with the {Number(bought)} that the budget adds, its {Number(count)} machines offer"
            : count > 1 ? $"its {Number(count)} machines offer"
            : "its machine offers";
        string product = (count > 1 ? $"{Number(count)} × " : "") + $"{Number(center.Hours!.Value)} h"
            + (problem.Utilization < 1 ? $" × {ShareRange.Percent(problem.Utilization)}" : "");
        bool isPlain = count == 1 && problem.Utilization == 1;
        return $"{load}, but {machines} {product}" + (isPlain ? "" : $" = {Hours(problem.SecondsOf(machine, count)!.Value, up: false)}");
    }
}
