using CellFormation.Engine;

namespace CellFormation;

/// <summary>The OR-Tools solver that takes a linear model.</summary>
public enum Backend
{
    /// <summary>SCIP.</summary>
    Scip,

    /// <summary>CP-SAT, the only one that takes the quadratic <c>q0</c>.</summary>
    CpSat,

    /// <summary>CBC. It cannot be interrupted: after a cancelled solve it runs on until its time limit.</summary>
    Cbc,
}

/// <summary>How to solve, as opposed to what: none of this changes a proven value.</summary>
public sealed record SolveOptions
{
    internal const int MostThreads = 1024;

    /// <summary>Null picks the one that suits the formulation. <c>auto</c> uses none.</summary>
    public Backend? Backend { get; init; }

    /// <summary>How many cores to use, from 1 to 1,024; all by default.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>0 or more. A run that ends proven gives the same layout for the same seed.</summary>
    public int Seed { get; init; }

    /// <summary>Told of each better value or bound, from any thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Null unless <c>--log</c> is given.</summary>
    internal SolveLog? Log { get; init; }
}

/// <summary>How far a run has come.</summary>
public sealed record SolveProgress
{
    internal SolveProgress(double? value, double? bound) => (Value, Bound) = (value, bound);

    /// <summary>The best objective value so far, if there is one.</summary>
    public double? Value { get; }

    /// <summary>No layout has a better value than this, if that is known.</summary>
    public double? Bound { get; }
}
