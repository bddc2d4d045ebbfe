using CellFormation.Formulations;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Backends;

/// <summary>
/// Maximises efficacy with models in whole numbers. Each round asks for the layout that most exceeds the best fraction so far,
/// and a round that proves that none does ends the run.
/// </summary>
internal static class Dinkelbach
{
    /// <param name="problem">Its objective is efficacy.</param>
    /// <param name="ratio">Its model, which makes those of the rounds.</param>
    /// <param name="start">The layout to beat first, if it meets the model.</param>
    /// <param name="solve">Solves a round from a hint.</param>
    /// <param name="solver">The solver's name.</param>
    public static RunResult Run(
        Problem problem, FormulatedModel ratio, Layout? start, Func<FormulatedModel, Layout?, ModelSolution> solve, string solver)
    {
        var best = start is not null && KnownLayout.Meets(problem, start)
            ? new Claim(solver, Status.Feasible, start).Verify(problem)
            : null;
        double bound = 1, smallestTotal = (double)Math.Round(1 / ratio.Unit);

        // No layout need reach the first fraction. One half weighs voids like exceptions, which gives a good first layout.
        var first = best?.Value > 0.5 ? FractionOf(best.Measures!) : (Inside: 1, Total: 2);
        for (var target = first; ; target = FractionOf(best.Measures!))
        {
            var round = ratio.EfficacyAbove!(target.Inside, target.Total);
            var solution = solve(round, best?.Layout ?? start);
            if (solution.Values is not { } values)
            {
                return (best ?? new(problem, solver, solution.Status)) with { Size = round.Model.Size };
            }

            // No layout exceeds the fraction by more than the round's bound over the two denominators.
            double excess = Math.Max(0, Math.Floor(solution.Bound!.Value + Proof.Margin(round.Model, solution, target.Total)));
            bound = Math.Min(bound, ((target.Inside * smallestTotal) + excess) / (target.Total * smallestTotal));

            var found = new Claim(solver, Status.Feasible, Decoding.LayoutOf(problem, round, values)).Verify(problem);
            best = (best?.Value >= found.Value ? best : found) with { Size = round.Model.Size };
            best = best.Value >= bound ? best with { Status = Status.Optimal, Bound = best.Value } : best with { Bound = bound };
            if (best.Status == Status.Optimal || solution.Status != Status.Optimal || best.Gap <= (double)problem.Gap)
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
