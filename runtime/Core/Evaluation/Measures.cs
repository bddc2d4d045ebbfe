using CellFormation.Problems;

namespace CellFormation;

/// <summary>The figures of a layout, over each part's chosen plan.</summary>
public sealed record Measures
{
    internal Measures(long ones, long exceptions, long voids, decimal exceptionsByDemand, decimal? moves) =>
        (Ones, Exceptions, Voids, ExceptionsByDemand, Moves) = (ones, exceptions, voids, exceptionsByDemand, moves);

    /// <summary>Machine-part pairs that the plans use.</summary>
    public long Ones { get; }

    /// <summary>Ones whose machine is outside the part's cell.</summary>
    public long Exceptions { get; }

    /// <summary>Machine-part pairs inside one cell that the plan does not use.</summary>
    public long Voids { get; }

    /// <summary>Each exception counted as often as its part's demand.</summary>
    public decimal ExceptionsByDemand { get; }

    /// <summary>Demand × consecutive operations in different cells; null unless every chosen plan is ordered.</summary>
    public decimal? Moves { get; }

    /// <summary>(ones − exceptions) / (ones + voids).</summary>
    public double Efficacy => Ones + Voids == 0 ? 0 : (double)(Ones - Exceptions) / (Ones + Voids);

    /// <summary>Null if the objective is moves and they are unknown.</summary>
    internal double? ValueOrNull(Objective objective) =>
        objective.Kind == ObjectiveKind.Moves && Moves is null ? null : ValueOf(objective);

    /// <summary>The value, signed so that lower is better.</summary>
    internal double? CostUnder(Objective objective) =>
        objective.Kind == ObjectiveKind.Efficacy ? -Efficacy : ValueOrNull(objective);

    internal double ValueOf(Objective objective) => objective.Kind switch
    {
        ObjectiveKind.Efficacy => Efficacy,
        ObjectiveKind.Moves => (double)Moves!.Value,
        ObjectiveKind.Exceptions => objective.ByDemand ? (double)ExceptionsByDemand : Exceptions,
        _ => (double)((objective.ExceptionWeight * Exceptions) + (objective.VoidWeight * Voids)),
    };
}
