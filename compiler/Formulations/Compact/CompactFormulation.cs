using CellFormation.Formulations.WorkCenters;
using CellFormation.Models;
using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Formulations.Compact;

/// <summary>
/// Our own model, for every objective, limit and rule. In a partition of single machines, only the machines have binaries. The
/// parts are counted in continuous columns, and decoding places them anew, which is never worse. Every other problem goes to
/// <see cref="WorkCenterModel"/>.
/// </summary>
internal sealed class CompactFormulation : Formulation
{
    /// <summary>
    /// Pairs need about this many rows for 40 machines and 100 parts. Past it, even their relaxation takes too long.
    /// </summary>
    private const double MostPairRows = 250_000;

    /// <summary>With larger costs the unit is too fine to prune anything, and a row that sums them is badly scaled.</summary>
    private const double LargestSummedCost = 1_000;

    /// <summary>
    /// Null chooses between machine pairs and numbered cells by objective and size. Moves always take numbered cells.
    /// </summary>
    public bool? UsesPairs { get; init; }

    public override string Name => "compact";

    public override Features Supports => Features.All;

    public override long EstimateTerms(Problem problem)
    {
        if (!Needs.IsPartition(problem))
        {
            return TermEstimate.Of(problem);
        }

        var groups = new PartGroups(problem);
        double terms = RowTerms(problem, groups);

        // The objective's row has fewer terms than the others together. A ratio adds a term to each row, and repeats some.
        return (long)(problem.Objective.IsEfficacy ? 3 * terms : 1.5 * terms);
    }

    protected override FormulatedModel Formulate(Problem problem)
    {
        if (!Needs.IsPartition(problem))
        {
            return WorkCenterModel.Formulate(problem);
        }

        var groups = new PartGroups(problem);
        if (problem.Objective.IsEfficacy)
        {
            return ForEfficacy(problem, groups);
        }

        var model = new LinearModelBuilder((long)RowTerms(problem, groups));
        var weights = IntegerWeights.Of(problem);
        var (grouping, cost) = problem.Objective.Counts(Measure.Moves) ? AddMoves() : AddWeighted();
        Minimize(model, cost);
        return Finish(problem, model.Build(), grouping) with { Unit = weights.Unit };

        (IMachineGrouping, LinearSum) AddMoves()
        {
            var cells = new NumberedCells(problem, groups.Plans, model);
            return (cells, new MoveCounts(problem, groups).Add(cells, model));
        }

        (IMachineGrouping, LinearSum) AddWeighted()
        {
            var (machines, tally) = AddLayout(problem, groups, model);
            return (machines, (weights.Exception * tally.Exceptions) + (weights.Void * tally.Voids));
        }
    }

    private static bool CountsVoids(Problem problem) =>
        problem.Objective.Counts(Measure.Voids);

    /// <summary>An integer column for the total tells a solver that it may drop a branch that cannot gain a whole unit.</summary>
    private static void Minimize(LinearModelBuilder model, LinearSum cost)
    {
        if (cost.Terms.Any(term => Math.Abs(term.Coefficient) > LargestSummedCost))
        {
            model.AddCosts(cost);
            return;
        }

        int total = model.Integer("total").Start;
        model.AddCost(total, 1);
        model.BeginRows("sum", null);
        model.Term(total);
        foreach (var (column, coefficient) in cost.Terms)
        {
            model.Term(column, -coefficient);
        }

        model.AtLeast(0);
    }

    private static FormulatedModel Finish(Problem problem, LinearModel model, IMachineGrouping grouping)
    {
        Layout Decode(double[] values)
        {
            var (machineCells, cellCount) = grouping.Decode(values);
            return PartPlacement.Best(problem, machineCells, cellCount);
        }

        double[]? Encode(Layout layout)
        {
            double[] values = [.. Enumerable.Repeat(double.NaN, model.ColumnCount)];
            grouping.Encode(layout.MachineCells, values);
            return values;
        }

        return new(model, Decode) { Encode = Encode };
    }

    private bool TakesPairs(Problem problem, PartGroups groups) => UsesPairs
        ?? (CountsVoids(problem)
            && Math.Pow(problem.MachineCount, 2) * (problem.MachineCount + groups.Plans.Count) <= MostPairRows);

    private double RowTerms(Problem problem, PartGroups groups) =>
        problem.Objective.Counts(Measure.Moves) ? NumberedCells.Terms(problem) + new MoveCounts(problem, groups).Terms
        : TakesPairs(problem, groups) ? MachinePairs.Terms(problem) + PairedFamilies.Terms(problem, groups.Plans)
        : NumberedCells.Terms(problem) + NumberedFamilies.Terms(problem, groups, CountsVoids(problem));

    private (IMachineGrouping Grouping, Tally Tally) AddLayout(Problem problem, PartGroups groups, LinearModelBuilder model)
    {
        if (TakesPairs(problem, groups))
        {
            var pairs = new MachinePairs(problem, model);
            return (pairs, PairedFamilies.Add(problem, groups, pairs, model));
        }

        var cells = new NumberedCells(problem, groups.Plans, model);
        return (cells, NumberedFamilies.Add(problem, groups, cells, model, CountsVoids(problem)));
    }

    private FormulatedModel ForEfficacy(Problem problem, PartGroups groups)
    {
        var model = new LinearModelBuilder((long)RowTerms(problem, groups));
        var (grouping, tally) = AddLayout(problem, groups, model);
        var plain = model.Build();
        var (inside, total) = (tally.Ones + (-1 * tally.Exceptions), tally.Ones + tally.Voids);

        // A layout with neither ones nor voids has efficacy 0, and another with a void then exists, so none is lost.
        long fewestOnes = Math.Max(1, problem.Instance.Parts.Zip(
            problem.AllowedPlans(), (part, allowed) => (long)allowed.Min(plan => part.Plans[plan].Machines.Length)).Sum());
        return Finish(problem, RatioModel.Maximize(plain, inside, total, fewestOnes), grouping) with
        {
            Unit = 1m / fewestOnes,
            EfficacyAbove = (a, b) => Finish(problem, plain.Maximizing((b * inside) + (-a * total)), grouping),
        };
    }
}
