using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CellFormation.Engine.Allocation;

/// <summary>Lets the parts follow a machine. Without that, almost every move of a machine would look like a loss.</summary>
internal sealed class PartFollowing(
    AllocationModel model, Costs costs, FloorState floor, FamilyState families, Penalties penalties, PartPlacer placer)
{
    private readonly Routings routings = model.Routings;
    private readonly List<int> occupants = [];
    private readonly List<double> regrets = [];
    private readonly int[]?[] usersOf = new int[model.Centers][];

    /// <summary>
    /// After the floor has changed: steps leave the cells that are overloaded, and then each part that uses a moved work
    /// centre takes its best plan and places, in its own cell or in one that has changed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(List<Transfer> transfers)
    {
        placer.Evicted.Clear();
        foreach (var (center, from, _) in transfers)
        {
            if (from != Transfer.Dealer)
            {
                Relieve(center, from);
            }
        }

        foreach (int part in placer.Evicted)
        {
            placer.Improve(part, placer.BusiestOtherCell(part), -1);
        }

        foreach (var (center, _, to) in transfers)
        {
            // Where the machine joins others that have hours to spare, nothing gets cheaper.
            bool isSpare = to != Transfer.Dealer && floor.CountIn(center, to) > 1 && !model.IsTight(center);
            if (to == Transfer.Dealer || (isSpare && model.Rules.GroupOf[center] is null))
            {
                continue;
            }

            foreach (int part in usersOf[center] ??= UsersOf(center))
            {
                placer.Improve(part, to, -1);
            }
        }
    }

    /// <summary>Those with the most to gain for each second come first, since the hours may not do for all.</summary>
    private int[] UsersOf(int center) => [.. routings.StepsOn[center]
        .OrderByDescending(s => model.IsTight(center) ? costs.OfLosing(s) / (routings.Load[s] + 1.0) : 0)
        .Select(routings.PartOfStep).Distinct()];

    /// <summary>Splits the steps that lose least for each second, until a cell can carry the rest.</summary>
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
            placer.Work++;
            if (placer.IsPlacedIn(step, cell))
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
            placer.Evict(occupants[i]);
        }
    }

    /// <summary>What a part would pay more without the machine that is overloaded, where no step counts as fitting.</summary>
    private double RegretOf(int part)
    {
        int plan = families.PlanOf[part], other = costs.CountsCells ? placer.BusiestOtherCell(part) : -1;
        placer.Work += 2 * (1 + placer.StepsOf(plan));
        double staying = placer.Finder.Quote(plan, families.CellOf[part]);
        double leaving = other < 0 ? staying : placer.Finder.Quote(plan, other) + penalties.OfMoving(part, other);
        return Math.Min(staying, leaving) - placer.Finder.CostNow(part);
    }
}
