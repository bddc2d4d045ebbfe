using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>
/// <c>compact</c> for a problem that is more than a partition of single machines. It has a count for each work centre and cell,
/// a binary for each plan and cell and for each operation and cell, and a knapsack row for each work centre and cell.
/// </summary>
internal sealed class WorkCenterModel
{
    private readonly Problem problem;
    private readonly LinearModelBuilder model = new(0);
    private readonly OpenCells cells;
    private readonly MachineCounts machines;
    private readonly Families families;
    private readonly Placements placements;
    private readonly CrossingRows crossings;
    private readonly CellOrder order;
    private readonly IEnumerable<int> relocations;

    private WorkCenterModel(Problem problem)
    {
        this.problem = problem;
        cells = new(problem, model);
        machines = new(problem, cells, model);
        var rules = new FloorRules(problem, cells, machines, model);
        rules.AddRules();
        relocations = rules.AddRelocations();
        families = new(problem, cells, model);
        WorkShareRows.Add(problem, cells, machines, families, model);
        placements = new(problem, cells, machines, families, model);
        new HourRows(problem, cells, machines, families, placements, model).Add();
        crossings = new(cells, families, placements, model);
        order = new(problem, cells, families, placements, model);
    }

    public static FormulatedModel Formulate(Problem problem) =>
        problem.Objective.IsEfficacy ? new WorkCenterModel(problem).ForEfficacy() : new WorkCenterModel(problem).ForSum();

    private FormulatedModel ForSum()
    {
        var (costs, objective) = (IntegerCosts.Of(problem), problem.Objective);
        void Charge(IEnumerable<int> columns, long cost) => columns.ToList().ForEach(column => model.AddCost(column, cost));

        if (objective.Counts(Measure.Exceptions) || objective.Counts(Measure.ExceptionsByDemand)
            || objective.Counts(Measure.ExceptionsByHours))
        {
            foreach (var (plan, machine, column) in crossings.AddExceptions())
            {
                long ofLoad = costs.ExceptionSecond * families.LoadOn(machine, plan);
                model.AddCost(column, costs.Exception[families.Plans[plan].Part] + ofLoad);
            }
        }

        foreach (var (plan, column) in objective.Counts(Measure.Moves) ? crossings.AddMoves() : [])
        {
            model.AddCost(column, costs.Move[families.Plans[plan].Part]);
        }

        foreach (int plan in families.AllPlans)
        {
            Charge(families.Chosen(plan), costs.Plan[families.Plans[plan].Part][families.Plans[plan].Index]);
        }

        for (int machine = 0; machine < problem.MachineCount; machine++)
        {
            Charge(machines.Bought(machine), costs.Purchase[machine]);
        }

        Charge(objective.Counts(Measure.Voids) ? families.AddVoids(machines).Indexes : [], costs.Void);
        Charge(relocations, costs.Relocation);
        return Finish(model.Build()) with { Unit = costs.Unit, ExactValue = costs.ValueOf };
    }

    private FormulatedModel ForEfficacy()
    {
        LinearSum ones = new(), exceptions = new(), voids = new();
        foreach (int plan in families.AllPlans)
        {
            ones.AddRun(families.Y[plan, 0], cells.Count, families.Plans[plan].Plan.Machines.Length);
        }

        crossings.AddExceptions().ToList().ForEach(exception => exceptions.Add(exception.Column, 1));
        var unused = families.AddVoids(machines);
        voids.AddRun(unused.Start, unused.Count, 1);
        var (plain, inside, total) = (model.Build(), ones + (-1 * exceptions), ones + voids);

        long fewestOnes = Math.Max(1, Enumerable.Range(0, problem.PartCount)
            .Sum(j => (long)families.Plans.OfPart(j).Min(plan => families.Plans[plan].Plan.Machines.Length)));
        model.AddCost(EfficacyRows.Add(model, inside, total, (long)problem.MachineCount * problem.PartCount), fewestOnes);
        return Finish(model.Build(maximize: true)) with
        {
            Unit = 1m / fewestOnes,
            EfficacyAbove = (a, b) => Finish(plain.Maximizing((b * inside) + (-a * total))),
        };
    }

    private FormulatedModel Finish(LinearModel built) =>
        new(built, Decode) { HasLoads = true, Encode = layout => Encode(layout, built.ColumnCount) };

    private Layout Decode(double[] values)
    {
        int[] plans = families.Decode(values);
        var layout = Layout.On(
            machines.Decode(values),
            [.. plans.Select(plan => families.Y.Chosen(values, plan))],
            [.. plans.Select(plan => families.Plans[plan].Index)]);
        return layout with { Places = [.. plans.Select(plan => placements.Decode(values, plan))] };
    }

    private double[]? Encode(Layout layout, int columns)
    {
        double[] ValuesOf(Layout numbered)
        {
            double[] values = [.. Enumerable.Repeat(double.NaN, columns)];
            machines.Encode(numbered.Floor, values);
            families.Encode(numbered, values);
            placements.Encode(numbered, values);
            return values;
        }

        var inUse = layout.Floor.CellsOf.SelectMany(of => of).Concat(layout.PartCells);
        return layout.CellCount > cells.Count ? null : ValuesOf(layout.WithCells(order.NumbersFor(ValuesOf(layout), inUse)));
    }
}
