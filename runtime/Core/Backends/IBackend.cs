using CellFormation.Models;

namespace CellFormation.Backends;

/// <summary>A solver's answer in the model's own terms. The values are null if it found no point.</summary>
internal sealed record ModelSolution(Status Status, double[]? Values = null, double? Objective = null, double? Bound = null)
{
    /// <summary>Whether the solver counts in whole numbers, so that its bound needs no margin.</summary>
    public bool IsExact { get; init; }

    /// <summary>Whether the solver ended early because its point was within the gap that it was given.</summary>
    public bool ReachedGap { get; init; }

    /// <summary>Whether more time would change nothing.</summary>
    public bool HasEnded => Status is Status.Optimal or Status.Infeasible || ReachedGap;

    /// <summary>The better point and the better bound of this run and a later one on the same model.</summary>
    public ModelSolution OrBetter(ModelSolution later, bool maximize)
    {
        double sign = maximize ? -1 : 1;
        bool isLaterBetter = later.HasEnded || Values is null || sign * later.Objective <= sign * Objective;
        return (isLaterBetter ? later : this) with { Bound = sign * new[] { sign * Bound, sign * later.Bound }.Max() };
    }
}

/// <summary>What a solver is told beside the model.</summary>
/// <param name="Gap">It may stop once its point is proven within this share of the best.</param>
/// <param name="Hint">Values to try first, with NaN for the columns that it must fill in.</param>
internal sealed record Guidance(double Gap = 0, double[]? Hint = null)
{
    public static Guidance None { get; } = new();

    /// <summary>
    /// For CP-SAT: how long to search by cores alone before its portfolio starts, in its deterministic seconds.
    /// </summary>
    public double CoreEffort { get; init; }

    public int[] HintedColumns => Hint is null ? [] : [.. Enumerable.Range(0, Hint.Length).Where(i => !double.IsNaN(Hint[i]))];
}

/// <summary>One solve of one linear model.</summary>
internal interface IBackend
{
    /// <summary>Whether a solver with a clock of its own has not yet reached its limit, even if ours is up.</summary>
    bool IsOnItsOwnClock => false;

    /// <summary>What is left of a solve that has to be abandoned.</summary>
    ModelSolution SoFar => new(Status.Unknown);

    /// <summary>Blocks until the solver ends. It does not start the solver once <paramref name="stop"/> is cancelled.</summary>
    ModelSolution Solve(LinearModel model, Func<TimeSpan> timeLeft, CancellationToken stop);

    /// <summary>Asks a running solve to end, from another thread. A solver that is still starting may miss it.</summary>
    void Interrupt();
}

internal static class BackendNames
{
    public static string Name(this Backend backend) => backend switch
    {
        Backend.Scip => "scip",
        Backend.CpSat => "cp-sat",
        Backend.Cbc => "cbc",
        _ => throw new ArgumentOutOfRangeException(nameof(backend)),
    };
}
