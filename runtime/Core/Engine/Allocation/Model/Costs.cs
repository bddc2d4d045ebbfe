using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>What each thing in a layout costs, in whole units, under the numbering of <see cref="Routings"/>.</summary>
internal sealed class Costs
{
    private readonly Routings routings;

    private Costs(AllocationModel model)
    {
        routings = model.Routings;
        (Exception, Move) = (new long[routings.StepCount], new long[routings.PartCount]);
        (Plan, Purchase) = (new long[routings.PlanCount], new long[model.Centers]);
    }

    /// <summary>By step. A visit's cost is shared out among its steps, and is due in full if any of them is away.</summary>
    public long[] Exception { get; }

    /// <summary>By part.</summary>
    public long[] Move { get; }

    public long[] Plan { get; }

    /// <summary>By work centre.</summary>
    public long[] Purchase { get; }

    public long Void { get; private init; }

    public long Relocation { get; private init; }

    public bool CountsExceptions { get; private init; }

    /// <summary>Whether it matters where steps are placed, and so how many hours a cell has.</summary>
    public bool CountsPlaces => CountsExceptions || (routings.IsSequenced && !IsZero);

    /// <summary>Whether it matters which cell a part belongs to.</summary>
    public bool CountsCells => CountsExceptions || Void > 0;

    public bool IsZero { get; private init; }

    /// <summary>For the question of whether any layout exists.</summary>
    public static Costs Zero(AllocationModel model) => new(model) { IsZero = true };

    public static Costs OfSum(AllocationModel model, IntegerCosts sum)
    {
        var routings = model.Routings;
        var costs = new Costs(model)
        {
            Void = sum.Void,
            Relocation = sum.Relocation,
            CountsExceptions = sum.ExceptionSecond > 0 || sum.Exception.Any(cost => cost > 0),
        };
        sum.Move.CopyTo(costs.Move, 0);
        sum.Purchase.CopyTo(costs.Purchase, 0);
        for (int p = 0; p < routings.PlanCount; p++)
        {
            costs.Plan[p] = sum.Plan[routings.PartOfPlan[p]][routings.IndexInPart[p]];
        }

        var stepsOfVisit = new int[routings.StepCount];
        Array.ForEach(routings.Visit, visit => stepsOfVisit[visit]++);
        for (int s = 0; s < routings.StepCount; s++)
        {
            var (share, rest) = Math.DivRem(sum.Exception[routings.PartOfStep(s)], stepsOfVisit[routings.Visit[s]]);
            costs.Exception[s] = share + (routings.Visit[s] == s ? rest : 0) + (sum.ExceptionSecond * routings.Load[s]);
        }

        return costs;
    }

    /// <summary>
    /// Dinkelbach's costs. Efficacy is above a / b exactly if a·(ones + voids) − b·(ones − exceptions) is below 0, and that is
    /// b·exceptions + a·voids + (a − b)·ones.
    /// </summary>
    public static Costs OfEfficacyAbove(AllocationModel model, long a, long b)
    {
        var costs = new Costs(model) { Void = a, CountsExceptions = true };
        Array.Fill(costs.Exception, b);
        for (int p = 0; p < costs.Plan.Length; p++)
        {
            costs.Plan[p] = (a - b) * model.Routings.Visits[p];
        }

        return costs;
    }

    /// <summary>About what a part pays if a step cannot be done where its other steps are.</summary>
    public double OfLosing(int step) => (double)Exception[step] + Move[routings.PartOfStep(step)];

    /// <summary>A plan with its exceptions and moves, for a part in this cell with its steps in these places.</summary>
    public long OfPart(int plan, int cell, int[] places)
    {
        var (first, end) = (routings.FirstStep[plan], routings.FirstStep[plan + 1]);
        long cost = Plan[plan];
        if (!routings.IsSequenced)
        {
            for (int s = first; s < end; s++)
            {
                cost += places[s] == cell ? 0 : Exception[s];
            }

            return cost;
        }

        long move = Move[routings.PartOfPlan[plan]];
        for (int s = first + 1; s < end; s++)
        {
            cost += places[s] != places[s - 1] || places[s] == Layout.Split ? move : 0;
        }

        for (int s = first; CountsExceptions && s < end; s++)
        {
            cost += routings.IsAway(routings.Visit[s], cell, places) ? Exception[s] : 0;
        }

        return cost;
    }
}
