using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Settles what the objective leaves open, as an engineer would: a part goes where it has the fewest exceptions and then the
/// fewest voids, and no operation is split that fits whole somewhere. The floor stays, and the value never gets worse.
/// </summary>
internal sealed class Tidying
{
    private readonly AllocationModel model;
    private readonly Routings routings;
    private readonly FloorState floor;
    private readonly FamilyState families;
    private readonly PlaceFinder finder;
    private long workLeft = Tuning.MostTidyingWork;

    private Tidying(AllocationModel model, Costs costs, Candidate layout)
    {
        (this.model, routings) = (model, model.Routings);
        floor = FloorState.InNearestFrame(model, layout.Counts, layout.Cells);
        families = new(model, costs, floor, layout);
        finder = new(model, costs, floor, families);
    }

    /// <summary>For a layout from another solver. One that breaks a limit comes back as it is.</summary>
    public static Layout Of(Problem problem, Layout layout)
    {
        var model = new AllocationModel(problem);
        var scoring = new Scoring(model);
        var candidate = Candidate.Of(model, layout);
        bool isWhole = candidate.PlanOf.Select(plan => model.Routings.IndexInPart[plan]).SequenceEqual(layout.PartPlans);
        return isWhole && scoring.Score(candidate) is { } scored ? Of(model, scoring, scored).Layout : layout;
    }

    /// <summary>The layout, and a value that it reaches or beats.</summary>
    public static (Layout Layout, double Value) Of(AllocationModel model, Scoring scoring, Incumbent best)
    {
        var tidying = new Tidying(model, scoring.ToBeat(best).Costs, best.Layout);
        for (int pass = 0; pass < Tuning.TidyingPasses && tidying.RegroupParts(); pass++)
        {
        }

        // For efficacy, equal costs mean an equal value only while the denominator stays above 0.
        var tidied = scoring.Score(tidying.families.Snapshot()) is { } scored && !best.CostsLessThan(scored) ? scored : best;
        return (WholeOperations.Place(model.Problem, tidied.Layout.ToLayout(model)), scoring.ValueOf(tidied));
    }

    private bool RegroupParts()
    {
        bool hasChanged = false;
        for (int part = 0; part < routings.PartCount && workLeft > 0; part++)
        {
            for (int plan = routings.FirstPlan[part]; plan < routings.FirstPlan[part + 1]; plan++)
            {
                for (int cell = 0; cell < floor.Cells; cell++)
                {
                    hasChanged |= IsPromising(part, plan, cell) && TryMove(part, plan, cell);
                }
            }
        }

        return hasChanged;
    }

    /// <summary>A quick test that spares most of the trials: the cell must lack no more of the plan's machines.</summary>
    private bool IsPromising(int part, int plan, int cell)
    {
        workLeft -= routings.Visits[plan];
        int lacking = routings.Visits[plan] - (floor.CentersIn[cell] - finder.VoidsIn(plan, cell));
        long hope = Untidiness(lacking, finder.VoidsIn(plan, cell));
        return hope < Untidiness(part) && finder.Quote(plan, cell) <= finder.CostNow(part);
    }

    /// <summary>If the limits on the parts are in the way, a part of that cell may take this one's place.</summary>
    private bool TryMove(int part, int plan, int cell)
    {
        var (from, cost, before) = (families.CellOf[part], families.Cost, Untidiness(part));
        finder.Assign(plan, cell);
        bool isBetter = families.Cost <= cost && Untidiness(part) < before;
        if (Settle(isBetter && families.MeetsLimits()) || !isBetter)
        {
            return isBetter;
        }

        for (int i = 1; i < Math.Min(routings.PartCount, Tuning.TidyingPartners * floor.Cells) && workLeft > 0; i++)
        {
            workLeft--;
            int other = (part + i) % routings.PartCount;
            if (families.CellOf[other] != cell || finder.Quote(families.PlanOf[other], from) > finder.CostNow(other))
            {
                continue;
            }

            workLeft -= 4 * Tuning.AssignWork * routings.Visits[plan];
            long both = before + Untidiness(other);
            finder.Assign(plan, cell);
            finder.Assign(families.PlanOf[other], from);
            if (Settle(families.Cost <= cost && Untidiness(part) + Untidiness(other) < both && families.MeetsLimits()))
            {
                return true;
            }
        }

        return false;
    }

    private bool Settle(bool isKept)
    {
        (isKept ? families.Commit : (Action)families.Rollback)();
        return isKept;
    }

    private long Untidiness(int exceptions, int voids) => (exceptions * (model.Centers + 1L)) + voids;

    private long Untidiness(int part)
    {
        int plan = families.PlanOf[part], cell = families.CellOf[part], exceptions = 0;
        for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
        {
            exceptions += routings.Visit[s] == s && routings.IsAway(s, cell, families.Places) ? 1 : 0;
        }

        return Untidiness(exceptions, finder.VoidsIn(plan, cell));
    }
}
