using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>Computes every figure that is shown. It is plain on purpose, and shares no code with the engine.</summary>
internal static class Evaluator
{
    public static Measures Measure(Problem problem, Layout layout)
    {
        var machinesIn = Tally(layout.MachineCells, layout.CellCount);
        long ones = 0, exceptions = 0, voids = 0;
        decimal exceptionsByDemand = 0;
        decimal? moves = 0;
        for (int j = 0; j < problem.PartCount; j++)
        {
            var part = problem.Instance.Parts[j];
            var plan = part.Plans[layout.PartPlans[j]];
            int cell = layout.PartCells[j];
            int inside = plan.Machines.Count(machine => layout.MachineCells[machine] == cell);
            int outside = plan.Machines.Length - inside;
            ones += plan.Machines.Length;
            exceptions += outside;
            voids += machinesIn[cell] - inside;
            exceptionsByDemand += part.Demand * outside;
            moves += plan.IsOrdered ? part.Demand * Crossings(plan, layout) : null;
        }

        return new(ones, exceptions, voids, exceptionsByDemand, moves);
    }

    /// <summary>How many machines, or parts, each cell has.</summary>
    public static int[] Tally(ImmutableArray<int> cells, int cellCount)
    {
        var counts = new int[cellCount];
        foreach (int cell in cells)
        {
            counts[cell]++;
        }

        return counts;
    }

    private static int Crossings(Plan plan, Layout layout)
    {
        int crossings = 0;
        for (int step = 1; step < plan.Operations.Length; step++)
        {
            crossings += layout.MachineCells[plan.Operations[step - 1]] != layout.MachineCells[plan.Operations[step]] ? 1 : 0;
        }

        return crossings;
    }
}
