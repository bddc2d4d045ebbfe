using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>Changes to the parts: random ones for the annealing, and those by which the parts follow a machine.</summary>
internal sealed class PartMoves(
    AllocationModel model, Costs costs, FloorState floor, FamilyState families, Penalties penalties, SplitMix64 random)
{
    private readonly Routings routings = model.Routings;
    private readonly PlaceFinder finder = new(model, costs, floor, families);
    private readonly List<int> evicted = [];
    private readonly List<int> occupants = [];
    private readonly List<double> regrets = [];
    private readonly int[]?[] usersOf = new int[model.Centers][];
    private readonly int[] hits = new int[floor.Cells];

    /// <summary>A count of the steps looked at so far.</summary>
    public long Work { get; private set; }

    /// <summary>Puts each part where it costs least, one after the other.</summary>
    public void ImproveAll(CancellationToken stop)
    {
        for (int part = 0; part < routings.PartCount && !stop.IsCancellationRequested; part++)
        {
            Improve(part, BusiestOtherCell(part), random.Below(floor.Cells));
            families.Commit();
        }
    }

    /// <summary>Changes a random part, unless that would plainly cost more than the allowance. False if nothing changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Propose(double allowance)
    {
        int part = random.Below(routings.PartCount), from = families.CellOf[part];
        int plans = routings.FirstPlan[part + 1] - routings.FirstPlan[part];
        int plan = plans > 1 && random.Below(2) == 0 ? routings.FirstPlan[part] + random.Below(plans) : families.PlanOf[part];
        int to = LikelyCell(plan);
        double kind = random.Fraction();
        Work += 4 + StepsOf(plan);
        if (kind < Tuning.EjectionShare)
        {
            return Eject(plan, to, from);
        }

        bool isSwap = kind < Tuning.EjectionShare + Tuning.PartSwapShare && to != from;
        double change = finder.Quote(plan, to) - finder.CostNow(part);
        bool isKnown = plan == families.PlanOf[part];
        if (isKnown && (change + (isSwap ? 0 : penalties.OfMoving(part, to)) > allowance || (to == from && change >= 0 && !routings.IsSequenced)))
        {
            return false;
        }

        Assign(plan, to);
        if (isSwap && AnyPartIn(to) is >= 0 and var other && other != part)
        {
            Assign(families.PlanOf[other], from);
        }

        return true;
    }

    /// <summary>
    /// After the floor has changed: steps leave the cells that are overloaded, and then each part that uses a moved work
    /// centre takes its best plan and places, in its own cell or in one that has changed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(List<Transfer> transfers)
    {
        evicted.Clear();
        foreach (var (center, from, _) in transfers)
        {
            if (from != Transfer.Dealer)
            {
                Relieve(center, from);
            }
        }

        foreach (int part in evicted)
        {
            Improve(part, BusiestOtherCell(part), -1);
        }

        foreach (var (center, _, to) in transfers)
        {
            // Where the machine joins others that have hours to spare, nothing gets cheaper.
            if (to == Transfer.Dealer || (floor.CountIn(center, to) > 1 && !model.IsTight(center) && model.Rules.GroupOf[center] is null))
            {
                continue;
            }

            foreach (int part in usersOf[center] ??= UsersOf(center))
            {
                Improve(part, to, -1);
            }
        }
    }

    /// <summary>A cell in which some step of the plan could be done, or now and then any cell.</summary>
    public int LikelyCell(int plan)
    {
        if (StepsOf(plan) == 0 || random.Fraction() < Tuning.BlindShare)
        {
            return random.Below(floor.Cells);
        }

        var cells = floor.CellsWith[routings.Center[routings.FirstStep[plan] + random.Below(StepsOf(plan))]];
        return cells[random.Below(cells.Count)];
    }

    private int StepsOf(int plan) => routings.FirstStep[plan + 1] - routings.FirstStep[plan];

    private void Assign(int plan, int cell)
    {
        Work += Tuning.AssignWork * (1 + StepsOf(plan));
        finder.Assign(plan, cell);
    }

    /// <summary>Gives the part its cheapest plan, in its own cell or in one of two others. A cell of -1 is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Improve(int part, int first, int second)
    {
        int own = families.CellOf[part];
        long now = finder.CostNow(part);
        var (bestPlan, bestCell, bestChange) = (-1, -1, 0.0);
        for (int plan = routings.FirstPlan[part]; plan < routings.FirstPlan[part + 1]; plan++)
        {
            for (int i = 0; i < 3; i++)
            {
                int cell = i == 0 ? own : i == 1 ? first : second;
                if (i > 0 && (cell < 0 || cell == own || !costs.CountsCells))
                {
                    continue;
                }

                Work += 1 + StepsOf(plan);
                double change = finder.Quote(plan, cell) - now;
                if (change < bestChange && (change += penalties.OfMoving(part, cell)) < bestChange)
                {
                    (bestPlan, bestCell, bestChange) = (plan, cell, change);
                }
            }
        }

        if (bestPlan >= 0)
        {
            Assign(bestPlan, bestCell);
        }
    }

    /// <summary>Pushes other parts' steps out of a cell until this plan's fit, and lets those parts find new places.</summary>
    private bool Eject(int plan, int to, int from)
    {
        evicted.Clear();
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

        if (evicted.Count == 0)
        {
            return false;
        }

        Assign(plan, to);
        foreach (int other in evicted)
        {
            Improve(other, from, BusiestOtherCell(other));
        }

        return true;
    }

    /// <summary>Those with the most to gain for each second come first, since the hours may not do for all.</summary>
    private int[] UsersOf(int center) => [.. routings.StepsOn[center]
        .OrderByDescending(s => model.IsTight(center) ? (costs.Exception[s] + costs.Move[routings.PartOfStep(s)]) / (routings.Load[s] + 1.0) : 0)
        .Select(routings.PartOfStep).Distinct()];

    /// <summary>Splits steps until a cell that has lost a machine can carry the rest. Those that lose least for each second go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Relieve(int center, int cell)
    {
        int at = (center * floor.Cells) + cell;
        bool isGone = floor.Counts[at] == 0;
        long room = families.Room[at];
        occupants.Clear();
        regrets.Clear();
        foreach (int step in isGone || room < 0 ? routings.StepsOn[center] : [])
        {
            Work++;
            if (IsPlacedIn(step, cell))
            {
                occupants.Add(step);
                regrets.Add(isGone ? 0 : RegretOf(routings.PartOfStep(step)) / (routings.Load[step] + 1.0));
            }
        }

        if (!isGone)
        {
            CollectionsMarshal.AsSpan(regrets).Sort(CollectionsMarshal.AsSpan(occupants));
        }

        for (int i = 0; i < occupants.Count && (isGone || families.Room[at] < 0); i++)
        {
            Evict(occupants[i]);
        }
    }

    /// <summary>What a part would pay more without the machine that is overloaded, where no step counts as fitting.</summary>
    private double RegretOf(int part)
    {
        int plan = families.PlanOf[part], other = costs.CountsCells ? BusiestOtherCell(part) : -1;
        Work += 2 * (1 + StepsOf(plan));
        double staying = finder.Quote(plan, families.CellOf[part]);
        return Math.Min(staying, other < 0 ? staying : finder.Quote(plan, other) + penalties.OfMoving(part, other)) - finder.CostNow(part);
    }

    private bool IsPlacedIn(int step, int cell) =>
        families.Places[step] == cell && families.PlanOf[routings.PartOfStep(step)] == routings.PlanOfStep[step];

    private void Evict(int step)
    {
        Work += Tuning.AssignWork * (1 + StepsOf(routings.PlanOfStep[step]));
        finder.Place(step, Layout.Split);
        evicted.Add(routings.PartOfStep(step));
    }

    /// <summary>Splits random steps of other parts at a work centre in a cell, until so many seconds are free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeRoom(int center, int cell, long seconds, int keeping)
    {
        int[] steps = routings.StepsOn[center];
        int at = (center * floor.Cells) + cell, next = random.Below(steps.Length);
        for (int i = 0; i < steps.Length && families.Room[at] < seconds; i++, Work++)
        {
            next = next + 1 == steps.Length ? 0 : next + 1;
            if (IsPlacedIn(steps[next], cell) && routings.PartOfStep(steps[next]) != keeping)
            {
                Evict(steps[next]);
            }
        }
    }

    /// <summary>The cell, other than its own, that has the most of the work centres on a part's plan; -1 if none has any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BusiestOtherCell(int part)
    {
        Array.Clear(hits);
        int plan = families.PlanOf[part], own = families.CellOf[part], busiest = -1;
        for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
        {
            foreach (int cell in floor.CellsWith[routings.Center[s]])
            {
                Work++;
                if (cell != own && ++hits[cell] > (busiest < 0 ? 0 : hits[busiest]))
                {
                    busiest = cell;
                }
            }
        }

        return busiest;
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
