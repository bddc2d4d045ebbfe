using CellFormation.Problems;

namespace CellFormation;

/// <summary>The figures of a layout, over each part's chosen plan. A work centre counts as one machine.</summary>
public sealed record Measures
{
    internal Measures(long ones, long exceptions, long voids, decimal exceptionsByDemand, decimal? moves) =>
        (Ones, Exceptions, Voids, ExceptionsByDemand, Moves) = (ones, exceptions, voids, exceptionsByDemand, moves);

    /// <summary>Machine-part pairs that the plans use.</summary>
    public long Ones { get; }

    /// <summary>Ones whose operations are not all done in the part's cell.</summary>
    public long Exceptions { get; }

    /// <summary>Machine-part pairs inside one cell that the plan does not use.</summary>
    public long Voids { get; }

    /// <summary>Each exception counted as often as its part's demand.</summary>
    public decimal ExceptionsByDemand { get; }

    /// <summary>Each exception counted with the hours of its operations.</summary>
    public decimal ExceptionsByHours => (decimal)ExceptionSeconds / WorkCenter.SecondsPerHour;

    /// <summary>Demand × consecutive operations not done in one cell; null unless every chosen plan is ordered.</summary>
    public decimal? Moves { get; }

    /// <summary>The prices of the machines that are added.</summary>
    public decimal Purchases { get; internal init; }

    /// <summary>Demand × the cost of the chosen plan, over all parts.</summary>
    public decimal PlanCosts { get; internal init; }

    /// <summary>The fewest owned machines that must leave their cell of the baseline; null without a baseline.</summary>
    public int? Relocations { get; internal init; }

    /// <summary>(ones − exceptions) / (ones + voids).</summary>
    public double Efficacy => Ones + Voids == 0 ? 0 : (double)(Ones - Exceptions) / (Ones + Voids);

    internal long ExceptionSeconds { get; init; }

    /// <summary>Null if the measure is unknown, as moves and relocations may be.</summary>
    internal decimal? Of(Measure measure) => measure switch
    {
        Measure.Ones => Ones,
        Measure.Exceptions => Exceptions,
        Measure.ExceptionsByDemand => ExceptionsByDemand,
        Measure.ExceptionsByHours => ExceptionsByHours,
        Measure.Voids => Voids,
        Measure.Efficacy => (decimal)Efficacy,
        Measure.Moves => Moves,
        Measure.Purchases => Purchases,
        Measure.PlanCosts => PlanCosts,
        Measure.Relocations => Relocations,
        _ => throw new ArgumentOutOfRangeException(nameof(measure)),
    };

    /// <summary>Null if the objective counts a measure that is unknown.</summary>
    internal double? ValueOrNull(Objective objective)
    {
        if (objective.IsEfficacy)
        {
            return Efficacy;
        }

        decimal? sum = 0;
        foreach (var (measure, weight) in objective.Terms)
        {
            // Seconds become hours last, so that a value with few decimals comes out exact.
            sum += weight == 0 ? 0
                : measure == Measure.ExceptionsByHours ? weight * ExceptionSeconds / WorkCenter.SecondsPerHour
                : weight * Of(measure);
        }

        return (double?)sum;
    }

    /// <summary>The value, signed so that lower is better.</summary>
    internal double? CostUnder(Objective objective) => objective.IsEfficacy ? -Efficacy : ValueOrNull(objective);

    internal double ValueOf(Objective objective) => ValueOrNull(objective)!.Value;
}
