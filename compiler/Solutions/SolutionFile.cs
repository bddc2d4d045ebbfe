using CellFormation.Diagnostics;

namespace CellFormation.Solutions;

/// <summary>How a solver says that it ended.</summary>
internal enum Ending
{
    /// <summary>The file gives no status, or one that proves nothing.</summary>
    Unproven,

    Optimal,

    /// <summary>Optimal as far as the solver's gap tolerance could tell.</summary>
    OptimalWithinGap,

    /// <summary>The model has no point, or so the solver says. CBC also says it when it runs out of time.</summary>
    Infeasible,

    /// <summary>The solver ended without a point.</summary>
    NoPoint,
}

/// <summary>A column's value. The file gives the column's name, its index from 0, or both.</summary>
internal readonly record struct ColumnValue(string? Name, int? Index, double Value, SourceSpan At);

/// <summary>A number that a file states, and where.</summary>
internal sealed record Stated(double Value, SourceSpan At);

/// <summary>What an outside solver's file says, before any of it is compared with a model.</summary>
/// <param name="Solver">The solver whose format it is.</param>
/// <param name="Ending">What the status means.</param>
/// <param name="StatusAt">The status in the solver's own words, or the start of the file if there is none.</param>
internal sealed record SolutionFile(string Solver, Ending Ending, SourceSpan StatusAt)
{
    public IReadOnlyList<ColumnValue> Values { get; init; } = [];

    public Stated? Objective { get; init; }

    /// <summary>No point has a better objective than this, where the file says.</summary>
    public double? Bound { get; init; }

    /// <summary>Whether the solver can be told to write the integer columns alone.</summary>
    public bool MayOmitContinuous { get; init; }

    /// <summary>If the file holds several solutions and does not say which is the best, all of them.</summary>
    public IReadOnlyList<SolutionFile> Pool { get; init; } = [];

    /// <summary>The number of columns in the solver's model, where the file gives it.</summary>
    public int? ColumnCount { get; init; }

    /// <summary>Whether zeros are listed too, so that an absent column is a fault rather than a 0.</summary>
    public bool ListsZeros { get; init; }

    /// <summary>The relative gap that the solver allows unless told otherwise; null if the ending suggests a wider one.</summary>
    public double? DefaultGap { get; init; }

    /// <summary>Whether the solver maximized, where the file says.</summary>
    public bool? Maximized { get; init; }

    /// <summary>Whether the solver can prove an optimum when the objective has products of binaries.</summary>
    public bool ProvesProducts { get; init; }

    public bool HasPoint => Ending is not (Ending.Infeasible or Ending.NoPoint);

    public SourceText Source => StatusAt.Source;

    /// <summary>A maximum may come back negated, and no objective of ours is below 0.</summary>
    public SolutionFile BestOfPool(bool maximize) =>
        Pool.MinBy(member => (maximize ? -1 : 1) * Math.Abs(member.Objective?.Value ?? 0)) ?? this;
}

/// <summary>Ends the reading of a solution at its first fault, since what follows a fault cannot be trusted.</summary>
internal sealed class SolutionException(Diagnostic diagnostic) : Exception(diagnostic.ToString())
{
    public Diagnostic Diagnostic => diagnostic;
}
