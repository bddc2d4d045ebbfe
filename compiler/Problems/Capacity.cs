namespace CellFormation.Problems;

/// <summary>The seconds that a problem's machines offer and that its plans ask for, and what its budget can add.</summary>
internal static class Capacity
{
    /// <summary>The whole seconds that so many machines of a work centre offer, or null for no limit.</summary>
    public static long? SecondsOf(this Problem problem, int machine, int count) =>
        problem.Instance.CenterOf(machine).Hours is { } hours
            ? (long)Math.Floor(count * hours * WorkCenter.SecondsPerHour * problem.Utilization)
            : null;

    /// <summary>For each work centre, the least and the most load that any choice of allowed plans puts on it.</summary>
    public static (long[] Least, long[] Most) LoadRange(this Problem problem)
    {
        var (least, most) = (new long[problem.MachineCount], new long[problem.MachineCount]);
        int[][] allowed = problem.AllowedPlans();
        foreach (var (j, part) in problem.Instance.Parts.Index())
        {
            var plans = Array.ConvertAll(allowed[j], plan => part.Plans[plan]);
            foreach (int machine in plans.Length == 1 ? plans[0].Machines : plans.SelectMany(plan => plan.Machines).Distinct())
            {
                long[] loads = Array.ConvertAll(plans, plan => LoadOn(machine, plan, part.Demand));
                least[machine] += loads.Min();
                most[machine] += loads.Max();
            }
        }

        return (least, most);
    }

    /// <summary>Whether the budget pays for at least one more machine of this work centre.</summary>
    public static bool MayBuy(this Problem problem, int machine) =>
        problem.Instance.CenterOf(machine).Price is { } price && !(price > problem.PurchaseLimit);

    /// <summary>The most machines of a work centre that the budget pays for.</summary>
    public static int MostToBuy(this Problem problem, int machine) => !problem.MayBuy(machine) ? 0
        : (problem.PurchaseLimit, problem.Instance.CenterOf(machine).Price) is ({ } budget, > 0 and { } price)
            ? (int)Math.Min(Limits.Machines, Math.Floor(budget / price))
            : Limits.Machines;

    /// <summary>The most machines that the budget pays for in all, which are those of the cheapest kind.</summary>
    public static int MostToBuy(this Problem problem) =>
        problem.Instance.WorkCenters.IsEmpty ? 0 : Enumerable.Range(0, problem.MachineCount).Max(i => problem.MostToBuy(i));

    /// <summary>For each work centre, the most machines that one cell can have a use for.</summary>
    public static int[] MostUsefulInOneCell(this Problem problem) =>
        Array.ConvertAll(problem.MostUseful(), problem.MachinesPerCell.MaxOf);

    /// <summary>
    /// The same without an upper size limit: all that are owned, or if more can be bought, enough to carry its whole load, to
    /// fill a cell, or to match a layout from which a distance is kept.
    /// </summary>
    public static int[] MostUseful(this Problem problem)
    {
        long[] loads = problem.MostToBuy() > 0 ? problem.LoadRange().Most : [];
        var earlier = problem.Rules.OfType<DistanceRule>().Select(rule => rule.From).ToList();
        var most = new int[problem.MachineCount];
        for (int machine = 0; machine < most.Length; machine++)
        {
            int owned = problem.Instance.CenterOf(machine).Count, affordable = owned + problem.MostToBuy(machine);
            int wanted = earlier.Select(floor => floor.CellsOf[machine].Length).Append(problem.MachinesPerCell.Min).Max();
            most[machine] = Math.Clamp(wanted, owned, affordable);
            while (most[machine] < affordable && problem.SecondsOf(machine, most[machine]) < loads[machine])
            {
                most[machine]++;
            }
        }

        return most;
    }

    private static long LoadOn(int machine, Plan plan, decimal demand)
    {
        long load = 0;
        for (int i = 0; i < plan.Operations.Length; i++)
        {
            load += plan.Operations[i] == machine ? plan.LoadOf(i, demand) : 0;
        }

        return load;
    }
}
