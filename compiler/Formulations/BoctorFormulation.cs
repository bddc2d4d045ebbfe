using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>Boctor's linearization of Q0: z(i, j, k) is 1 if part j is in cell k and its machine i is not.</summary>
internal sealed class BoctorFormulation : Formulation
{
    public override string Name => "boctor";

    public override Features Supports => Features.DirectModel;

    public override long EstimateTerms(Problem problem)
    {
        var plans = new PlanList(problem);
        return (long)(AssignmentColumns.Terms(problem, plans) + (3.0 * problem.Cells.Min * plans.OneCount));
    }

    protected override FormulatedModel Formulate(Problem problem)
    {
        var model = new LinearModelBuilder(EstimateTerms(problem));
        var columns = new AssignmentColumns(problem, model);
        var ones = columns.Plans.Ones();
        var labels = Labels.Of(ones, one => $"{problem.Instance.Machines[one.Machine]}, {columns.Plans.Labels[one.Plan]}");
        var z = model.Continuous("z", double.PositiveInfinity, wholeUpTo: 1, labels, columns.Cells);

        model.BeginRows("outside", null, labels, columns.Cells);
        foreach (var (index, (plan, machine)) in ones.Index())
        {
            for (int k = 0; k < columns.Cells.Count; k++)
            {
                model.AddCost(z[index, k], 1);
                model.Term(z[index, k]);
                model.Term(columns.X[machine, k]);
                model.Term(columns.Y[plan, k], -1);
                model.AtLeast(0);
            }
        }

        return new(model.Build(), columns.Decode);
    }
}
