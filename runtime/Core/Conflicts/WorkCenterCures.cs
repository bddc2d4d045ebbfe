using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Conflicts;

/// <summary>
/// Finds the smallest change to a work centre that gives a layout: more machines, more hours, or no pin. Every change that it
/// names has passed the test.
/// </summary>
internal sealed class WorkCenterCures(Problem problem, LayoutTest hasLayout)
{
    /// <summary>More machines can also break a size limit, so their counts are tried one by one, and only this many.</summary>
    private const int MostCounts = 10;

    /// <param name="conflict">A change to a work centre outside it would leave it standing.</param>
    public IEnumerable<string> For(List<Requirement> conflict)
    {
        var overloaded = conflict.Select(member => member.HoursOf).OfType<int>();
        var pinned = conflict.Select(member => member.Rule).OfType<PinRule>().SelectMany(pin => pin.Machines).Distinct();
        return overloaded.SelectMany(machine => new[] { MoreMachines(machine), MoreHours(machine) })
            .Concat(pinned.Select(Unpinned))
            .OfType<string>();
    }

    private string Name(int machine) => Quote(problem.Instance.Machines[machine]);

    private string? MoreMachines(int machine)
    {
        var (center, (least, most)) = (problem.Instance.CenterOf(machine), problem.LoadRange());
        int needed = HoursCause.MachinesFor(problem, machine, least[machine]) - problem.MostToBuy(machine);
        int room = Limits.Machines - problem.Instance.OwnedMachines + center.Count;
        int first = Math.Max(center.Count + 1, needed);
        int last = Math.Min(room, HoursCause.MachinesFor(problem, machine, most[machine]));
        for (int count = first; count <= last && count < first + MostCounts; count++)
        {
            if (hasLayout(With(machine, center with { Count = count })) == true)
            {
                return $"'count {count}' for {Name(machine)}";
            }
        }

        return null;
    }

    private string? MoreHours(int machine)
    {
        var center = problem.Instance.CenterOf(machine);
        decimal enough = problem.LoadRange().Most[machine] / (center.Count * WorkCenter.SecondsPerHour * problem.Utilization);
        decimal step = center.Hours < 100 ? 0.1m : 1;
        decimal? lowest = hasLayout.Lowest(
            center.Hours!.Value, Math.Min(enough, Limits.Hours), step, hours => With(machine, center with { Hours = hours }));
        return lowest is null ? null : $"'hours {CureSearch.Spell(lowest.Value)}' for {Name(machine)}";
    }

    private string? Unpinned(int machine)
    {
        var rules = problem.Rules
            .Select(rule => rule is PinRule pin ? pin with { Machines = pin.Machines.Remove(machine) } : rule)
            .Where(rule => rule is not PinRule { Machines: [] });
        return hasLayout(problem with { Rules = [.. rules] }) == true ? $"{Name(machine)} not pinned" : null;
    }

    private Problem With(int machine, WorkCenter center)
    {
        var instance = problem.Instance with { WorkCenters = problem.Instance.WorkCenters.SetItem(machine, center) };
        if (problem.Baseline is not { } today)
        {
            return problem with { Instance = instance };
        }

        // A baseline places every owned machine, so any further ones join the first.
        int added = center.Count - problem.Instance.CenterOf(machine).Count;
        var further = Enumerable.Repeat(new PlacedMachine(machine, today.MachineCells[machine]), added);
        today = today with { FurtherMachines = today.FurtherMachines.AddRange(further) };
        return problem with { Instance = instance, Baseline = today };
    }
}
