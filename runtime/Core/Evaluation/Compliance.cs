using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Evaluation;

/// <summary>Checks a layout against every limit and rule. It is plain on purpose, and shares no code with the engine.</summary>
internal static class Compliance
{
    /// <param name="problem">The limits and rules.</param>
    /// <param name="layout">A layout with an entry for every machine and part.</param>
    /// <param name="cellName">Names a cell in the messages; by default it is its number.</param>
    public static IReadOnlyList<Violation> Check(Problem problem, Layout layout, Func<int, string>? cellName = null)
    {
        cellName ??= cell => $"{cell + 1}";
        var floor = layout.Floor;
        bool isPlain = problem.Instance.WorkCenters.IsEmpty && problem.WorkPerCell == ShareRange.Any
            && layout.FurtherMachines.IsEmpty && layout.Places.IsEmpty;
        return
        [
            .. Sizes(problem, layout, cellName),
            .. FirstPlans(problem, layout),
            .. problem.Rules.SelectMany(rule => Faults(rule, problem, layout, floor)),
            .. isPlain ? [] : new LoadCompliance(problem, layout, cellName).Check(),
            .. Relocations(problem, floor),
        ];
    }

    private static IEnumerable<Violation> Sizes(Problem problem, Layout layout, Func<int, string> cellName)
    {
        Violation Breaks(Setting setting, CountRange limit, string fact) =>
            Violation.Of(problem, setting, $"{fact}, but '{setting.Spelling()}' is {limit}");

        int[] machines = layout.Floor.Sizes(layout.CellCount).Machines;
        int[] parts = Evaluator.Tally(layout.PartCells, machines.Length);
        var cells = Enumerable.Range(0, machines.Length).Where(cell => machines[cell] + parts[cell] > 0).ToList();

        // Where a cell may have neither machines nor parts, such cells make up any shortfall.
        if (!problem.Cells.Contains(problem.CellsMayBeEmpty ? Math.Max(cells.Count, problem.Cells.Min) : cells.Count))
        {
            yield return Breaks(Setting.Cells, problem.Cells, $"the layout has {Count(cells.Count, "cell")}");
        }

        foreach (int cell in cells)
        {
            if (machines[cell] is var machineCount && !problem.MachinesPerCell.Contains(machineCount))
            {
                string fact = $"cell {cellName(cell)} has {Count(machineCount, "machine")}";
                yield return Breaks(Setting.MachinesPerCell, problem.MachinesPerCell, fact);
            }

            if (parts[cell] is var partCount && !problem.PartsPerCell.Contains(partCount))
            {
                string fact = $"cell {cellName(cell)} has {Count(partCount, "part")}";
                yield return Breaks(Setting.PartsPerCell, problem.PartsPerCell, fact);
            }
        }
    }

    private static IEnumerable<Violation> FirstPlans(Problem problem, Layout layout) =>
        problem.Instance.Parts.Where((_, j) => problem.FirstPlansOnly && layout.PartPlans[j] != 0)
            .Select(part => Violation.Of(problem, Setting.Plans, $"part {Quote(part.Name)} does not use its first plan"));

    private static IEnumerable<Violation> Relocations(Problem problem, Floor floor)
    {
        if (problem.RelocationLimit is { } limit && CellMatching.WithBaseline(problem, floor).Relocations is var moved
            && moved > limit)
        {
            yield return Violation.Of(
                problem, Setting.RelocationLimit, $"{Count(moved, "machine")} must move, but 'relocation limit' is {limit}");
        }
    }

    private static IEnumerable<Violation> Faults(Rule rule, Problem problem, Layout layout, Floor floor)
    {
        string Names(IEnumerable<int> machines) => List(machines.Select(machine => Quote(problem.Instance.Machines[machine])));
        Violation Broken(string statement, string fact) => new(fact, rule.Span) { Statement = statement };
        IEnumerable<IEnumerable<int>> ByCell(IEnumerable<int> machines) =>
            from machine in machines from cell in floor.CellsOf[machine].Distinct() group machine by cell;

        switch (rule)
        {
            case TogetherRule { Machines: var machines }:
                string subject = machines.Length > 1 ? Names(machines) : $"the machines of {Names(machines)}";
                return ByCell(machines).Count() > 1 ? [Broken("together", $"{subject} are not in one cell")] : [];
            case ApartRule apart:
                return ByCell(apart.Machines).Where(cell => cell.Count() > 1)
                    .Select(sharing => Broken("apart", $"{Names(sharing)} share a cell"));
            case PlanRule plan:
                var (part, used) = (problem.Instance.Parts[plan.Part], layout.PartPlans[plan.Part]);
                string fact = $"part {Quote(part.Name)} uses plan {Quote(part.Plans[used].Name)}";
                return (used == plan.Plan) == plan.Required ? [] : [Broken(plan.Required ? "require plan" : "forbid plan", fact)];
            case PinRule:
                // The pins hold together or not at all, so the last of them speaks for all.
                bool isLast = ReferenceEquals(rule, problem.Rules.Last(other => other is PinRule));
                return !isLast || CellMatching.WithBaseline(problem, floor).KeepsPins
                    ? []
                    : [Broken("pin", $"the pinned {Names(problem.Pinned)} do not all stay in their cells")];
            case DistanceRule distance:
                int apartBy = CellMatching.Between(distance.From, floor).Relocations;
                return apartBy >= distance.Relocations
                    ? []
                    : [Broken("alternatives", $"it is only {Count(apartBy, "relocation")} from an earlier layout")];
            default:
                throw rule.Unknown();
        }
    }
}
