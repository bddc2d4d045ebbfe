using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>The paper's Q0, (8) to (13): a one costs x(i, k) × y(j, l) for every two different cells k and l.</summary>
internal sealed class Q0Formulation : Formulation
{
    public override string Name => "q0";

    public override Features Supports => Features.DirectModel;

    public override long EstimateTerms(Problem problem)
    {
        var plans = new PlanList(problem);
        return (long)(AssignmentColumns.Terms(problem, plans) + ((problem.Cells.Min - 1.0) * problem.Cells.Min * plans.OneCount));
    }

    protected override FormulatedModel Formulate(Problem problem)
    {
        var model = new LinearModelBuilder((long)AssignmentColumns.Terms(problem, new(problem)));
        var columns = new AssignmentColumns(problem, model);
        foreach (var (plan, machine) in columns.Plans.Ones())
        {
            for (int k = 0; k < columns.Cells.Count; k++)
            {
                for (int l = 0; l < columns.Cells.Count; l++)
                {
                    if (l != k)
                    {
                        model.AddCost(columns.X[machine, k], columns.Y[plan, l], 1);
                    }
                }
            }
        }

        return new(model.Build(), columns.Decode);
    }
}
