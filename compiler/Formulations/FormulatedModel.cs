using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations;

/// <summary>A linear model, and the way back from its column values to a layout.</summary>
internal sealed record FormulatedModel(LinearModel Model, Func<double[], Layout> Decode)
{
    /// <summary>
    /// What 1 in the model's objective is worth in the problem's. Only efficacy is not a whole number of these.
    /// </summary>
    public decimal Unit { get; init; } = 1;

    /// <summary>Set by the p-median models, whose objective is the similarity of these pairs and not the problem's own.</summary>
    public Func<double[], Medians>? DecodeMedians { get; init; }

    /// <summary>
    /// Set for efficacy, whose model has fractional columns. For a fraction a / b it gives a model in whole numbers that
    /// maximises b × (ones − exceptions) − a × (ones + voids).
    /// </summary>
    public Func<long, long, FormulatedModel>? EfficacyAbove { get; init; }
}

/// <summary>What a p-median model decides.</summary>
internal abstract record Medians;

/// <summary>Each machine's median machine.</summary>
internal sealed record MachineMedians(ImmutableArray<int> MedianOf) : Medians;

/// <summary>Each part's chosen plan, with the median plan that it joins.</summary>
internal sealed record PlanMedians(ImmutableArray<(OpenPlan Member, OpenPlan Median)> Pairs) : Medians;
