using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.Compact;

/// <summary>
/// Rows that cut off no layout, but lift the bound on exceptions. Two machines that serve a part without an exception are
/// neighbours, and a machine has only so many places for neighbours in its cell.
/// </summary>
internal sealed class NeighbourBound(Problem problem, PartGroups groups)
{
    /// <summary>Larger cells have places for most neighbours, and the rows then only slow a solver down.</summary>
    private const double LargestShareOfMachines = 0.25;

    private readonly int cellSize = problem.MachinesPerCell.MaxOf(problem.MachineCount);

    public double Terms => Plans().Select(plan => (double)groups.Plans[plan].Plan.Machines.Length)
        .Sum(length => length * ((2.5 * length) + CellCounts.Useful(problem).Max + 1));

    /// <param name="model">Takes the rows.</param>
    /// <param name="exceptionsOf">The columns that count the exceptions of a plan at a machine.</param>
    public void Add(LinearModelBuilder model, Func<int, int, IEnumerable<int>> exceptionsOf)
    {
        var (names, plans) = (problem.Instance.Machines, groups.Plans);
        var ones = Plans().SelectMany(plan => plans[plan].Plan.Machines.Select(machine => (Plan: plan, Machine: machine)))
            .ToList();
        var labels = Labels.Of(ones, one => $"{names[one.Machine]}, {plans.Labels[one.Plan]}");
        var missed = model.Counts("missed", groups.Largest, labels);
        var missedOf = ones.Zip(missed.Indexes).ToDictionary();
        model.BeginRows("misses", null, labels);
        foreach (var one in ones)
        {
            model.Terms(exceptionsOf(one.Plan, one.Machine));
            model.Term(missedOf[one], -1);
            model.EqualTo(0);
        }

        var shared = Plans()
            .SelectMany(plan => MachinePairs.Among(plans[plan].Plan.Machines).Select(pair => (Plan: plan, Pair: pair)))
            .ToList();
        var pairs = shared.Select(use => use.Pair).Distinct().ToList();
        var near = model.Counts("near", 1, MachinePairs.Describe(problem, pairs));
        var nearOf = pairs.Zip(near.Indexes).ToDictionary();
        model.BeginRows(
            "joins",
            null,
            Labels.Of(shared, use => $"{plans.Labels[use.Plan]}, {names[use.Pair.Earlier]}, {names[use.Pair.Later]}"));
        foreach (var (plan, pair) in shared)
        {
            model.Term(nearOf[pair], groups.SizeOf(plan));
            model.Terms([missedOf[(plan, pair.Earlier)], missedOf[(plan, pair.Later)]]);
            model.AtLeast(groups.SizeOf(plan));
        }

        model.AddNeighbourRows(problem, pairs, near, _ => model.AtMost(cellSize - 1));
    }

    /// <summary>
    /// The plans that are their part's only one. Long ones are left out, since their pairs would outgrow the model.
    /// </summary>
    private IEnumerable<int> Plans()
    {
        int longest = 4 * CellCounts.Useful(problem).Max;
        return Enumerable.Range(0, cellSize <= LargestShareOfMachines * problem.MachineCount ? groups.Plans.Count : 0)
            .Where(plan => !groups.HasChoice(plan)
                && groups.Plans[plan].Plan.Machines.Length is > 1 and var length && length <= longest);
    }
}
