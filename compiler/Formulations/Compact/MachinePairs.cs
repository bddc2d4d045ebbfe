using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.Compact;

/// <summary>
/// Groups the machines by binaries s (machine, machine) that say whether two share a cell. The cells have no numbers, so
/// there is no symmetry: a cell is known by its first machine, and the spare cells have none.
/// </summary>
internal sealed class MachinePairs : IMachineGrouping
{
    private readonly Problem problem;
    private readonly LinearModelBuilder model;
    private readonly ColumnBlock shares;
    private readonly List<(int Earlier, int Later)> pairs;

    public MachinePairs(Problem problem, LinearModelBuilder model)
    {
        (this.problem, this.model) = (problem, model);
        var (fewest, most) = CellCounts.Useful(problem);
        pairs = Among([.. Machines]);
        shares = model.Binaries("s", Describe(problem, pairs));
        First = model.Binaries("first", problem.Instance.Machines);
        Spare = model.Binaries("spare", Labels.Numbers(1, problem.MachinesPerCell.Min == 0 ? most - 1 : 0));

        AddTransitivity();
        AddFirstMachines();
        model.AddDescendingRows("spares_in_turn", Spare);
        foreach (var (prefix, bound, endRow) in model.Limits("cells", fewest, most, 1, problem.MachineCount + Spare.Count))
        {
            model.BeginRows(prefix, problem.SpanOf(Setting.Cells));
            model.Terms([.. First.Indexes, .. Spare.Indexes]);
            endRow(bound);
        }

        var size = problem.MachinesPerCell;
        int count = problem.MachineCount;
        foreach (var (prefix, bound, endRow) in model.Limits("machines", size.Min, size.MaxOf(count), 1, count))
        {
            model.BeginRows(prefix, problem.SpanOf(Setting.MachinesPerCell), problem.Instance.Machines);
            foreach (int i in Machines)
            {
                model.Terms(Machines.Where(h => h != i).Select(h => this[i, h]));
                endRow(bound - 1);
            }
        }

        AddRules();
    }

    /// <summary>For each machine, whether no earlier one shares its cell.</summary>
    public ColumnBlock First { get; }

    /// <summary>As many of these are set as there are cells without machines.</summary>
    public ColumnBlock Spare { get; }

    private IEnumerable<int> Machines => Enumerable.Range(0, problem.MachineCount);

    /// <summary>The column of two different machines, in either order.</summary>
    public int this[int first, int second] => first < second ? shares[(second * (second - 1) / 2) + first] : this[second, first];

    public static double Terms(Problem problem)
    {
        double machines = problem.MachineCount;
        double ruled = problem.Rules.OfType<TogetherRule>().Sum(rule => Math.Pow(rule.Machines.Length, 2))
            + problem.Rules.OfType<ApartRule>().Sum(rule => Math.Pow(rule.Machines.Length, 2));
        return (1.5 * machines * machines * machines) + (3 * machines) + (4.0 * CellCounts.Useful(problem).Max) + ruled;
    }

    public void Encode(ImmutableArray<int> machineCells, double[] values)
    {
        foreach (var (earlier, later) in pairs)
        {
            values[this[earlier, later]] = machineCells[earlier] == machineCells[later] ? 1 : 0;
        }
    }

    /// <summary>Every two of the machines, once.</summary>
    public static List<(int Earlier, int Later)> Among(ImmutableArray<int> machines) =>
        [.. machines.SelectMany((later, index) => machines.Take(index).Select(earlier => (earlier, later)))];

    public static Labels Describe(Problem problem, List<(int, int)> machines) =>
        Labels.Of(machines, pair => $"{problem.Instance.Machines[pair.Item1]}, {problem.Instance.Machines[pair.Item2]}");

    public (ImmutableArray<int> MachineCells, int CellCount) Decode(double[] values)
    {
        ImmutableArray<int> firsts = [.. Machines.Select(i => Machines.First(h => h == i || values[this[h, i]] > 0.5))];
        return (new Layout(firsts, [], []).Renumbered().MachineCells, First.CountSet(values) + Spare.CountSet(values));
    }

    private void AddTransitivity()
    {
        var names = problem.Instance.Machines;
        var triples = pairs.SelectMany(pair => Machines.Where(via => via != pair.Earlier && via != pair.Later)
            .Select(via => (pair.Earlier, Via: via, pair.Later))).ToList();
        model.BeginRows("transitive", null, Labels.Of(triples, t => $"{names[t.Earlier]}, {names[t.Via]}, {names[t.Later]}"));
        foreach (var (earlier, via, later) in triples)
        {
            model.Terms([this[earlier, via], this[via, later]]);
            model.Term(this[earlier, later], -1);
            model.AtMost(1);
        }
    }

    private void AddFirstMachines()
    {
        model.BeginRows("leads", null, problem.Instance.Machines);
        foreach (int i in Machines)
        {
            model.Terms([First[i], .. Machines.Take(i).Select(earlier => this[earlier, i])]);
            model.AtLeast(1);
        }

        model.BeginRows("follows", null, Describe(problem, pairs));
        foreach (var (earlier, later) in pairs)
        {
            model.Terms([First[later], this[earlier, later]]);
            model.AtMost(1);
        }
    }

    private void AddRules()
    {
        foreach (var (index, rule) in problem.Rules.Index())
        {
            var (prefix, machines, value) = rule switch
            {
                TogetherRule together => ("together", together.Machines, 1),
                ApartRule apart => ("apart", apart.Machines, 0),
                _ => ("", [], 0),
            };
            var ruled = Among(machines);
            model.BeginRows($"{prefix}{index + 1}", rule.Span, Describe(problem, ruled));
            foreach (var (earlier, later) in ruled)
            {
                model.Term(this[earlier, later]);
                model.EqualTo(value);
            }
        }
    }
}
