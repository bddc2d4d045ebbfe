using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>The paper's QL, (14) to (16): z(i, k) counts machine i's exceptions if it stands in cell k.</summary>
internal sealed class QlFormulation : Formulation
{
    public override string Name => "ql";

    public override Features Supports => Features.DirectModel;

    public override long EstimateTerms(Problem problem)
    {
        var plans = new PlanList(problem);
        double cells = problem.Cells.Min;
        double perCell = Enumerable.Range(0, problem.MachineCount).Select(i => Users.Of(plans, i))
            .Sum(users => 2 + users.Certain.Count + (users.Possible.Count * (cells - 1)));
        return (long)(AssignmentColumns.Terms(problem, plans) + (perCell * cells));
    }

    protected override FormulatedModel Formulate(Problem problem)
    {
        var model = new LinearModelBuilder(EstimateTerms(problem));
        var columns = new AssignmentColumns(problem, model);
        var z = model.Continuous("z", double.PositiveInfinity, problem.PartCount, problem.Instance.Machines, columns.Cells);

        model.BeginRows("outside", null, problem.Instance.Machines, columns.Cells);
        for (int i = 0; i < problem.MachineCount; i++)
        {
            var users = Users.Of(columns.Plans, i);
            for (int k = 0; k < columns.Cells.Count; k++)
            {
                model.AddCost(z[i, k], 1);
                model.Term(z[i, k]);
                model.Term(columns.X[i, k], -users.Parts);

                // Row (15) sums y over the other cells. For a part that is certain to use the machine, (11) turns that
                // sum into 1 - y(k), which is far sparser.
                foreach (int plan in users.Certain)
                {
                    model.Term(columns.Y[plan, k]);
                }

                foreach (int plan in users.Possible)
                {
                    for (int l = 0; l < columns.Cells.Count; l++)
                    {
                        model.Term(columns.Y[plan, l], l == k ? 0 : -1);
                    }
                }

                model.AtLeast(-users.PossibleParts);
            }
        }

        return new(model.Build(), columns.Decode);
    }

    /// <summary>The plans that use a machine, split by whether every plan of their part does.</summary>
    private sealed record Users(List<int> Certain, List<int> Possible, int Parts, int PossibleParts)
    {
        public static Users Of(PlanList plans, int machine)
        {
            List<int> certain = [], possible = [];
            int parts = 0, possibleParts = 0;
            var users = plans.OfMachine(machine);
            for (int start = 0, end = 0; start < users.Count; start = end, parts++)
            {
                int part = plans[users[start]].Part;
                while (end < users.Count && plans[users[end]].Part == part)
                {
                    end++;
                }

                bool isCertain = end - start == plans.CountOfPart(part);
                possibleParts += isCertain ? 0 : 1;
                for (int index = start; index < end; index++)
                {
                    (isCertain ? certain : possible).Add(users[index]);
                }
            }

            return new(certain, possible, parts, possibleParts);
        }
    }
}
