using CellFormation.Formulations;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Backends;

/// <summary>
/// Maximises efficacy with a solver that has only whole numbers. Each round asks for the layout that most exceeds the best
/// fraction so far, and a round that proves that none does ends the run.
/// </summary>
internal static class Dinkelbach
{
    public static RunResult Run(Problem problem, FormulatedModel ratio, Func<LinearModel, ModelSolution> solve, string solver)
    {
        RunResult? best = null;
        double bound = 1;

        // No layout need reach the first fraction. One half weighs voids like exceptions, which gives a good first layout.
        for ((long Inside, long Total) target = (1, 2); ; target = FractionOf(best.Measures!))
        {
            var round = ratio.EfficacyAbove!(target.Inside, target.Total);
            var solution = solve(round.Model);
            if (solution.Values is not { } values)
            {
                return best ?? new(problem, solver, solution.Status) { Size = round.Model.Size };
            }

            // The ratio's unit is one over the smallest denominator that a layout can have.
            double excess = Math.Max(0, solution.Bound!.Value);
            bound = Math.Min(bound, (target.Inside + (excess * (double)ratio.Unit)) / target.Total);

            var found = new Claim(solver, Status.Feasible, round.Decode(values)).Verify(problem) with { Size = round.Model.Size };
            best = best?.Value >= found.Value ? best : found;
            best = best.Value >= bound ? best with { Status = Status.Optimal, Bound = best.Value } : best with { Bound = bound };
            if (best.Status == Status.Optimal || solution.Status != Status.Optimal)
            {
                return best;
            }

            if (FractionOf(best.Measures!) == target)
            {
                throw new InvalidOperationException(
                    $"{solver} claims to beat an efficacy of {best.Value}, but its layout does not.");
            }
        }
    }

    private static (long Inside, long Total) FractionOf(Measures measures) =>
        (measures.Ones - measures.Exceptions, Math.Max(1, measures.Ones + measures.Voids));
}
