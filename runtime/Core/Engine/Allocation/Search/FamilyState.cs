using System.Runtime.CompilerServices;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// The parts on a floor, with their costs and loads kept up to date. Every change since the last <see cref="Commit"/> can be
/// taken back. A step is only ever placed where it fits, so only a change of the floor can overload a cell.
/// </summary>
internal sealed class FamilyState
{
    private readonly AllocationModel model;
    private readonly Routings routings;
    private readonly Costs costs;
    private readonly FloorState floor;
    private readonly int cells;

    // For each change: the old places of the part's steps, then its old cell and plan.
    private readonly Stack<int> journal = new();
    private long costOfParts;

    /// <summary>Takes the parts as the layout has them, but for the steps that do not fit this floor, which are split.</summary>
    public FamilyState(AllocationModel model, Costs costs, FloorState floor, Candidate layout)
    {
        (this.model, routings, this.costs, this.floor, cells) = (model, model.Routings, costs, floor, floor.Cells);
        (PlanOf, CellOf, Places) = (new int[routings.PartCount], new int[routings.PartCount], [.. layout.Places]);
        (CostOf, Work, PartsIn) = (new long[routings.PartCount], new long[cells], new int[cells]);
        (Room, Users, TotalLoad) = (new long[floor.Counts.Length], new int[floor.Counts.Length], new long[model.Centers]);
        for (int at = 0; at < Room.Length; at++)
        {
            Room[at] = model.Seconds(at / cells, floor.Counts[at]);
        }

        for (int j = 0; j < PlanOf.Length; j++)
        {
            Add(layout.PlanOf[j], layout.CellOf[j]);
        }
    }

    public int[] PlanOf { get; }

    public int[] CellOf { get; }

    public int[] Places { get; }

    /// <summary>By part: its plan, exceptions and moves.</summary>
    public long[] CostOf { get; }

    /// <summary>By work centre and cell, the seconds that are left. It is -1 in a cell without the machine.</summary>
    public long[] Room { get; }

    /// <summary>By work centre and cell, the cell's parts whose plans use it.</summary>
    public int[] Users { get; }

    /// <summary>By work centre.</summary>
    public long[] TotalLoad { get; }

    /// <summary>By cell, the load of its parts.</summary>
    public long[] Work { get; }

    public long TotalWork { get; private set; }

    public int[] PartsIn { get; }

    public long Ones { get; private set; }

    public long Voids { get; private set; }

    public long Cost => costOfParts + (costs.Void * Voids);

    public Candidate Snapshot() => new(cells, [.. floor.Counts], [.. PlanOf], [.. CellOf], [.. Places]);

    /// <summary>Gives a part this plan and cell, and each step its wished place if it fits there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assign(int plan, int cell, ReadOnlySpan<int> wishes)
    {
        int part = routings.PartOfPlan[plan], old = PlanOf[part];
        for (int s = routings.FirstStep[old]; s < routings.FirstStep[old + 1]; s++)
        {
            journal.Push(Places[s]);
        }

        journal.Push(CellOf[part]);
        journal.Push(old);
        Tally(part, -1);
        wishes.CopyTo(Places.AsSpan(routings.FirstStep[plan]));
        Add(plan, cell);
    }

    /// <summary>Follows a change by one machine, which the floor has just made. A cell may then be overloaded.</summary>
    public void FollowCount(int center, int cell, int before, int after)
    {
        int at = (center * cells) + cell;
        Room[at] += model.Seconds(center, after) - model.Seconds(center, before);
        Voids += (Math.Sign(after) - Math.Sign(before)) * (PartsIn[cell] - Users[at]);
    }

    public void Commit() => journal.Clear();

    /// <summary>Takes back the changes to the parts. Those to the floor must be taken back as well, before or after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rollback()
    {
        while (journal.TryPop(out int plan))
        {
            int part = routings.PartOfPlan[plan];
            Tally(part, -1);
            (PlanOf[part], CellOf[part]) = (plan, journal.Pop());
            for (int s = routings.FirstStep[plan + 1] - 1; s >= routings.FirstStep[plan]; s--)
            {
                Places[s] = journal.Pop();
            }

            Tally(part, 1);
        }
    }

    /// <summary>Whether the parts keep their limits, in whole numbers.</summary>
    public bool MeetsLimits()
    {
        long least = (long)(model.Problem.WorkPerCell.Min * ShareRange.Scale) * TotalWork;
        long most = (long)(model.Problem.WorkPerCell.Max * ShareRange.Scale) * TotalWork;
        for (int cell = 0; cell < cells; cell++)
        {
            long work = Work[cell] * ShareRange.Scale;
            bool isEmpty = PartsIn[cell] + floor.Sizes[cell] == 0;
            if (PartsIn[cell] < model.PartsPerCell.Min || PartsIn[cell] > model.PartsPerCell.Max
                || (model.BalancesWork && (work < least || work > most)) || (isEmpty && !model.Problem.CellsMayBeEmpty))
            {
                return false;
            }
        }

        return Array.TrueForAll(model.Overloadable, w => TotalLoad[w] <= model.Seconds(w, floor.Totals[w]));
    }

    private void Add(int plan, int cell)
    {
        int part = routings.PartOfPlan[plan];
        (PlanOf[part], CellOf[part]) = (plan, cell);
        Tally(part, 1, splitsMisfits: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tally(int part, int sign, bool splitsMisfits = false)
    {
        int plan = PlanOf[part], cell = CellOf[part], unused = floor.CentersIn[cell];
        for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
        {
            var (center, load) = (routings.Center[s], routings.Load[s]);
            int row = center * cells;
            TotalLoad[center] += sign * load;
            if (routings.Visit[s] == s)
            {
                Users[row + cell] += sign;
                unused -= floor.Counts[row + cell] > 0 ? 1 : 0;
            }

            if (Places[s] == Layout.Split || (splitsMisfits && Room[row + Places[s]] < load))
            {
                Places[s] = Layout.Split;
                continue;
            }

            Room[row + Places[s]] -= sign * load;
        }

        CostOf[part] = sign > 0 ? costs.OfPart(plan, cell, Places) : CostOf[part];
        costOfParts += sign * CostOf[part];
        Voids += sign * unused;
        Ones += sign * routings.Visits[plan];
        PartsIn[cell] += sign;
        Work[cell] += sign * routings.PlanLoad[plan];
        TotalWork += sign * routings.PlanLoad[plan];
    }
}
