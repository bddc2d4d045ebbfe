using CellFormation.Models;
using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>
/// The paper's generalized p-median model, (1) to (7): x(h, i) puts machine h in the cell whose median is machine i. The
/// parts are placed afterwards.
/// </summary>
internal class GpFormulation : Formulation
{
    public override string Name => "gp";

    public override Features Supports => Features.AlternativePlans | Features.LowerCellSize | Features.MoreCellsThanParts;

    private bool HasLowerSize => Supports.HasFlag(Features.LowerCellSize);

    public override long EstimateTerms(Problem problem) =>
        ((HasLowerSize ? 3L : 2L) * problem.MachineCount * problem.MachineCount) + problem.MachineCount;

    protected override FormulatedModel Formulate(Problem problem)
    {
        var machines = problem.Instance.Machines;
        var model = new LinearModelBuilder(EstimateTerms(problem));
        var x = model.Binaries("x", machines, machines);
        AddSimilarities(problem, model, x);

        model.BeginRows("machine", null, machines);
        for (int h = 0; h < machines.Length; h++)
        {
            model.TermsAlong(x, h);
            model.EqualTo(1);
        }

        if (HasLowerSize)
        {
            AddSizeRows("min_machines", problem.MachinesPerCell.Min, model.AtLeast);
        }

        AddSizeRows("max_machines", problem.MachinesPerCell.MaxOf(machines.Length), model.AtMost);

        model.BeginRows("cells", problem.SpanOf(Setting.Cells));
        for (int i = 0; i < machines.Length; i++)
        {
            model.Term(x[i, i]);
        }

        model.EqualTo(problem.Cells.Min);
        return new(model.Build(maximize: true), values => PlaceParts(problem, x.AllChosen(values)))
        {
            DecodeMedians = values => new MachineMedians(x.AllChosen(values)),
        };

        void AddSizeRows(string prefix, int size, Action<double> endRow)
        {
            model.BeginRows(prefix, problem.SpanOf(Setting.MachinesPerCell), machines);
            for (int i = 0; i < machines.Length; i++)
            {
                for (int h = 0; h < machines.Length; h++)
                {
                    model.Term(x[h, i], h == i ? 1 - size : 1);
                }

                endRow(0);
            }
        }
    }

    /// <summary>Equation (1): a part counts once for two machines if any one plan of it uses both.</summary>
    private static void AddSimilarities(Problem problem, LinearModelBuilder model, ColumnBlock x)
    {
        var plans = new PlanList(problem);
        var lastPart = new int[problem.MachineCount];
        for (int h = 0; h < problem.MachineCount; h++)
        {
            Array.Fill(lastPart, -1);
            foreach (var open in plans.OfMachine(h).Select(plan => plans[plan]))
            {
                foreach (int i in open.Plan.Machines)
                {
                    model.AddCost(x[h, i], i != h && lastPart[i] != open.Part ? 1 : 0);
                    lastPart[i] = open.Part;
                }
            }
        }
    }

    private static Layout PlaceParts(Problem problem, ImmutableArray<int> medianOf) =>
        PartPlacement.Best(problem, new Layout(medianOf, [], []).Renumbered().MachineCells, problem.Cells.Min);
}
