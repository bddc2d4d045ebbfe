using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>Turns what the search and the tree find into incumbents, in whole numbers and from scratch.</summary>
internal sealed class Scoring(AllocationModel model)
{
    private readonly IntegerCosts? sum = model.Problem.Objective.IsEfficacy ? null : IntegerCosts.Of(model.Problem);
    private Costs? costsOfSum;

    public bool IsEfficacy => sum is null;

    /// <summary>The smallest denominator that an efficacy can have.</summary>
    public long FewestOnes => Math.Max(1, Enumerable.Range(0, model.Routings.PartCount)
        .Sum(part => (long)model.Routings.PlansOf(part).Min(plan => model.Routings.Visits[plan])));

    /// <summary>The costs under which a layout beats the incumbent exactly if its total is below the cutoff.</summary>
    public (Costs Costs, long Cutoff) ToBeat(Incumbent? incumbent)
    {
        if (sum is not null)
        {
            return (costsOfSum ??= Costs.OfSum(model, sum), incumbent?.Cost.Numerator ?? long.MaxValue);
        }

        // One half weighs voids like exceptions, which leads to a good first layout.
        var (inside, total) = incumbent is null ? (1, 2) : (-incumbent.Cost.Numerator, incumbent.Cost.Denominator);
        return (Costs.OfEfficacyAbove(model, inside, total), 0);
    }

    public double ValueOf(Incumbent incumbent) =>
        sum is null ? (double)-incumbent.Cost.Numerator / incumbent.Cost.Denominator : ValueOf(incumbent.Cost.Numerator);

    /// <summary>For a sum.</summary>
    public double ValueOf(long total) => (double)sum!.ValueOf(total);

    /// <summary>The bound on the objective, if no layout totals less than this under the costs that beat the incumbent.</summary>
    public double BoundFrom(Incumbent incumbent, long least)
    {
        if (sum is not null)
        {
            return ValueOf(Math.Clamp(least, 0, incumbent.Cost.Numerator));
        }

        // Efficacy = a/b − total / (b·(ones + voids)), and there are at least so many ones.
        double above = -(double)Math.Min(0, least) / incumbent.Cost.Denominator / FewestOnes;
        return above == 0 ? ValueOf(incumbent) : Math.Min(1, Math.BitIncrement(ValueOf(incumbent) + (above * (1 + 1e-12))));
    }

    /// <summary>For a sum: the least total of a layout whose value is at least this, which may be rounded.</summary>
    public long LeastTotalFor(double value) => (long)Math.Ceiling(value / (double)sum!.Unit * (1 - 1e-14));

    /// <summary>Null if the parts break a limit. The floor must keep its own limits and rules in some frame.</summary>
    public Incumbent? Score(Candidate layout)
    {
        var floor = FloorState.InNearestFrame(model, layout.Counts, layout.Cells);
        var costs = IsEfficacy ? Costs.OfEfficacyAbove(model, 0, 1) : ToBeat(null).Costs;
        var families = new FamilyState(model, costs, floor, layout);
        if (!families.MeetsLimits() || !families.Places.AsSpan().SequenceEqual(layout.Places))
        {
            return null;
        }

        // Under the costs for a / b = 0, the total is exceptions − ones.
        long total = families.Cost + floor.CostUnder(costs);
        var cost = IsEfficacy ? (total, Math.Max(1, families.Ones + families.Voids)) : (total, 1);
        return new(layout, cost, new(floor.Spent, floor.Relocations, families.Voids));
    }
}
