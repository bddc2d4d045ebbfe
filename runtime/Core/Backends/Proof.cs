using CellFormation.Diagnostics;
using CellFormation.Formulations;
using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Backends;

/// <summary>
/// Decides what a solver's bound proves. Its word "optimal" is not enough: the bound, less a margin for rounding, must rule
/// out the next better value that any layout could have.
/// </summary>
internal static class Proof
{
    /// <summary>In the model's unit. SCIP and CBC prune at 1e-9 and 1e-5, and accept a row that is off by 1e-6.</summary>
    private const double AbsoluteMargin = 1e-4;
    private const double RelativeMargin = 1e-9;

    /// <summary>A solver without a bound gives a huge number for it.</summary>
    private const double NoBound = 1e19;

    /// <summary>Adds the status and the bound to a result that has a checked layout and its true value.</summary>
    public static RunResult Weigh(RunResult result, FormulatedModel formulated, ModelSolution solution)
    {
        bool isClaimed = solution.Status == Status.Optimal;
        if ((solution.Bound ?? (isClaimed ? solution.Objective : null)) is not { } bound || !(Math.Abs(bound) < NoBound))
        {
            return result;
        }

        bool isRatio = result.ObjectiveName == Objective.Efficacy.Name;
        double sign = formulated.Model.Maximize ? 1 : -1, unit = formulated.UnitValue, value = result.Value!.Value / unit;
        double step = isRatio ? SmallestGain(result) / unit : 1;
        double margin = Margin(formulated.Model, solution, value);
        double room = sign * (bound - value);
        if (-room > Math.Max(step / 2, margin + (1e-6 * value)))
        {
            // The layout beats the bound, as when an outside solver stops within its gap and calls that optimal.
            return result;
        }

        // A sum is a whole number of units. They are compared as such, since a unit such as 1/3600 has no exact double.
        double safe = bound + (sign * margin), whole = Math.Max(0, sign * Math.Floor(sign * safe));
        safe = isRatio ? Math.Min(1, safe * unit) : (double)formulated.ValueOf((long)whole);
        bool isProven = isRatio ? safe <= result.Value || room + margin < step : sign * (whole - Math.Round(value)) <= 0;
        if (isProven || (solution.IsExact && isClaimed))
        {
            return result with { Status = Status.Optimal, Bound = result.Value };
        }

        var at = result.Problem.SpanOf(Setting.Objective) ?? result.Problem.Span;
        var coarse = result with { Bound = safe, StopReason = StopReason.Tolerances };
        return isClaimed
            ? coarse with { Diagnostics = [Catalog.ProofTooCoarse(at, result.Solver)] }
            : result with { Bound = safe };
    }

    /// <summary>How far a solver's bound may be off, in the model's unit, where the objective is about this large.</summary>
    public static double Margin(LinearModel model, ModelSolution solution, double objective) =>
        solution.IsExact ? 0 : AbsoluteMargin + (RelativeMargin * Math.Max(objective, model.LargestCost));

    /// <summary>
    /// Two fractions differ by at least one over the product of their denominators. A better layout's denominator is below
    /// its ones divided by this efficacy.
    /// </summary>
    private static double SmallestGain(RunResult result)
    {
        var (problem, measures) = (result.Problem, result.Measures!);
        double mostOnes = problem.Instance.Parts.Sum(part => (double)part.Plans.Max(plan => plan.Machines.Length));
        double largest = Math.Min((double)problem.MachineCount * problem.PartCount, mostOnes / measures.Efficacy);
        return 1 / (Math.Max(1, measures.Ones + measures.Voids) * largest);
    }
}
