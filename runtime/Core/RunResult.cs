using CellFormation.Diagnostics;
using CellFormation.Evaluation;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation;

/// <summary>What is known about a run's objective.</summary>
internal enum Status
{
    /// <summary>No layout is better: this is proven.</summary>
    Optimal,

    /// <summary>The layout meets every limit, and a better one may exist.</summary>
    Feasible,

    /// <summary>No layout exists: this is proven. Of a scored <c>layout</c> block: it breaks a limit or rule.</summary>
    Infeasible,

    /// <summary>No layout was found in time.</summary>
    Unknown,
}

/// <summary>A run's checked result.</summary>
/// <param name="Problem">What was solved.</param>
/// <param name="Solver">What solved it: <c>engine</c>, <c>scip</c>, <c>cp-sat</c> or <c>cbc</c>.</param>
/// <param name="Status">What is proven about the objective.</param>
internal sealed record RunResult(Problem Problem, string Solver, Status Status)
{
    /// <summary>
    /// Null if none was found. No cell is empty. Cells are numbered by first machine, or as in <see cref="Scored"/>.
    /// </summary>
    public Layout? Layout { get; init; }

    /// <summary>The <c>layout</c> block, if one was scored instead of solving.</summary>
    public NamedLayout? Scored { get; init; }

    /// <summary>The limits and rules that <see cref="Scored"/> breaks. A solver's layout breaks none.</summary>
    public ImmutableArray<Violation> Violations { get; init; } = [];

    public Measures? Measures { get; init; }

    public string ObjectiveName { get; init; } = Problem.Objective.Name;

    /// <summary>Whether status, value and bound speak of a p-median model's similarity, and so not of exceptions.</summary>
    public bool IsAboutSimilarity => ObjectiveName == "similarity";

    public double? Value { get; init; }

    /// <summary>No layout has a better value than this.</summary>
    public double? Bound { get; init; }

    /// <summary>The distance from value to bound, as a share of the larger of the two.</summary>
    public double? Gap => Value is { } value && Bound is { } bound
        ? value == bound ? 0 : Math.Abs(value - bound) / Math.Max(Math.Abs(value), Math.Abs(bound))
        : null;

    /// <summary>Null unless the model has a <c>baseline</c> and the run has a layout.</summary>
    public BaselineComparison? Baseline { get; init; }

    /// <summary>Ranks runs by the model's objective, whatever the formulation aimed at: lower is better.</summary>
    public double Cost => Measures?.CostUnder(Problem.Objective) ?? double.PositiveInfinity;

    /// <summary>By how much the model's objective is better than the baseline's; below 0 if it is worse.</summary>
    public double? Gain => (Baseline?.Measures.ValueOrNull(Problem.Objective), Measures?.ValueOrNull(Problem.Objective))
        is ({ } before, { } after)
        ? Problem.Objective.Kind == ObjectiveKind.Efficacy ? after - before : (double)((decimal)before - (decimal)after)
        : null;

    /// <summary>Null unless a linear model was built.</summary>
    public ModelSize? Size { get; init; }

    public TimeSpan Elapsed { get; init; }

    /// <summary>Whether the run was cancelled before its time limit.</summary>
    public bool Interrupted { get; init; }

    public ImmutableArray<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>The name that the scored block gives a cell, or else its number from 1.</summary>
    public string CellName(int cell) => Scored?.CellNames.ElementAtOrDefault(cell) ?? $"{cell + 1}";
}
