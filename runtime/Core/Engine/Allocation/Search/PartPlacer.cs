using System.Runtime.CompilerServices;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>The changes to single parts that the moves are made of. It counts the work of all of them.</summary>
internal sealed class PartPlacer(AllocationModel model, Costs costs, FloorState floor, FamilyState families, Penalties penalties)
{
    private readonly Routings routings = model.Routings;
    private readonly int[] hits = new int[floor.Cells];

    public PlaceFinder Finder { get; } = new(model, costs, floor, families);

    /// <summary>The parts that have lost a place, and are still to look for a better one than being split.</summary>
    public List<int> Evicted { get; } = [];

    /// <summary>A count of the steps looked at so far.</summary>
    public long Work { get; set; }

    public int StepsOf(int plan) => routings.FirstStep[plan + 1] - routings.FirstStep[plan];

    public void Assign(int plan, int cell)
    {
        Work += Tuning.AssignWork * (1 + StepsOf(plan));
        Finder.Assign(plan, cell);
    }

    /// <summary>Gives the part its cheapest plan, in its own cell or in one of two others. A cell of -1 is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Improve(int part, int first, int second)
    {
        int own = families.CellOf[part];
        long now = Finder.CostNow(part);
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
                double change = Finder.Quote(plan, cell) - now;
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

    public bool IsPlacedIn(int step, int cell) =>
        families.Places[step] == cell && families.PlanOf[routings.PartOfStep(step)] == routings.PlanOfStep[step];

    public void Evict(int step)
    {
        Work += Tuning.AssignWork * (1 + StepsOf(routings.PlanOfStep[step]));
        Finder.Place(step, Layout.Split);
        Evicted.Add(routings.PartOfStep(step));
    }

    /// <summary>The other cell that has the most of the work centres on a part's plan; -1 if none has any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int BusiestOtherCell(int part)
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
}
