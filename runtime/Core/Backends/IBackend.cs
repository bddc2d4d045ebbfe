using CellFormation.Models;

namespace CellFormation.Backends;

/// <summary>A solver's answer in the model's own terms. The values are null if it found no point.</summary>
internal sealed record ModelSolution(Status Status, double[]? Values = null, double? Objective = null, double? Bound = null)
{
    /// <summary>Whether the solver counts in whole numbers, so that its bound needs no margin.</summary>
    public bool IsExact { get; init; }
}

/// <summary>One solve of one linear model.</summary>
internal interface IBackend
{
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
        _ => "cbc",
    };
}
