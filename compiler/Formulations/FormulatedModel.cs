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

    /// <summary>Set where <see cref="Unit"/> may be rounded, as a second is in hours: the value of so many units.</summary>
    public Func<long, decimal>? ExactValue { get; init; }

    /// <summary>
    /// Whether the model has rows of loads or prices. It then places the operations itself, and a solver's tolerance can
    /// hide a second too many in such a row.
    /// </summary>
    public bool HasLoads { get; init; }

    /// <summary>
    /// A layout as a hint for a solver, or null if the model cannot state it. Columns that follow from the others are NaN.
    /// Cells that grow out of the baseline must have its numbers.
    /// </summary>
    public Func<Layout, double[]?> Encode { get; init; } = _ => null;

    /// <summary>Set by the p-median models, whose objective is the similarity of these pairs and not the problem's own.</summary>
    public Func<double[], Medians>? DecodeMedians { get; init; }

    /// <summary>
    /// Set for efficacy, whose model has fractional columns. For a fraction a / b it gives a model in whole numbers that
    /// maximises b × (ones − exceptions) − a × (ones + voids).
    /// </summary>
    public Func<long, long, FormulatedModel>? EfficacyAbove { get; init; }

    /// <summary><see cref="Unit"/> with all the digits of a double, which a very small decimal does not have.</summary>
    public double UnitValue => Unit < 1e-9m ? (double)ValueOf(1L << 40) / (1L << 40) : (double)Unit;

    public decimal ValueOf(long units) => ExactValue?.Invoke(units) ?? units * Unit;
}

/// <summary>What a p-median model decides.</summary>
internal abstract record Medians;

/// <summary>Each machine's median machine.</summary>
internal sealed record MachineMedians(ImmutableArray<int> MedianOf) : Medians;

/// <summary>Each part's chosen plan, with the median plan that it joins.</summary>
internal sealed record PlanMedians(ImmutableArray<(OpenPlan Member, OpenPlan Median)> Pairs) : Medians;
