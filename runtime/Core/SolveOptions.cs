namespace CellFormation;

/// <summary>The OR-Tools solver that takes a linear model.</summary>
internal enum Backend
{
    Scip,
    CpSat,
    Cbc,
}

/// <summary>How to solve, as opposed to what: none of this changes a proven value.</summary>
internal sealed record SolveOptions
{
    /// <summary>Null picks the one that suits the formulation.</summary>
    public Backend? Backend { get; init; }

    public int Threads { get; init; } = Environment.ProcessorCount;

    public int Seed { get; init; }

    /// <summary>Told of each better value or bound, from any thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }
}

/// <summary>The best objective value so far and the bound on it, where they are known.</summary>
internal sealed record SolveProgress(double? Value, double? Bound);
