using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>A part in one cell on one plan, with every way to place its operations, the cheapest first.</summary>
/// <param name="Plan">The plan's index.</param>
/// <param name="Cell">The part's cell.</param>
/// <param name="Machines">The work centre of each operation.</param>
/// <param name="Loads">The seconds of each operation.</param>
/// <param name="Voids">The work centres of the cell that the plan does not use.</param>
/// <param name="Ways">The places, and 3,600 times what they add to the objective. Under efficacy, it is the exceptions.</param>
internal sealed record ExhaustiveRoutes(
    int Plan, int Cell, int[] Machines, long[] Loads, int Voids, (int[] Places, decimal Cost)[] Ways)
{
    public int Ones { get; } = Machines.Distinct().Count();

    public static ExhaustiveRoutes Of(Objective objective, Part part, int planIndex, int cell, int[][] floor)
    {
        var plan = part.Plans[planIndex];
        int[] machines = [.. plan.Operations];
        long[] loads = [.. machines.Select((_, i) => ExhaustiveShopSearch.Load(part, plan, i))];
        int voids = floor[cell].Where((count, machine) => count > 0 && !machines.Contains(machine)).Count();
        decimal Cost(int[] places)
        {
            int[] outside = [.. machines.Where((_, i) => places[i] != cell).Distinct()];
            int moves = machines.Where((machine, i) =>
                i > 0 && machine != machines[i - 1] && (places[i] != places[i - 1] || places[i] == Layout.Split)).Count();
            return objective.IsEfficacy ? outside.Length : objective.Terms.Sum(term => term.Weight * term.Measure switch
            {
                Measure.Exceptions => 3_600 * outside.Length,
                Measure.ExceptionsByDemand => 3_600 * part.Demand * outside.Length,
                Measure.ExceptionsByHours => loads.Where((_, i) => outside.Contains(machines[i])).Sum(),
                Measure.Voids => 3_600 * voids,
                Measure.Moves => 3_600 * part.Demand * moves,
                Measure.PlanCosts => 3_600 * part.Demand * plan.Cost,
                Measure.Purchases or Measure.Relocations => 0,
                _ => throw new ArgumentOutOfRangeException(nameof(objective)),
            });
        }

        return new(planIndex, cell, machines, loads, voids,
            [.. Placings(plan, floor).Select(p => (p, Cost(p))).OrderBy(way => way.Item2)]);
    }

    private static List<int[]> Placings(Plan plan, int[][] floor)
    {
        List<int[]> all = [[]];
        foreach (var (i, machine) in plan.Operations.Index())
        {
            // Operations that follow each other on one work centre are one. Without an order, any two may.
            int same = plan.IsOrdered ? i - 1 : plan.Operations.IndexOf(machine);
            bool continues = same >= 0 && same < i && plan.Operations[same] == machine;
            int[] places = [.. Enumerable.Range(0, floor.Length).Where(cell => floor[cell][machine] > 0), Layout.Split];
            all = [.. all.SelectMany(
                start => (continues ? [start[same]] : places).Select(place => start.Append(place).ToArray()))];
        }

        return all;
    }
}
