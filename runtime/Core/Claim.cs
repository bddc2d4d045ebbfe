using CellFormation.Evaluation;
using CellFormation.Problems;

namespace CellFormation;

/// <summary>
/// What a solver says that it found, before anything is checked. The figures are in the objective's own unit. A solver
/// that optimises something else, such as similarity, claims no value.
/// </summary>
internal sealed record Claim(string Solver, Status Status, Layout? Layout = null, double? Value = null, double? Bound = null)
{
    /// <summary>
    /// A linear model's point may leave slack in the columns that count exceptions, so its layout may be better than
    /// its value.
    /// </summary>
    public bool MayUnderstate { get; init; }

    /// <summary>Set by a solver that has ended early for a reason of its own.</summary>
    public StopReason StopReason { get; init; }

    /// <summary>Every result passes through here. A mismatch is a fault in this program, so it throws.</summary>
    public RunResult Verify(Problem problem)
    {
        if (Layout?.Renumbered() is not { } layout)
        {
            return new(problem, Solver, Status) { Bound = Status == Status.Unknown ? Bound : null };
        }

        if (Compliance.Check(problem, layout) is [var violation, ..])
        {
            throw new InvalidOperationException($"The layout from {Solver} breaks a limit: {violation.Message}.");
        }

        var measures = Evaluator.Measure(problem, layout);
        double value = measures.ValueOf(problem.Objective);
        double sign = problem.Objective.IsEfficacy ? 1 : -1;
        double tolerance = 1e-12 * Math.Max(1, Math.Abs(value));
        double? excess = sign * (value - Value);
        if (excess < -tolerance || (excess > tolerance && !MayUnderstate) || sign * (value - Bound) > tolerance)
        {
            throw new InvalidOperationException($"{Solver} claims {Value} with bound {Bound}, but its layout scores {value}.");
        }

        return new(problem, Solver, Status)
        {
            Layout = layout,
            StopReason = StopReason,
            Measures = measures,
            Value = value,
            Bound = Status == Status.Optimal || sign * (value - Bound) > 0 ? value : Bound,
        };
    }
}
