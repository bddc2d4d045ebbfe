using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>Finds settings that are each valid, but do not fit the instance or each other.</summary>
internal static class ProblemCheck
{
    public static IEnumerable<Diagnostic> Run(Problem problem, StopCondition? stop = null)
    {
        var objectiveAt = problem.SpanOf(Setting.Objective) ?? problem.Span;
        if (problem.Instance.Parts.All(InstanceCheck.IsUnrouted))
        {
            yield return Catalog.EmptyInstance(problem.Span, problem.Instance.Name);
            yield break;
        }

        bool minimizesMoves = problem.Objective.Counts(Measure.Moves);
        if ((minimizesMoves || stop?.Measure == Measure.Moves) && FirstUnordered(problem) is { } part)
        {
            yield return Catalog.MovesNeedOrder(minimizesMoves ? objectiveAt : problem.SpanOf(Setting.Stop)!, part.Name);
        }

        if (!problem.Objective.IsEfficacy && !SumsExactly(problem))
        {
            yield return Catalog.ObjectiveTooLarge(objectiveAt);
        }

        if (FavoursOneCell(problem.Objective) && AllowsOneCell(problem))
        {
            yield return Catalog.OneCellIsBest(objectiveAt, minimizesMoves ? "moves" : "exceptions");
        }
    }

    private static bool SumsExactly(Problem problem) => Needs.IsPartition(problem)
        ? IntegerWeights.Of(problem).FitsExactly(problem.Instance)
        : IntegerCosts.Of(problem).FitsExactly(problem);

    private static bool FavoursOneCell(Objective objective) =>
        objective.CountsOnly(Measure.Exceptions, Measure.ExceptionsByDemand, Measure.ExceptionsByHours, Measure.Moves);

    private static bool AllowsOneCell(Problem problem) => problem is { Cells.Min: 1, WorkPerCell.Max: 1, RelocationLimit: null }
        && CellCounts.Useful(problem) is (1, > 1) && !problem.Rules.Any(rule => rule is ApartRule or PinRule);

    private static Part? FirstUnordered(Problem problem)
    {
        int[][] allowed = problem.AllowedPlans();
        return problem.Instance.Parts.Where((part, j) => allowed[j].Any(plan => !part.Plans[plan].IsOrdered)).FirstOrDefault();
    }
}
