using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>Computes every figure that is shown. It is plain on purpose, and shares no code with the engine.</summary>
internal static class Evaluator
{
    public static Measures Measure(Problem problem, Layout layout)
    {
        var floor = layout.Floor;
        var centersIn = floor.Sizes(layout.CellCount).Centers;
        long ones = 0, exceptions = 0, voids = 0, exceptionSeconds = 0;
        decimal exceptionsByDemand = 0, planCosts = 0;
        decimal? moves = 0;
        foreach (var part in RoutedPart.AllOf(problem, layout))
        {
            var outside = part.MachinesOutside();
            ones += part.Plan.Machines.Length;
            exceptions += outside.Count;
            exceptionsByDemand += part.Demand * outside.Count;
            exceptionSeconds += part.Plan.Times.IsEmpty ? 0 : outside.Sum(part.LoadOn);
            voids += centersIn[part.Cell] - part.Plan.Machines.Count(machine => floor.CountIn(part.Cell, machine) > 0);
            moves += part.Plan.IsOrdered ? part.Demand * part.Crossings() : null;
            planCosts += part.Demand * part.Plan.Cost;
        }

        return new(ones, exceptions, voids, exceptionsByDemand, moves)
        {
            ExceptionSeconds = exceptionSeconds,
            PlanCosts = planCosts,
            Purchases = Purchases(problem.Instance, floor),
            Relocations = problem.Baseline is null ? null : CellMatching.WithBaseline(problem, floor).Relocations,
        };
    }

    /// <summary>The prices of the machines beyond those that the shop owns.</summary>
    public static decimal Purchases(Instance instance, Floor floor) => instance.WorkCenters.IsEmpty ? 0 : instance.WorkCenters
        .Select((center, machine) => Math.Max(0, floor.CellsOf[machine].Length - center.Count) * (center.Price ?? 0)).Sum();

    /// <summary>How many parts each cell has.</summary>
    public static int[] Tally(ImmutableArray<int> cells, int cellCount)
    {
        var counts = new int[cellCount];
        foreach (int cell in cells)
        {
            counts[cell]++;
        }

        return counts;
    }
}
