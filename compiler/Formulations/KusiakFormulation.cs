using CellFormation.Models;
using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>
/// Kusiak's p-median model over process plans: x(r, s) puts plan r in the family whose median is plan s. The machines are
/// placed afterwards.
/// </summary>
internal sealed class KusiakFormulation : Formulation
{
    public override string Name => "kusiak";

    public override Features Supports => Features.AlternativePlans | Features.LowerCellSize | Features.MoreCellsThanMachines;

    public override long EstimateTerms(Problem problem)
    {
        long plans = new PlanList(problem).Count;
        return 3 * plans * plans;
    }

    protected override FormulatedModel Formulate(Problem problem)
    {
        var plans = new PlanList(problem);
        var model = new LinearModelBuilder(EstimateTerms(problem));
        var x = model.Binaries("x", plans.Labels, plans.Labels);
        AddSimilarities(problem, plans, model, x);

        model.BeginRows("part", null, Labels.Of(problem.Instance.Parts, part => part.Name));
        for (int j = 0; j < problem.PartCount; j++)
        {
            foreach (int plan in plans.OfPart(j))
            {
                model.TermsAlong(x, plan);
            }

            model.EqualTo(1);
        }

        model.BeginRows("cells", problem.SpanOf(Setting.Cells));
        for (int s = 0; s < plans.Count; s++)
        {
            model.Term(x[s, s]);
        }

        model.EqualTo(problem.Cells.Min);

        // On the diagonal the published row is x ≤ x. It is written as x ≤ 1, because file readers refuse an empty row.
        model.BeginRows("joins", null, plans.Labels, plans.Labels);
        for (int r = 0; r < plans.Count; r++)
        {
            for (int s = 0; s < plans.Count; s++)
            {
                model.Term(x[r, s]);
                model.Term(x[s, s], r == s ? 0 : -1);
                model.AtMost(r == s ? 1 : 0);
            }
        }

        PlanMedians MediansOf(double[] values) => new(
        [
            .. x.AllChosen(values).Index().Where(joined => joined.Item >= 0)
                .Select(joined => (plans[joined.Index], plans[joined.Item])),
        ]);

        return new(model.Build(maximize: true), values => PlaceMachines(problem, MediansOf(values)))
        {
            DecodeMedians = MediansOf,
        };
    }

    /// <summary>Two plans agree on every machine that both use or that neither uses.</summary>
    private static void AddSimilarities(Problem problem, PlanList plans, LinearModelBuilder model, ColumnBlock x)
    {
        var isUsed = new bool[problem.MachineCount];
        for (int r = 0; r < plans.Count; r++)
        {
            var machines = plans[r].Plan.Machines;
            Array.Clear(isUsed);
            foreach (int machine in machines)
            {
                isUsed[machine] = true;
            }

            for (int s = 0; s < plans.Count; s++)
            {
                int agreements = problem.MachineCount - machines.Length;
                foreach (int machine in plans[s].Plan.Machines)
                {
                    agreements += isUsed[machine] ? 1 : -1;
                }

                model.AddCost(x[r, s], r == s ? 0 : agreements);
            }
        }
    }

    /// <summary>Each machine goes to the family that uses it most, within <c>machines per cell</c>.</summary>
    private static Layout PlaceMachines(Problem problem, PlanMedians medians)
    {
        var families = new Layout([], [.. medians.Pairs.Select(pair => pair.Median.Part)], []).Renumbered().PartCells;
        var uses = new GainTable(problem.Cells.Min, problem.MachineCount);
        foreach (var (member, _) in medians.Pairs)
        {
            foreach (int machine in member.Plan.Machines)
            {
                uses.Rows[families[member.Part]][machine]++;
            }
        }

        var size = problem.MachinesPerCell;
        var transport = new Transport(
            uses, [.. Enumerable.Range(0, problem.MachineCount)], size.Min, size.MaxOf(problem.MachineCount));
        transport.Solve();

        // The model has no family sizes. Where its families break them, the parts are placed anew around the machines.
        return families.CountBy(family => family).All(family => problem.PartsPerCell.Contains(family.Value))
            ? new([.. transport.CellOf], families, [.. medians.Pairs.Select(pair => pair.Member.Index)])
            : PartPlacement.Best(problem, [.. transport.CellOf], problem.Cells.Min);
    }
}
