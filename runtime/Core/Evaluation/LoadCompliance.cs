using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Evaluation;

/// <summary>Checks a layout's counts, places and loads. It is plain on purpose, and shares no code with the engine.</summary>
internal sealed class LoadCompliance(Problem problem, Layout layout, Func<int, string> cellName)
{
    private readonly Floor floor = layout.Floor;
    private readonly List<RoutedPart> parts = [.. RoutedPart.AllOf(problem, layout)];

    public IEnumerable<Violation> Check() => [.. Counts(), .. parts.SelectMany(Places), .. Hours(), .. WorkShares()];

    private static string HoursOf(decimal seconds) => $"{Number(Math.Round(seconds / WorkCenter.SecondsPerHour, 4))} h";

    private string Name(int machine) => Quote(problem.Instance.Machines[machine]);

    private Violation OfCenter(int machine, string message) =>
        new(message, problem.Instance.CenterOf(machine).Span ?? problem.Span) { Statement = "work center" };

    private IEnumerable<Violation> Counts()
    {
        for (int machine = 0; machine < problem.MachineCount; machine++)
        {
            var (center, placed) = (problem.Instance.CenterOf(machine), floor.CellsOf[machine].Length);
            if (placed < center.Count || (placed > center.Count && center.Price is null))
            {
                yield return OfCenter(
                    machine, $"the layout has {Count(placed, "machine")} of {Name(machine)}, but the shop owns {center.Count}");
            }
        }

        if (Evaluator.Purchases(problem.Instance, floor) is var spent && spent > problem.PurchaseLimit)
        {
            yield return Violation.Of(
                problem,
                Setting.Budget,
                $"the purchases cost {Number(spent)}, but 'budget' is {Number(problem.PurchaseLimit.Value)}");
        }
    }

    private IEnumerable<Violation> Places(RoutedPart part)
    {
        for (int i = 0; i < part.Places.Length; i++)
        {
            var (machine, place) = (part.Plan.Operations[i], part.Places[i]);
            if (place != Layout.Split && floor.CountIn(place, machine) == 0)
            {
                yield return OfCenter(
                    machine, $"part {Quote(part.Part.Name)} is to use {Name(machine)} in cell {cellName(place)}, which has none");
            }

            int before = part.Plan.IsOrdered ? i - 1 : part.Plan.Operations.IndexOf(machine);
            if (before >= 0 && part.Plan.Operations[before] == machine && part.Places[before] != place)
            {
                yield return OfCenter(
                    machine, $"one operation of part {Quote(part.Part.Name)} on {Name(machine)} has two places");
            }
        }
    }

    private IEnumerable<Violation> Hours()
    {
        var loads = parts
            .SelectMany(part => part.Places.Select((place, i) => (Machine: part.Plan.Operations[i], place, Load: part.LoadOf(i))))
            .ToLookup(operation => operation.Machine);
        for (int machine = 0; machine < problem.MachineCount; machine++)
        {
            if (problem.Instance.CenterOf(machine).Hours is not { } hours)
            {
                continue;
            }

            decimal each = hours * WorkCenter.SecondsPerHour * problem.Utilization, all = each * floor.CellsOf[machine].Length;
            if (loads[machine].Sum(operation => operation.Load) is var total && total > all)
            {
                yield return OfCenter(machine, $"{Name(machine)} has a load of {HoursOf(total)}, but only {HoursOf(all)} in all");
                continue;
            }

            foreach (int cell in floor.CellsOf[machine].Distinct())
            {
                decimal there = each * floor.CountIn(cell, machine);
                if (loads[machine].Where(operation => operation.place == cell).Sum(operation => operation.Load) is var load
                    && load > there)
                {
                    yield return OfCenter(
                        machine,
                        $"{Name(machine)} has a load of {HoursOf(load)} in cell {cellName(cell)}, but only {HoursOf(there)}");
                }
            }
        }
    }

    private IEnumerable<Violation> WorkShares()
    {
        var (limit, work) = (problem.WorkPerCell, parts.ToLookup(part => part.Cell, part => part.Load));
        long total = parts.Sum(part => part.Load);
        foreach (int cell in floor.CellsOf.SelectMany(cells => cells).Union(layout.PartCells).Order())
        {
            if (work[cell].Sum() is var load && (load < limit.Min * total || load > limit.Max * total))
            {
                string share = ShareRange.Percent(Math.Round((decimal)load / total, 4));
                yield return Violation.Of(
                    problem,
                    Setting.WorkPerCell,
                    $"cell {cellName(cell)} has {share} of the work, but 'work per cell' is {limit}");
            }
        }
    }
}
