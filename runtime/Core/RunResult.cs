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

    /// <summary>No layout exists: this is proven.</summary>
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
    /// <summary>Null unless the status is optimal or feasible. Its cells are numbered by first machine, and none is empty.</summary>
    public Layout? Layout { get; init; }

    public Measures? Measures { get; init; }

    public string ObjectiveName { get; init; } = Problem.Objective.Name;

    public double? Value { get; init; }

    /// <summary>No layout has a better value than this.</summary>
    public double? Bound { get; init; }

    /// <summary>The distance from value to bound, as a share of the larger of the two.</summary>
    public double? Gap => Value is { } value && Bound is { } bound
        ? value == bound ? 0 : Math.Abs(value - bound) / Math.Max(Math.Abs(value), Math.Abs(bound))
        : null;

    /// <summary>Null unless the model has a <c>baseline</c> and the run has a layout.</summary>
    public BaselineComparison? Baseline { get; init; }

    /// <summary>Null unless a linear model was built.</summary>
    public ModelSize? Size { get; init; }

    public TimeSpan Elapsed { get; init; }

    /// <summary>Whether the run was cancelled before its time limit.</summary>
    public bool Interrupted { get; init; }

    public ImmutableArray<Diagnostic> Diagnostics { get; init; } = [];
}
