namespace CellFormation.Problems;

/// <summary>A figure of a layout. All but ones and efficacy are costs, which an objective may weigh and add.</summary>
public enum Measure
{
    /// <summary>The pairs of a part and a machine or work centre that its plan uses.</summary>
    Ones,

    /// <summary>Ones whose operations are not all done in the part's cell.</summary>
    Exceptions,

    /// <summary>Each exception, times its part's demand.</summary>
    ExceptionsByDemand,

    /// <summary>Each exception, times the load of its operations, in hours.</summary>
    ExceptionsByHours,

    /// <summary>The pairs of a part and a machine or work centre in its cell that its plan does not use.</summary>
    Voids,

    /// <summary>(ones − exceptions) / (ones + voids).</summary>
    Efficacy,

    /// <summary>Demand × consecutive operations that are not done in one cell.</summary>
    Moves,

    /// <summary>The prices of the machines that are added.</summary>
    Purchases,

    /// <summary>Demand × the cost of the chosen plan, over all parts.</summary>
    PlanCosts,

    /// <summary>The fewest owned machines that must leave their cell of the baseline.</summary>
    Relocations,
}

internal enum MeasureUnit
{
    Count,
    Pieces,
    Hours,
    Money,
    Ratio,
}

/// <summary>What a measure is called. The parser, the reports and <c>stop when</c> all take it from here.</summary>
/// <param name="Measure">The measure.</param>
/// <param name="Spelling">Its words in the language and in sentences.</param>
/// <param name="Singular">The same after the number 1.</param>
/// <param name="JsonName">Its member of <c>metrics</c>.</param>
/// <param name="Unit">What it counts.</param>
internal sealed record MeasureName(Measure Measure, string Spelling, string Singular, string JsonName, MeasureUnit Unit)
{
    /// <summary>In the order of <see cref="Problems.Measure"/>.</summary>
    public static ImmutableArray<MeasureName> All { get; } =
    [
        new(Measure.Ones, "ones", "one", "ones", MeasureUnit.Count),
        new(Measure.Exceptions, "exceptions", "exception", "exceptions", MeasureUnit.Count),
        new(Measure.ExceptionsByDemand, "exceptions by demand", "exception by demand", "exceptionsByDemand", MeasureUnit.Pieces),
        new(Measure.ExceptionsByHours, "exceptions by hours", "exceptions by hours", "exceptionsByHours", MeasureUnit.Hours),
        new(Measure.Voids, "voids", "void", "voids", MeasureUnit.Count),
        new(Measure.Efficacy, "efficacy", "efficacy", "efficacy", MeasureUnit.Ratio),
        new(Measure.Moves, "moves", "move", "moves", MeasureUnit.Pieces),
        new(Measure.Purchases, "purchases", "purchases", "purchases", MeasureUnit.Money),
        new(Measure.PlanCosts, "plan costs", "plan costs", "planCosts", MeasureUnit.Money),
        new(Measure.Relocations, "relocations", "relocation", "relocations", MeasureUnit.Count),
    ];

    /// <summary>Whether an objective may minimize it.</summary>
    public bool IsCost => Measure is not (Measure.Ones or Measure.Efficacy);

    public static MeasureName Of(Measure measure) => All[(int)measure];
}
