using CellFormation.Formulations;
using CellFormation.Problems;

namespace CellFormation.Backends;

/// <summary>The p-median objectives, straight from their definitions. It shares no code with the formulations.</summary>
internal static class Similarity
{
    public const string Name = "similarity";

    public static long Of(Problem problem, Medians medians) => medians switch
    {
        MachineMedians machines => OfMachines(problem, machines.MedianOf),
        PlanMedians plans => plans.Pairs.Where(pair => pair.Member != pair.Median)
            .Sum(pair => (long)Agreements(problem, pair.Member.Plan, pair.Median.Plan)),
        _ => throw new ArgumentOutOfRangeException(nameof(medians)),
    };

    /// <summary>Each part counts every machine that shares one of its allowed plans with the machine's median.</summary>
    private static long OfMachines(Problem problem, ImmutableArray<int> medianOf) =>
        problem.Instance.Parts.Zip(problem.AllowedPlans(), (part, allowed) => allowed
            .Select(plan => part.Plans[plan].Machines)
            .SelectMany(machines => machines
                .Where(machine => medianOf[machine] != machine && machines.Contains(medianOf[machine])))
            .Distinct().LongCount()).Sum();

    private static int Agreements(Problem problem, Plan first, Plan second) =>
        Enumerable.Range(0, problem.MachineCount).Count(i => first.Machines.Contains(i) == second.Machines.Contains(i));
}
