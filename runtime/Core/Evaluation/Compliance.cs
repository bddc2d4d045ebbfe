using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Evaluation;

/// <summary>Checks a layout against every limit and rule. It is plain on purpose, and shares no code with the engine.</summary>
internal static class Compliance
{
    /// <param name="problem">The limits and rules.</param>
    /// <param name="layout">A layout with an entry for every machine and part.</param>
    /// <param name="cellName">Names a cell in the messages; by default it is its number.</param>
    public static IReadOnlyList<Violation> Check(Problem problem, Layout layout, Func<int, string>? cellName = null) =>
    [
        .. Sizes(problem, layout, cellName ?? (cell => $"{cell + 1}")),
        .. FirstPlans(problem, layout),
        .. Rules(problem, layout),
    ];

    private static Violation Broken(Problem problem, Setting setting, string message) =>
        new(message, problem.SpanOf(setting) ?? problem.Span) { Statement = setting.Spelling() };

    private static IEnumerable<Violation> Sizes(Problem problem, Layout layout, Func<int, string> cellName)
    {
        Violation Breaks(Setting setting, CountRange limit, string fact) =>
            Broken(problem, setting, $"{fact}, but '{setting.Spelling()}' is {limit}");

        int[] machines = Evaluator.Tally(layout.MachineCells, layout.CellCount);
        int[] parts = Evaluator.Tally(layout.PartCells, machines.Length);
        var cells = Enumerable.Range(0, machines.Length).Where(cell => machines[cell] + parts[cell] > 0).ToList();

        // Where a cell may have neither machines nor parts, such cells make up any shortfall.
        bool mayBeEmpty = problem.MachinesPerCell.Min == 0 && problem.PartsPerCell.Min == 0;
        if (!problem.Cells.Contains(mayBeEmpty ? Math.Max(cells.Count, problem.Cells.Min) : cells.Count))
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
            .Select(part => Broken(problem, Setting.Plans, $"part {Quote(part.Name)} does not use its first plan"));

    private static IEnumerable<Violation> Rules(Problem problem, Layout layout)
    {
        string Names(IEnumerable<int> machines) => List(machines.Select(machine => Quote(problem.Instance.Machines[machine])));
        IEnumerable<IEnumerable<int>> ByCell(IEnumerable<int> machines) => machines.GroupBy(i => layout.MachineCells[i]);

        foreach (var rule in problem.Rules)
        {
            switch (rule)
            {
                case TogetherRule together when ByCell(together.Machines).Count() > 1:
                    yield return new($"{Names(together.Machines)} are not in one cell", rule.Span) { Statement = "together" };
                    break;
                case ApartRule apart:
                    foreach (var sharing in ByCell(apart.Machines).Where(cell => cell.Count() > 1))
                    {
                        yield return new($"{Names(sharing)} share a cell", rule.Span) { Statement = "apart" };
                    }

                    break;
                case PlanRule plan when (layout.PartPlans[plan.Part] == plan.Plan) != plan.Required:
                    var part = problem.Instance.Parts[plan.Part];
                    string fact = $"part {Quote(part.Name)} uses plan {Quote(part.Plans[layout.PartPlans[plan.Part]].Name)}";
                    yield return new(fact, rule.Span) { Statement = plan.Required ? "require plan" : "forbid plan" };
                    break;
            }
        }
    }
}
