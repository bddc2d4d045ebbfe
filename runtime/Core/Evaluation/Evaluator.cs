using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>Computes every figure that is shown. It is plain on purpose, and shares no code with the engine.</summary>
internal static class Evaluator
{
    public static Measures Measure(Problem problem, Layout layout)
    {
        var machinesIn = layout.MachineCells.CountBy(cell => cell).ToDictionary();
        long ones = 0, exceptions = 0, voids = 0;
        decimal exceptionsByDemand = 0;
        decimal? moves = 0;
        foreach (var (j, part) in problem.Instance.Parts.Index())
        {
            var plan = part.Plans[layout.PartPlans[j]];
            int cell = layout.PartCells[j];
            int inside = plan.Machines.Count(machine => layout.MachineCells[machine] == cell);
            int outside = plan.Machines.Length - inside;
            ones += plan.Machines.Length;
            exceptions += outside;
            voids += machinesIn.GetValueOrDefault(cell) - inside;
            exceptionsByDemand += part.Demand * outside;
            moves += plan.IsOrdered ? part.Demand * Crossings(plan, layout) : null;
        }

        return new(ones, exceptions, voids, exceptionsByDemand, moves);
    }

    private static int Crossings(Plan plan, Layout layout) =>
        plan.Operations.Zip(plan.Operations.Skip(1))
            .Count(step => layout.MachineCells[step.First] != layout.MachineCells[step.Second]);
}
