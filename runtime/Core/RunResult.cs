using CellFormation.Evaluation;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation;

/// <summary>What is known about a run's objective.</summary>
public enum Status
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

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>Nothing was left to do: the best layout is proven, or that there is none.</summary>
    Finished,

    /// <summary>The time limit was up.</summary>
    TimeLimit,

    /// <summary>The run was cancelled.</summary>
    Interrupted,

    /// <summary>The layout was proven within <see cref="Problem.Gap"/> of the best.</summary>
    GapReached,

    /// <summary>The search for an alternative had long found nothing better.</summary>
    Stalled,

    /// <summary>The solver finished, but its tolerances are too coarse for a proof.</summary>
    Tolerances,

    /// <summary>The solver could not take the model. A diagnostic says why.</summary>
    Refused,

    /// <summary>Nothing was solved here: a <c>layout</c> block or an outside solver's file was scored.</summary>
    Given,
}

/// <summary>A run's checked result.</summary>
public sealed record RunResult
{
    internal RunResult(Problem problem, string solver, Status status) =>
        (Problem, Solver, Status, ObjectiveName) = (problem, solver, status, problem.Objective.Name);

    /// <summary>What was solved.</summary>
    public Problem Problem { get; internal init; }

    /// <summary>What solved it: <c>engine</c>, <c>scip</c>, <c>cp-sat</c> or <c>cbc</c>.</summary>
    public string Solver { get; internal init; }

    /// <summary>What is proven about the objective.</summary>
    public Status Status { get; internal init; }

    /// <summary>Null if none was found. No cell is empty, and a solver's cells are numbered by first machine.</summary>
    public Layout? Layout { get; internal init; }

    /// <summary>The <c>layout</c> block, if one was scored instead of solving. It then numbers the cells.</summary>
    internal NamedLayout? Scored { get; init; }

    /// <summary>The limits and rules that <see cref="Scored"/> breaks. A solver's layout breaks none.</summary>
    internal ImmutableArray<Violation> Violations { get; init; } = [];

    /// <summary>The layout's figures; null without a layout.</summary>
    public Measures? Measures { get; internal init; }

    internal string ObjectiveName { get; init; }

    /// <summary>Whether status, value and bound speak of a p-median model's similarity, and so not of exceptions.</summary>
    public bool IsAboutSimilarity => ObjectiveName == Backends.Similarity.Name;

    /// <summary>The objective's value; null without a layout.</summary>
    public double? Value { get; internal init; }

    /// <summary>No layout has a better value than this.</summary>
    public double? Bound { get; internal init; }

    /// <summary>The distance from value to bound, as a share of the larger of the two.</summary>
    public double? Gap => Value is { } value && Bound is { } bound
        ? value == bound ? 0 : Math.Abs(value - bound) / Math.Max(Math.Abs(value), Math.Abs(bound))
        : null;

    /// <summary>Null unless the model has a <c>baseline</c> and the run has a layout.</summary>
    public BaselineComparison? Baseline { get; internal init; }

    /// <summary>Ranks runs by the model's objective, whatever the formulation aimed at: lower is better.</summary>
    internal double Cost => Measures?.CostUnder(Problem.Objective) ?? double.PositiveInfinity;

    /// <summary>By how much the model's objective is better than the baseline's; below 0 if it is worse.</summary>
    internal double? Gain => (Baseline?.Measures.ValueOrNull(Problem.Objective), Measures?.ValueOrNull(Problem.Objective))
        is ({ } before, { } after)
        ? Problem.Objective.IsEfficacy ? after - before : (double)((decimal)before - (decimal)after)
        : null;

    /// <summary>Null unless a linear model was built.</summary>
    internal ModelSize? Size { get; init; }

    /// <summary>How long the run took.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>Whether the run was cancelled before its time limit.</summary>
    public bool Interrupted => StopReason == StopReason.Interrupted;

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>Under <c>alternatives</c>, the layout's rank from 1; otherwise null.</summary>
    internal int? Alternative { get; init; }

    /// <summary>Why there is no layout, or what else there is to know about the run.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>The name that the scored block gives a cell, or else its number from 1.</summary>
    internal string CellName(int cell) => Scored?.CellNames.ElementAtOrDefault(cell) ?? $"{cell + 1}";
}
