using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.Compact;

/// <summary>
/// Places the parts in <see cref="NumberedCells"/>: y (plan, cell) counts them. Once x is whole, every measure is linear in
/// y and what is left is a transportation problem, so y need not be integer.
/// </summary>
internal sealed class NumberedFamilies
{
    private readonly Problem problem;
    private readonly PartGroups groups;
    private readonly NumberedCells cells;
    private readonly LinearModelBuilder model;
    private readonly ColumnBlock y;

    private NumberedFamilies(Problem problem, PartGroups groups, NumberedCells cells, LinearModelBuilder model)
    {
        (this.problem, this.groups, this.cells, this.model) = (problem, groups, cells, model);
        y = model.Counts("y", groups.Largest, groups.Plans.Labels, cells.Cells);
        groups.AddPartRows(model, plan => model.TermsAlong(y, plan));
        cells.AddSizeRows("parts", Setting.PartsPerCell, problem.PartCount, y);
    }

    private int CellCount => cells.Cells.Count;

    public static double Terms(Problem problem, PartGroups groups, bool countsVoids)
    {
        double entries = groups.Plans.Count + groups.Plans.OneCount;
        double perCell = (3 * entries) + (countsVoids ? entries + (3.0 * problem.MachineCount) + 1 : 0);
        return (perCell * CellCounts.Useful(problem).Max) + new NeighbourBound(problem, groups).Terms;
    }

    public static Tally Add(Problem problem, PartGroups groups, NumberedCells cells, LinearModelBuilder model, bool countsVoids)
    {
        var families = new NumberedFamilies(problem, groups, cells, model);
        return new(families.Ones(), families.AddExceptions(), countsVoids ? families.AddVoids() : new());
    }

    private LinearSum Ones()
    {
        var ones = new LinearSum();
        for (int plan = 0; plan < groups.Plans.Count; plan++)
        {
            ones.AddRun(y[plan, 0], CellCount, groups.WeightOf(plan) * groups.Plans[plan].Plan.Machines.Length);
        }

        return ones;
    }

    /// <summary>
    /// z (machine, group, cell) counts the group's parts in the cell that need the machine, if it is elsewhere.
    /// </summary>
    private LinearSum AddExceptions()
    {
        var plans = groups.Plans;
        var uses = plans.Ones().GroupBy(one => (Group: plans[one.Plan].Part, one.Machine), one => one.Plan).ToList();
        var labels = Labels.Of(uses, use => $"{problem.Instance.Machines[use.Key.Machine]}, {groups.Names[use.Key.Group]}");
        var z = model.Counts("z", groups.Largest, labels, cells.Cells);
        var exceptions = new LinearSum();
        model.BeginRows("outside", null, labels, cells.Cells);
        foreach (var (index, use) in uses.Index())
        {
            int[] users = [.. use];
            exceptions.AddRun(z[index, 0], CellCount, groups.WeightOf(users[0]));
            for (int k = 0; k < CellCount; k++)
            {
                model.Term(z[index, k]);
                model.Term(cells.X[use.Key.Machine, k], groups.SizeOf(users[0]));
                foreach (int plan in users)
                {
                    model.Term(y[plan, k], -1);
                }

                model.AtLeast(0);
            }
        }

        var indexOf = uses.Index().ToDictionary(use => use.Item.Key, use => use.Index);
        new NeighbourBound(problem, groups).Add(
            model, (plan, machine) => Enumerable.Range(z[indexOf[(plans[plan].Part, machine)], 0], CellCount));
        return exceptions;
    }

    /// <summary>v (machine, cell) counts the cell's parts that do not need the machine, if it stands there.</summary>
    private LinearSum AddVoids()
    {
        int most = problem.PartsPerCell.MaxOf(problem.PartCount);
        var size = model.Counts("n", most, cells.Cells);
        var v = model.Counts("v", most, problem.Instance.Machines, cells.Cells);
        model.BeginRows("family", null, cells.Cells);
        for (int k = 0; k < CellCount; k++)
        {
            model.TermsDown(y, k);
            model.Term(size[k], -1);
            model.EqualTo(0);
        }

        model.BeginRows("unused", null, problem.Instance.Machines, cells.Cells);
        for (int i = 0; i < problem.MachineCount; i++)
        {
            for (int k = 0; k < CellCount; k++)
            {
                model.Term(v[i, k]);
                model.Term(size[k], -1);
                model.Terms(groups.Plans.OfMachine(i).Select(plan => y[plan, k]));
                model.Term(cells.X[i, k], -most);
                model.AtLeast(-most);
            }
        }

        var voids = new LinearSum();
        voids.AddRun(v.Start, v.Count, 1);
        return voids;
    }
}
