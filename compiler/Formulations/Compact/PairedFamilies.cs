using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.Compact;

/// <summary>
/// Places the parts among <see cref="MachinePairs"/>: t (machine, plan) counts the plan's parts that are in the machine's
/// cell. Voids and exceptions are plain sums of t, which gives a far better bound than numbered cells do.
/// </summary>
internal sealed class PairedFamilies
{
    private readonly Problem problem;
    private readonly PartGroups groups;
    private readonly MachinePairs pairs;
    private readonly LinearModelBuilder model;
    private readonly ColumnBlock follows;
    private readonly ColumnBlock t;

    private PairedFamilies(Problem problem, PartGroups groups, MachinePairs pairs, LinearModelBuilder model)
    {
        (this.problem, this.groups, this.pairs, this.model) = (problem, groups, pairs, model);
        follows = groups.AddPlanCounts(model);
        t = model.Counts("t", groups.Largest, problem.Instance.Machines, Plans.Labels);
    }

    private PlanList Plans => groups.Plans;

    private IEnumerable<int> Machines => Enumerable.Range(0, problem.MachineCount);

    private int MostParts => problem.PartsPerCell.MaxOf(problem.PartCount);

    public static double Terms(Problem problem, PlanList plans)
    {
        double machines = problem.MachineCount;
        double sharing = Enumerable.Range(0, plans.Count).Sum(plan => 2 * Math.Pow(plans[plan].Plan.Machines.Length, 2));
        return (plans.Count * ((3 * machines * machines) + (8 * machines) + 5)) + sharing + machines
            + (2.0 * CellCounts.Useful(problem).Max);
    }

    public static Tally Add(Problem problem, PartGroups groups, MachinePairs pairs, LinearModelBuilder model)
    {
        var families = new PairedFamilies(problem, groups, pairs, model);
        families.AddSameFamily();
        families.AddOneCellEach();
        families.AddSizes();
        families.AddTightening();
        return families.Count();
    }

    /// <summary>Two machines of one cell have the same parts beside them.</summary>
    private void AddSameFamily()
    {
        var ordered = Machines.SelectMany(i => Machines.Where(h => h != i).Select(h => (i, h))).ToList();
        model.BeginRows("same_family", null, MachinePairs.Describe(problem, ordered), Plans.Labels);
        foreach (var (i, h) in ordered)
        {
            for (int plan = 0; plan < Plans.Count; plan++)
            {
                model.Term(t[i, plan]);
                model.Term(t[h, plan], -1);
                model.Term(pairs[i, h], groups.SizeOf(plan));
                model.AtMost(groups.SizeOf(plan));
            }
        }
    }

    /// <summary>
    /// y is t at the first machine of each cell and 0 at the others, so it counts each part once. The parts that it leaves
    /// over, o, are in the spare cells.
    /// </summary>
    private void AddOneCellEach()
    {
        var y = model.Counts("y", groups.Largest, problem.Instance.Machines, Plans.Labels);
        var leftOver = model.Counts("o", groups.Largest, pairs.Spare.Count > 0 ? Plans.Labels : []);
        AddForMachineAndPlan("counted_at_most", (i, plan) =>
        {
            model.Term(y[i, plan]);
            model.Term(t[i, plan], -1);
            model.AtMost(0);
        });
        AddForMachineAndPlan("counted_at_first", (i, plan) =>
        {
            model.Term(t[i, plan]);
            model.Term(y[i, plan], -1);
            model.Term(pairs.First[i], groups.SizeOf(plan));
            model.AtMost(groups.SizeOf(plan));
        });
        model.BeginRows("counted_only_at_first", null, problem.Instance.Machines);
        foreach (int i in Machines)
        {
            model.TermsAlong(y, i);
            model.Term(pairs.First[i], -MostParts);
            model.AtMost(0);
        }

        model.BeginRows("placed", null, Plans.Labels);
        for (int plan = 0; plan < Plans.Count; plan++)
        {
            model.TermsDown(y, plan);
            model.Terms(leftOver.Count > 0 ? [leftOver[plan]] : []);
            model.Term(follows[plan], -1);
            model.EqualTo(0);
        }

        foreach (var (prefix, bound, endRow) in leftOver.Count == 0 ? [] : PartLimits("spare_parts", int.MaxValue))
        {
            model.BeginRows(prefix, problem.SpanOf(Setting.PartsPerCell));
            model.Terms(leftOver.Indexes);
            model.Terms(pairs.Spare.Indexes, -bound);
            endRow(0);
        }
    }

    private void AddSizes()
    {
        foreach (var (prefix, bound, endRow) in PartLimits("parts", problem.PartCount))
        {
            model.BeginRows(prefix, problem.SpanOf(Setting.PartsPerCell), problem.Instance.Machines);
            foreach (int i in Machines)
            {
                model.TermsAlong(t, i);
                endRow(bound);
            }
        }
    }

    /// <summary>
    /// Rows that whole binaries already imply. They keep the relaxation from giving a part all its machines for free.
    /// </summary>
    private void AddTightening()
    {
        AddForMachineAndPlan("within_plan", (i, plan) =>
        {
            model.Term(t[i, plan]);
            model.Term(follows[plan], -1);
            model.AtMost(0);
        });

        var names = problem.Instance.Machines;
        var rows = Enumerable.Range(0, Plans.Count).SelectMany(
            plan => MachinePairs.Among(Plans[plan].Plan.Machines).Select(pair => (Plan: plan, pair.Earlier, pair.Later)))
                .ToList();
        model.BeginRows(
            "joins", null, Labels.Of(rows, row => $"{Plans.Labels[row.Plan]}, {names[row.Earlier]}, {names[row.Later]}"));
        foreach (var (plan, i, h) in rows)
        {
            model.Terms([t[i, plan], t[h, plan]]);
            model.Term(follows[plan], -1);
            model.Term(pairs[i, h], -groups.SizeOf(plan));
            model.AtMost(0);
        }
    }

    private Tally Count()
    {
        var tally = new Tally(new(), new(), new());
        for (int plan = 0; plan < Plans.Count; plan++)
        {
            var (used, weight) = (Plans[plan].Plan.Machines, groups.WeightOf(plan));
            tally.Ones.Add(follows[plan], weight * used.Length);
            tally.Exceptions.Add(follows[plan], weight * used.Length);
            foreach (int i in Machines)
            {
                var (sum, sign) = used.Contains(i) ? (tally.Exceptions, -1) : (tally.Voids, 1);
                sum.Add(t[i, plan], sign * weight);
            }
        }

        return tally;
    }

    private IEnumerable<LimitRow> PartLimits(string noun, int highest) =>
        model.Limits(noun, problem.PartsPerCell.Min, MostParts, 0, highest);

    private void AddForMachineAndPlan(string prefix, Action<int, int> addRow)
    {
        model.BeginRows(prefix, null, problem.Instance.Machines, Plans.Labels);
        foreach (int i in Machines)
        {
            for (int plan = 0; plan < Plans.Count; plan++)
            {
                addRow(i, plan);
            }
        }
    }
}
