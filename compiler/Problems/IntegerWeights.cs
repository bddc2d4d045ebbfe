using System.Numerics;

namespace CellFormation.Problems;

/// <summary>
/// A minimised objective in whole numbers, so that solvers can be exact: its value is
/// <c>Unit × Σ Parts[j] × (Exception × exceptions(j) + Void × voids(j))</c>, or <c>Unit × Σ Parts[j] × moves(j)</c>.
/// </summary>
internal sealed record IntegerWeights(long Exception, long Void, long[] Parts, decimal Unit)
{
    private const decimal Scale = 1_000_000m;

    public static IntegerWeights Of(Problem problem)
    {
        var objective = problem.Objective;
        var (measures, measureUnit) = InLowestTerms([objective.ExceptionWeight, objective.VoidWeight]);
        var (parts, partUnit) = InLowestTerms([.. problem.Instance.Parts.Select(part => objective.ByDemand ? part.Demand : 1)]);
        return new(measures[0], measures[1], parts, measureUnit * partUnit);
    }

    /// <summary>Whether the worst layout's value stays within <see cref="Limits.ObjectiveUnits"/>.</summary>
    public bool FitsExactly(Instance instance)
    {
        double worst = 0;
        for (int j = 0; j < Parts.Length; j++)
        {
            double longest = instance.Parts[j].Plans.Max(plan => plan.Operations.Length);
            worst += Parts[j] * (((Exception + Void) * longest) + ((double)Void * instance.Machines.Length));
        }

        return worst <= Limits.ObjectiveUnits;
    }

    private static (long[] Whole, decimal Unit) InLowestTerms(decimal[] values)
    {
        long[] scaled = Array.ConvertAll(values, value => (long)(value * Scale));
        long divisor = 0;
        foreach (long value in scaled)
        {
            divisor = divisor != 0 && value % divisor == 0 ? divisor : (long)BigInteger.GreatestCommonDivisor(divisor, value);
        }

        return divisor == 0 ? (scaled, 1) : (Array.ConvertAll(scaled, value => value / divisor), divisor / Scale);
    }
}
