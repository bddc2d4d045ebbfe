using System.Runtime.CompilerServices;
using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>Finds the cheapest places for the steps of one plan, in the hours that the other parts leave.</summary>
internal sealed class PlaceFinder(AllocationModel model, Costs costs, FloorState floor, FamilyState families)
{
    private readonly Routings routings = model.Routings;
    private readonly int cells = floor.Cells;
    private readonly int[] wishes = new int[model.Routings.LongestPlan];

    // For moves: the least cost of the steps so far, with the last one in each cell, and the step that this is known for.
    private readonly long[] costTo = new long[model.Routings.IsSequenced ? model.Routings.LongestPlan * floor.Cells : 0];
    private readonly long[] leastTo = new long[model.Routings.LongestPlan];
    private readonly int[] bestPlace = new int[model.Routings.LongestPlan];

    /// <summary>What the plan would cost with its part in this cell, voids included. Nothing is changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Quote(int plan, int cell)
    {
        long cost = costs.Plan[plan] + (costs.Void == 0 ? 0 : costs.Void * VoidsIn(plan, cell));
        if (routings.IsSequenced)
        {
            return cost + QuoteChain(plan, cell);
        }

        bool isChosen = families.PlanOf[routings.PartOfPlan[plan]] == plan;
        for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
        {
            cost += Fits(s, cell, isChosen) ? 0 : costs.Exception[s];
        }

        return cost;
    }

    /// <summary>What a part costs as it is, in the same terms.</summary>
    public long CostNow(int part) =>
        families.CostOf[part] + (costs.Void == 0 ? 0 : costs.Void * VoidsIn(families.PlanOf[part], families.CellOf[part]));

    /// <summary>Gives the part this plan and cell, and the cheapest places.</summary>
    public void Assign(int plan, int cell)
    {
        var places = wishes.AsSpan(0, routings.FirstStep[plan + 1] - routings.FirstStep[plan]);
        if (routings.IsSequenced)
        {
            QuoteChain(plan, cell);
            TraceChain(plan, places);
        }
        else
        {
            places.Fill(cell);
        }

        families.Assign(plan, cell, places);
    }

    /// <summary>Gives one step of a chosen plan another place.</summary>
    public void Place(int step, int place)
    {
        int plan = routings.PlanOfStep[step], first = routings.FirstStep[plan];
        var places = wishes.AsSpan(0, routings.FirstStep[plan + 1] - first);
        families.Places.AsSpan(first, places.Length).CopyTo(places);
        places[step - first] = place;
        families.Assign(plan, families.CellOf[routings.PartOfPlan[plan]], places);
    }

    public int VoidsIn(int plan, int cell)
    {
        int voids = floor.CentersIn[cell];
        for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
        {
            voids -= routings.Visit[s] == s && floor.CountIn(routings.Center[s], cell) > 0 ? 1 : 0;
        }

        return voids;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(int step, int cell, bool isChosen)
    {
        long room = families.Room[(routings.Center[step] * cells) + cell];
        return room >= routings.Load[step] || (isChosen && room >= 0 && families.Places[step] == cell);
    }

    /// <summary>A shortest path through the places. Each step stays in the cell of the one before, or pays a move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long QuoteChain(int plan, int home)
    {
        int part = routings.PartOfPlan[plan], first = routings.FirstStep[plan];
        bool isChosen = families.PlanOf[part] == plan;
        long least = -costs.Move[part];
        for (int i = 0, s = first; s < routings.FirstStep[plan + 1]; i++, s++)
        {
            long arriving = least + costs.Move[part];
            (least, bestPlace[i]) = (arriving + costs.Exception[s], Layout.Split);
            foreach (int cell in floor.CellsWith[routings.Center[s]])
            {
                long cost = long.MaxValue / 2;
                if (Fits(s, cell, isChosen))
                {
                    bool mayStay = i > 0 && floor.CountIn(routings.Center[s - 1], cell) > 0;
                    cost = Math.Min(arriving, mayStay ? costTo[((i - 1) * cells) + cell] : arriving);
                    cost += cell == home ? 0 : costs.Exception[s];
                }

                costTo[(i * cells) + cell] = cost;
                if (cost < least || (cost == least && cell == home))
                {
                    (least, bestPlace[i]) = (cost, cell);
                }
            }

            leastTo[i] = least;
        }

        return Math.Max(0, least);
    }

    private void TraceChain(int plan, Span<int> places)
    {
        int first = routings.FirstStep[plan];
        long move = costs.Move[routings.PartOfPlan[plan]];
        for (int i = places.Length - 1, next = Layout.Split; i >= 0; i--)
        {
            bool stays = next != Layout.Split && floor.CountIn(routings.Center[first + i], next) > 0
                && costTo[(i * cells) + next] < leastTo[i] + move;
            next = places[i] = stays ? next : bestPlace[i];
        }
    }
}
