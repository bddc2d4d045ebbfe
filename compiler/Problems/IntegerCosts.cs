using System.Numerics;

namespace CellFormation.Problems;

/// <summary>
/// Any weighted sum in whole numbers, so that solvers can be exact. A layout's value is <see cref="ValueOf"/> the sum of its
/// exceptions, voids, moves, plans, purchases and relocations, each at the cost given here.
/// </summary>
internal sealed class IntegerCosts
{
    /// <summary>A weight, a demand and a price each have up to six decimals, and a load is in seconds.</summary>
    private static readonly BigInteger Million = 1_000_000, PerValue = Million * Million * Million * WorkCenter.SecondsPerHour;

    private readonly BigInteger divisor;

    private IntegerCosts(Problem problem)
    {
        BigInteger Weight(Measure measure) => Millionths(problem.Objective.WeightOf(measure));
        BigInteger perWeight = PerValue / Million, perProduct = perWeight / Million;
        var parts = problem.Instance.Parts;
        var demands = parts.Select(part => Millionths(part.Demand)).ToArray();
        var (each, byDemand) = (Weight(Measure.Exceptions) * perWeight, Weight(Measure.ExceptionsByDemand) * perProduct);
        var (move, plan) = (Weight(Measure.Moves) * perProduct, Weight(Measure.PlanCosts) * perProduct / Million);
        var purchase = Weight(Measure.Purchases) * perProduct;

        BigInteger[] single =
        [
            Weight(Measure.ExceptionsByHours) * perWeight / WorkCenter.SecondsPerHour,
            Weight(Measure.Voids) * perWeight,
            Weight(Measure.Relocations) * perWeight,
        ];
        var exceptions = Array.ConvertAll(demands, demand => each + (byDemand * demand));
        var moves = Array.ConvertAll(demands, demand => move * demand);
        var plans = parts.Select((part, j) => part.Plans.Select(p => plan * demands[j] * Millionths(p.Cost)).ToArray()).ToArray();
        var purchases = Enumerable.Range(0, problem.MachineCount)
            .Select(i => problem.MayBuy(i) ? purchase * Millionths(problem.Instance.CenterOf(i).Price!.Value) : 0).ToArray();

        BigInteger[][] all = [single, exceptions, moves, purchases, .. plans];
        divisor = all.SelectMany(costs => costs).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        divisor = divisor.IsZero ? PerValue : divisor;

        // A cost past the limit is cut off just above it, where FitsExactly still sees it.
        long[] Reduce(BigInteger[] costs) =>
            Array.ConvertAll(costs, cost => (long)BigInteger.Min(cost / divisor, Limits.ObjectiveUnits + 1));
        long[] reduced = Reduce(single);
        (ExceptionSecond, Void, Relocation) = (reduced[0], reduced[1], reduced[2]);
        (Exception, Move, Purchase) = (Reduce(exceptions), Reduce(moves), Reduce(purchases));
        Plan = Array.ConvertAll(plans, Reduce);
    }

    /// <summary>For each part, an exception costs this, and <see cref="ExceptionSecond"/> for each second of its load.</summary>
    public long[] Exception { get; }

    public long ExceptionSecond { get; }

    public long Void { get; }

    /// <summary>By part.</summary>
    public long[] Move { get; }

    /// <summary>By part, and then by plan.</summary>
    public long[][] Plan { get; }

    /// <summary>One more machine, by work centre.</summary>
    public long[] Purchase { get; }

    public long Relocation { get; }

    /// <summary>What 1 stands for. Where hours count, this is rounded to 28 digits.</summary>
    public decimal Unit => ValueOf(1);

    /// <summary>Efficacy is no sum, so all its costs are 0.</summary>
    public static IntegerCosts Of(Problem problem) => new(problem);

    /// <summary>The objective's value for a total of these costs.</summary>
    public decimal ValueOf(long total)
    {
        var whole = BigInteger.DivRem(total * divisor, PerValue, out var rest);
        return (decimal)whole + ((decimal)rest / (decimal)PerValue);
    }

    /// <summary>Whether the worst layout's total stays within <see cref="Limits.ObjectiveUnits"/>.</summary>
    public bool FitsExactly(Problem problem)
    {
        var (instance, cells) = (problem.Instance, (double)Math.Max(1, CellCounts.Useful(problem).Max));
        double worst = (double)Relocation * instance.OwnedMachines;
        foreach (var (j, part) in instance.Parts.Index())
        {
            worst += ((double)Void * problem.MachineCount) + part.Plans.Select((plan, p) => Plan[j][p]
                + (((double)Exception[j] + Move[j]) * plan.Operations.Length)
                + (ExceptionSecond == 0 ? 0 : (double)ExceptionSecond * Steps.Of(part, plan).Load)).Max();
        }

        int[] useful = problem.MostUsefulInOneCell();
        worst += Purchase.Select((price, i) => price * Math.Min(problem.MostToBuy(i), cells * useful[i])).Sum();
        return worst <= Limits.ObjectiveUnits;
    }

    private static BigInteger Millionths(decimal value) => new(value * 1_000_000m);
}
