using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>Random changes to the parts: another cell or plan, a swap, or one that pushes others off a machine.</summary>
internal sealed class PartMoves(
    AllocationModel model, FloorState floor, FamilyState families, Penalties penalties, PartPlacer placer, SplitMix64 random)
{
    private readonly Routings routings = model.Routings;

    /// <summary>Puts each part where it costs least, one after the other.</summary>
    public void ImproveAll(CancellationToken stop)
    {
        for (int part = 0; part < routings.PartCount && !stop.IsCancellationRequested; part++)
        {
            placer.Improve(part, placer.BusiestOtherCell(part), random.Below(floor.Cells));
            families.Commit();
        }
    }

    /// <summary>Changes a random part, unless that plainly costs more than the allowance. False if nothing changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Propose(double allowance)
    {
        int part = random.Below(routings.PartCount), from = families.CellOf[part];
        int plans = routings.FirstPlan[part + 1] - routings.FirstPlan[part];
        int plan = plans > 1 && random.Below(2) == 0 ? routings.FirstPlan[part] + random.Below(plans) : families.PlanOf[part];
        int to = LikelyCell(plan);
        double kind = random.Fraction();
        placer.Work += 4 + placer.StepsOf(plan);
        if (kind < Tuning.EjectionShare)
        {
            return Eject(plan, to, from);
        }

        bool isSwap = kind < Tuning.EjectionShare + Tuning.PartSwapShare && to != from;
        double change = placer.Finder.Quote(plan, to) - placer.Finder.CostNow(part);
        bool isKnown = plan == families.PlanOf[part];
        bool isIdle = to == from && change >= 0 && !routings.IsSequenced;
        if (isKnown && (isIdle || change + (isSwap ? 0 : penalties.OfMoving(part, to)) > allowance))
        {
            return false;
        }

        placer.Assign(plan, to);
        if (isSwap && AnyPartIn(to) is >= 0 and var other && other != part)
        {
            placer.Assign(families.PlanOf[other], from);
        }

        return true;
    }

    /// <summary>A cell in which some step of the plan could be done, or now and then any cell.</summary>
    public int LikelyCell(int plan)
    {
        if (placer.StepsOf(plan) == 0 || random.Fraction() < Tuning.BlindShare)
        {
            return random.Below(floor.Cells);
        }

        var cells = floor.CellsWith[routings.Center[routings.FirstStep[plan] + random.Below(placer.StepsOf(plan))]];
        return cells[random.Below(cells.Count)];
    }

    /// <summary>Pushes other parts' steps out of a cell until this plan's fit, and lets those parts find new places.</summary>
    private bool Eject(int plan, int to, int from)
    {
        placer.Evicted.Clear();
        int part = routings.PartOfPlan[plan];
        for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
        {
            int center = routings.Center[s];
            bool isThere = families.PlanOf[part] == plan && families.Places[s] == to;
            if (model.IsTight(center) && !isThere && routings.Load[s] <= model.Seconds(center, floor.CountIn(center, to)))
            {
                MakeRoom(center, to, routings.Load[s], keeping: part);
            }
        }

        if (placer.Evicted.Count == 0)
        {
            return false;
        }

        placer.Assign(plan, to);
        foreach (int other in placer.Evicted)
        {
            placer.Improve(other, from, placer.BusiestOtherCell(other));
        }

        return true;
    }

    /// <summary>Splits random steps of other parts at a work centre in a cell, until so many seconds are free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeRoom(int center, int cell, long seconds, int keeping)
    {
        int[] steps = routings.StepsOn[center];
        int at = (center * floor.Cells) + cell, next = random.Below(steps.Length);
        for (int i = 0; i < steps.Length && families.Room[at] < seconds; i++, placer.Work++)
        {
            next = next + 1 == steps.Length ? 0 : next + 1;
            if (placer.IsPlacedIn(steps[next], cell) && routings.PartOfStep(steps[next]) != keeping)
            {
                placer.Evict(steps[next]);
            }
        }
    }

    private int AnyPartIn(int cell)
    {
        for (int tries = 0; tries < Tuning.TriesPerCell * floor.Cells; tries++)
        {
            if (random.Below(routings.PartCount) is var part && families.CellOf[part] == cell)
            {
                return part;
            }
        }

        return -1;
    }
}
