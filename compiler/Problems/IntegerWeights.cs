namespace CellFormation.Problems;

/// <summary>
/// An objective of a partition in whole numbers, so that solvers can be exact: its value is
/// <c>Unit × Σ Parts[j] × (Exception × exceptions(j) + Void × voids(j))</c>, or <c>Unit × Σ Parts[j] × moves(j)</c>.
/// </summary>
internal sealed record IntegerWeights(long Exception, long Void, long[] Parts, decimal Unit)
{
    private const decimal Scale = 1_000_000m;

    /// <summary>Whether the objective has this form. <see cref="IntegerCosts"/> takes any other.</summary>
    public static bool CanState(Objective objective) => objective.CountsOnly(Measure.Exceptions, Measure.Voids)
        || objective.CountsOnly(Measure.ExceptionsByDemand) || objective.CountsOnly(Measure.Moves);

    public static IntegerWeights Of(Problem problem)
    {
        var objective = problem.Objective;
        if (!CanState(objective))
        {
            throw new InvalidOperationException($"'{objective}' has no weights of this form.");
        }

        decimal perPiece = objective.WeightOf(Measure.ExceptionsByDemand) + objective.WeightOf(Measure.Moves);
        decimal exception = objective.IsEfficacy ? 1 : objective.WeightOf(Measure.Exceptions) + perPiece;
        long[] measures = [Scaled(exception), Scaled(objective.WeightOf(Measure.Voids))];
        long[] parts = new long[problem.PartCount];
        for (int j = 0; j < parts.Length; j++)
        {
            parts[j] = Scaled(perPiece > 0 ? problem.Instance.Parts[j].Demand : 1);
        }

        decimal unit = ReduceToLowestTerms(measures) * ReduceToLowestTerms(parts);
        return new(measures[0], measures[1], parts, unit);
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

    private static long Scaled(decimal value) => (long)(value * Scale);

    /// <summary>Divides the values by their greatest common divisor, and returns what 1 then stands for.</summary>
    private static decimal ReduceToLowestTerms(long[] scaled)
    {
        long divisor = 0;
        foreach (long value in scaled)
        {
            divisor = CommonDivisor(value, divisor);
        }

        for (int i = 0; divisor != 0 && i < scaled.Length; i++)
        {
            scaled[i] /= divisor;
        }

        return divisor == 0 ? 1 : divisor / Scale;
    }

    // BigInteger has this too, but loading it would be felt in every short run.
    private static long CommonDivisor(long first, long second) => second == 0 ? first : CommonDivisor(second, first % second);
}
