using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>The figures of a layout, over each part's chosen plan.</summary>
/// <param name="Ones">Machine-part pairs that the plans use.</param>
/// <param name="Exceptions">Ones whose machine is outside the part's cell.</param>
/// <param name="Voids">Machine-part pairs inside one cell that the plan does not use.</param>
/// <param name="ExceptionsByDemand">Each exception counted as often as its part's demand.</param>
/// <param name="Moves">Demand × consecutive operations in different cells; null unless every chosen plan is ordered.</param>
internal sealed record Measures(long Ones, long Exceptions, long Voids, decimal ExceptionsByDemand, decimal? Moves)
{
    /// <summary>(ones − exceptions) / (ones + voids).</summary>
    public double Efficacy => Ones + Voids == 0 ? 0 : (double)(Ones - Exceptions) / (Ones + Voids);

    /// <summary>Null if the objective is moves and they are unknown.</summary>
    public double? ValueOrNull(Objective objective) =>
        objective.Kind == ObjectiveKind.Moves && Moves is null ? null : ValueOf(objective);

    /// <summary>The value, signed so that lower is better.</summary>
    public double? CostUnder(Objective objective) =>
        objective.Kind == ObjectiveKind.Efficacy ? -Efficacy : ValueOrNull(objective);

    public double ValueOf(Objective objective) => objective.Kind switch
    {
        ObjectiveKind.Efficacy => Efficacy,
        ObjectiveKind.Moves => (double)Moves!.Value,
        ObjectiveKind.Exceptions => objective.ByDemand ? (double)ExceptionsByDemand : Exceptions,
        _ => (double)((objective.ExceptionWeight * Exceptions) + (objective.VoidWeight * Voids)),
    };
}
