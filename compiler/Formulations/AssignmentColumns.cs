using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>
/// What the paper's direct models share: binaries x (machine, cell) and y (plan, cell), and rows (9) to (12). With one
/// plan per part, y is the paper's (part, cell).
/// </summary>
internal sealed class AssignmentColumns
{
    private readonly Problem problem;

    public AssignmentColumns(Problem problem, LinearModelBuilder model)
    {
        this.problem = problem;
        Plans = new(problem);
        Cells = Labels.Numbers(1, problem.Cells.Min);
        X = model.Binaries("x", problem.Instance.Machines, Cells);
        Y = model.Binaries("y", Plans.Labels, Cells);

        model.BeginRows("machine", null, problem.Instance.Machines);
        for (int i = 0; i < problem.MachineCount; i++)
        {
            model.TermsAlong(X, i);
            model.EqualTo(1);
        }

        AddSizeRows(model, "machines_in", X, Setting.MachinesPerCell, problem.MachinesPerCell, problem.MachineCount);

        model.BeginRows("part", null, [.. problem.Instance.Parts.Select(part => part.Name)]);
        for (int j = 0; j < problem.PartCount; j++)
        {
            foreach (int plan in Plans.OfPart(j))
            {
                model.TermsAlong(Y, plan);
            }

            model.EqualTo(1);
        }

        AddSizeRows(model, "parts_in", Y, Setting.PartsPerCell, problem.PartsPerCell, problem.PartCount);
    }

    public PlanList Plans { get; }

    public IReadOnlyList<string> Cells { get; }

    public ColumnBlock X { get; }

    public ColumnBlock Y { get; }

    public static double Terms(Problem problem, PlanList plans) => 2.0 * (problem.MachineCount + plans.Count) * problem.Cells.Min;

    public Layout Decode(double[] values)
    {
        int[] chosen =
        [
            .. Enumerable.Range(0, problem.PartCount).Select(j => Plans.OfPart(j).First(plan => Y.Chosen(values, plan) >= 0)),
        ];
        return new(
            X.AllChosen(values),
            [.. chosen.Select(plan => Y.Chosen(values, plan))],
            [.. chosen.Select(plan => Plans[plan].Index)]);
    }

    private void AddSizeRows(
        LinearModelBuilder model, string prefix, ColumnBlock block, Setting setting, CountRange size, int total)
    {
        model.BeginRows(prefix, problem.SpanOf(setting), Cells);
        for (int k = 0; k < Cells.Count; k++)
        {
            model.TermsDown(block, k);
            model.Between(size.Min, size.MaxOf(total));
        }
    }
}
