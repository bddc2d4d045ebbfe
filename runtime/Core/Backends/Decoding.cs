using CellFormation.Engine.Allocation;
using CellFormation.Formulations;
using CellFormation.Problems;

namespace CellFormation.Backends;

/// <summary>Takes a linear model's solution back to a checked result.</summary>
internal static class Decoding
{
    public static RunResult ToResult(Problem problem, FormulatedModel formulated, ModelSolution solution, string solver)
    {
        var model = formulated.Model;
        string objective = formulated.DecodeMedians is null ? problem.Objective.Name : Similarity.Name;
        if (solution.Values is not { } values)
        {
            // Only CP-SAT gives a bound without a point, and it is a whole number of units.
            double? bound = solution.Bound is { } units ? (double)formulated.ValueOf((long)Math.Max(0, units)) : null;
            return new(problem, solver, solution.Status) { Size = model.Size, ObjectiveName = objective, Bound = bound };
        }

        // Each term may be off by a solver's tolerance. A layout that falls short by more shows a fault in the model.
        double noise = 1e-5 * Math.Max(1, model.LargestCost) * model.TermColumns.Length;
        double? promised = (solution.Objective + (model.Maximize ? -noise : noise)) * formulated.UnitValue;
        var medians = formulated.DecodeMedians?.Invoke(values);
        var claim = new Claim(solver, Status.Feasible, LayoutOf(problem, formulated, values), medians is null ? promised : null)
        {
            MayUnderstate = true,
        };
        var result = claim.Verify(problem) with { Size = model.Size, ObjectiveName = objective };
        if (medians is not null)
        {
            result = result with { Value = Similarity.Of(problem, medians) };
            if (Math.Abs(result.Value.Value - solution.Objective!.Value) > noise)
            {
                throw new InvalidOperationException(
                    $"{solver} claims {solution.Objective}, but its medians score {result.Value}.");
            }
        }

        result = Proof.Weigh(result, formulated, solution);
        return solution.ReachedGap && result.Status != Status.Optimal
            ? result with { StopReason = StopReason.GapReached }
            : result;
    }

    /// <summary>
    /// Where it costs nothing, a point may split an operation that fits whole, or put a part far from its machines.
    /// </summary>
    public static Layout LayoutOf(Problem problem, FormulatedModel formulated, double[] values) =>
        formulated.HasLoads ? Tidying.Of(problem, formulated.Decode(values).Renumbered()) : formulated.Decode(values);
}
