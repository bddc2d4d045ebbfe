using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.Compact;

/// <summary>
/// Groups the machines by binaries x (machine, cell). Each cell past the lowest count has a binary that opens it.
/// </summary>
internal sealed class NumberedCells : IMachineGrouping
{
    /// <summary>
    /// The rows that order the cells grow with the square of this, and the first few machines do nearly all the good.
    /// </summary>
    private const int OrderedMachines = 50;

    private readonly Problem problem;
    private readonly LinearModelBuilder model;
    private readonly int certain;
    private readonly ColumnBlock open;
    private readonly int[] busiestFirst;

    public NumberedCells(Problem problem, PlanList plans, LinearModelBuilder model)
    {
        (this.problem, this.model) = (problem, model);
        var (fewest, most) = CellCounts.Useful(problem);
        certain = problem.MachinesPerCell.Min == 0 && problem.PartsPerCell.Min == 0 ? most : fewest;
        Cells = Labels.Numbers(1, most);
        X = model.Binaries("x", problem.Instance.Machines, Cells);
        open = model.Binaries("open", Labels.Numbers(certain + 1, most - certain));

        model.BeginRows("machine", null, problem.Instance.Machines);
        for (int i = 0; i < problem.MachineCount; i++)
        {
            model.TermsAlong(X, i);
            model.EqualTo(1);
        }

        AddSizeRows("machines", Setting.MachinesPerCell, problem.MachineCount, X);
        AddRules();
        busiestFirst = [.. Enumerable.Range(0, problem.MachineCount).OrderByDescending(i => plans.OfMachine(i).Count)];
        OrderCells();
        model.AddDescendingRows("opens_in_turn", open);
    }

    public IReadOnlyList<string> Cells { get; }

    public ColumnBlock X { get; }

    public static double Terms(Problem problem)
    {
        double cells = CellCounts.Useful(problem).Max, ordered = Math.Min(OrderedMachines, problem.MachineCount);
        double ruled = problem.Rules.OfType<TogetherRule>().Sum(rule => 2.0 * rule.Machines.Length)
            + problem.Rules.OfType<ApartRule>().Sum(rule => (double)rule.Machines.Length);
        return (cells * ((3.0 * problem.MachineCount) + ruled + 6)) + (ordered * Math.Min(ordered, cells) * (ordered + cells));
    }

    public (ImmutableArray<int> MachineCells, int CellCount) Decode(double[] values) =>
        (X.AllChosen(values), certain + open.CountSet(values));

    public void Encode(ImmutableArray<int> machineCells, double[] values)
    {
        int[] inOrder = [.. busiestFirst.Select(i => machineCells[i]).Distinct()];
        foreach (int i in busiestFirst)
        {
            X.Choose(values, i, Array.IndexOf(inOrder, machineCells[i]));
        }
    }

    /// <summary>
    /// Keeps each cell's total of a block (anything, cell) within a size limit, or at 0 if the cell is not open.
    /// </summary>
    public void AddSizeRows(string noun, Setting limit, int total, ColumnBlock members)
    {
        var size = problem.LimitOf(limit);
        if (size.Min > 0)
        {
            Add($"min_{noun}", size.Min, model.AtLeast);
        }

        Add($"max_{noun}", size.MaxOf(total), model.AtMost);

        void Add(string prefix, int bound, Action<double> endRow)
        {
            model.BeginRows(prefix, problem.SpanOf(limit), Cells);
            for (int k = 0; k < Cells.Count; k++)
            {
                model.TermsDown(members, k);
                if (k >= certain)
                {
                    model.Term(open[k - certain], -bound);
                }

                endRow(k < certain ? bound : 0);
            }
        }
    }

    private void AddRules()
    {
        foreach (var (index, rule) in problem.Rules.Index())
        {
            if (rule is TogetherRule { Machines: [var first, _, ..] } together)
            {
                var others = together.Machines[1..];
                model.BeginRows($"together{index + 1}", rule.Span, Labels.Of(others, i => problem.Instance.Machines[i]), Cells);
                foreach (int other in others)
                {
                    for (int k = 0; k < Cells.Count; k++)
                    {
                        model.Term(X[other, k]);
                        model.Term(X[first, k], -1);
                        model.EqualTo(0);
                    }
                }
            }
            else if (rule is ApartRule { Machines.Length: > 1 } apart)
            {
                model.BeginRows($"apart{index + 1}", rule.Span, Cells);
                for (int k = 0; k < Cells.Count; k++)
                {
                    model.Terms(apart.Machines.Select(i => X[i, k]));
                    model.AtMost(1);
                }
            }
        }
    }

    /// <summary>
    /// Numbers the cells by their busiest machine, so that a solver meets each layout once and not once per numbering: a
    /// machine stands in cell k or a later one only if a busier machine stands in cell k − 1.
    /// </summary>
    private void OrderCells()
    {
        var rows = Enumerable.Range(0, Math.Min(OrderedMachines, busiestFirst.Length))
            .SelectMany(rank => Enumerable.Range(1, Math.Min(rank + 1, Cells.Count - 1)).Select(cell => (Rank: rank, Cell: cell)))
            .Where(row => row.Cell > 1 || row.Rank == 0).ToList();
        model.BeginRows(
            "order", null, Labels.Of(rows, row => $"{problem.Instance.Machines[busiestFirst[row.Rank]]}, {row.Cell + 1}"));
        foreach (var (rank, cell) in rows)
        {
            model.Terms(Enumerable.Range(cell, Cells.Count - cell).Select(later => X[busiestFirst[rank], later]));
            model.Terms(busiestFirst.Take(rank).Skip(cell - 1).Select(busier => X[busier, cell - 1]), -1);
            model.AtMost(0);
        }
    }
}
