using CellFormation.Formulations;
using CellFormation.Problems;

namespace CellFormation.Backends;

/// <summary>Takes a linear model's solution back to a checked result.</summary>
internal static class Decoding
{
    public static RunResult ToResult(Problem problem, FormulatedModel formulated, ModelSolution solution, string solver)
    {
        var layout = solution.Values is { } values ? formulated.Decode(values) : null;
        var claim = new Claim(solver, solution.Status, layout, solution.Objective, Tighten(solution.Bound)) { MayUnderstate = true };
        return claim.Verify(problem) with { Size = formulated.Model.Size };
    }

    /// <summary>Exceptions are whole and never negative.</summary>
    private static double? Tighten(double? bound) => bound is { } value ? Math.Max(0, Math.Ceiling(value - 1e-4)) : null;
}
