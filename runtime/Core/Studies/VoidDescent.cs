using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>
/// The quick tie-break for a partition without a baseline. With the parts held where they are, machines move or swap cells as
/// long as that costs nothing and leaves fewer voids.
/// </summary>
internal sealed class VoidDescent
{
    private readonly Problem problem;
    private readonly int[] cellOf;
    private readonly int[] sizes;
    private readonly int[] partsIn;

    // By machine and cell: the cell's parts that use it, and what its standing there saves.
    private readonly int[][] users;
    private readonly long[][] saving;

    // For moves, by machine: each neighbour on a route, with the flow between the two.
    private readonly List<Flow>[] flows;

    private VoidDescent(Problem problem, Layout layout)
    {
        (this.problem, cellOf) = (problem, [.. layout.MachineCells]);
        (sizes, partsIn) = (new int[layout.CellCount], new int[layout.CellCount]);
        (users, saving, flows) = (new int[cellOf.Length][], new long[cellOf.Length][], new List<Flow>[cellOf.Length]);
        for (int machine = 0; machine < cellOf.Length; machine++)
        {
            (users[machine], saving[machine], flows[machine]) = (new int[sizes.Length], new long[sizes.Length], []);
            sizes[cellOf[machine]]++;
        }

        long[] weights = IntegerWeights.Of(problem).Parts;
        bool countsMoves = problem.Objective.Counts(Measure.Moves);
        for (int j = 0; j < weights.Length; j++)
        {
            var (plan, cell) = (problem.Instance.Parts[j].Plans[layout.PartPlans[j]], layout.PartCells[j]);
            partsIn[cell]++;
            foreach (int machine in plan.Machines)
            {
                users[machine][cell]++;
                saving[machine][cell] += countsMoves ? 0 : weights[j];
            }

            for (int i = 1; countsMoves && i < plan.Operations.Length; i++)
            {
                Link(plan.Operations[i - 1], plan.Operations[i], weights[j]);
                Link(plan.Operations[i], plan.Operations[i - 1], weights[j]);
            }
        }
    }

    /// <summary>The same layout if no machine could move. The objective must not count voids.</summary>
    public static Layout From(Problem problem, Layout layout)
    {
        var descent = new VoidDescent(problem, layout);
        var ruled = new bool[problem.MachineCount];
        foreach (var rule in problem.Rules)
        {
            var machines = rule switch
            {
                TogetherRule together => together.Machines,
                ApartRule apart => apart.Machines,
                PlanRule => [],
                _ => throw rule.Unknown(),
            };
            foreach (int machine in machines)
            {
                ruled[machine] = true;
            }
        }

        bool hasMoved = false;
        for (int machine = 0; machine < ruled.Length; machine++)
        {
            hasMoved |= !ruled[machine] && descent.TryMove(machine, ruled);
        }

        return hasMoved ? PartPlacement.Best(problem, [.. descent.cellOf], layout.CellCount) : layout;
    }

    private void Link(int machine, int neighbour, long flow)
    {
        if (machine != neighbour)
        {
            flows[machine].Add(new(neighbour, flow));
            saving[machine][cellOf[neighbour]] += flow;
        }
    }

    private bool TryMove(int machine, bool[] ruled)
    {
        int from = cellOf[machine];
        for (int to = 0; sizes[from] > Math.Max(1, problem.MachinesPerCell.Min) && to < sizes.Length; to++)
        {
            if (problem.MachinesPerCell.Contains(sizes[to] + 1) && Gain(machine, to) >= 0 && MoreVoids(machine, to) < 0)
            {
                Move(machine, to);
                return true;
            }
        }

        for (int other = 0; other < cellOf.Length; other++)
        {
            int to = cellOf[other];
            if (ruled[other] || Gain(machine, to) + Gain(other, from) < 0 || MoreVoids(machine, to) + MoreVoids(other, from) >= 0)
            {
                continue;
            }

            // The flow between the two was counted as a gain for both, so the second is judged again after the first has moved.
            long gain = Gain(machine, to);
            Move(machine, to);
            bool isFree = gain + Gain(other, from) >= 0;
            Move(isFree ? other : machine, from);
            if (isFree)
            {
                return true;
            }
        }

        return false;
    }

    private long Gain(int machine, int to) => saving[machine][to] - saving[machine][cellOf[machine]];

    private int MoreVoids(int machine, int to) =>
        partsIn[to] - users[machine][to] - (partsIn[cellOf[machine]] - users[machine][cellOf[machine]]);

    private void Move(int machine, int to)
    {
        foreach (var (neighbour, flow) in flows[machine])
        {
            saving[neighbour][cellOf[machine]] -= flow;
            saving[neighbour][to] += flow;
        }

        sizes[cellOf[machine]]--;
        sizes[cellOf[machine] = to]++;
    }

    private sealed record Flow(int Neighbour, long Amount);
}
