using System.Runtime.CompilerServices;
using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>A statement that needs something of its problem, and its name in a sentence.</summary>
internal sealed record Use(SourceSpan At, string What);

/// <summary>Finds settings that are each valid, but do not fit the instance or each other.</summary>
internal static class ProblemCheck
{
    public static List<Diagnostic> Run(Problem problem, StopCondition? stop = null)
    {
        if (problem.Instance.Parts.All(InstanceCheck.IsUnrouted))
        {
            return [Catalog.EmptyInstance(problem.Span, problem.Instance.Name)];
        }

        var (objective, objectiveAt) = (problem.Objective, problem.SpanOf(Setting.Objective) ?? problem.Span);
        List<Diagnostic> found = [.. TimeCheck.Run(problem, stop), .. DecisionCheck.Run(problem, stop)];
        if (!objective.IsEfficacy && !found.Exists(fault => fault.Severity == Severity.Error) && !SumsExactly(problem))
        {
            found.Add(Catalog.ObjectiveTooLarge(objectiveAt));
        }

        bool minimizesMoves = objective.Counts(Measure.Moves);
        if ((minimizesMoves || stop?.Measure == Measure.Moves) && FirstUnordered(problem) is { } part)
        {
            found.Add(Catalog.MovesNeedOrder(minimizesMoves ? objectiveAt : problem.SpanOf(Setting.Stop)!, part.Name));
        }

        if (FavoursOneCell(objective) && AllowsOneCell(problem))
        {
            found.Add(Catalog.OneCellIsBest(objectiveAt, minimizesMoves ? "moves" : "exceptions"));
        }

        // Parts can then be dealt out to meet their limits, wherever the machines stand.
        if (objective.CountsOnly(Measure.Moves, Measure.Purchases, Measure.PlanCosts, Measure.Relocations))
        {
            found.AddRange(LimitsOnParts(problem).Select(limit =>
                Catalog.LimitDoesNotSteer(problem.SpanOf(limit) ?? problem.Span, limit.Spelling(), $"{objective}")));
        }

        return found;
    }

    /// <summary>The objective and the <c>stop when</c>, as far as they name the measure.</summary>
    public static List<Use> UsesOf(Measure measure, Problem problem, StopCondition? stop)
    {
        Use At(Setting setting) => new(problem.SpanOf(setting) ?? problem.Span, $"'{MeasureName.Of(measure).Spelling}'");

        List<Use> uses = problem.Objective.Names(measure) ? [At(Setting.Objective)] : [];
        return stop?.Measure == measure ? [.. uses, At(Setting.Stop)] : uses;
    }

    private static IEnumerable<Setting> LimitsOnParts(Problem problem)
    {
        if (problem.Restricts(Setting.PartsPerCell))
        {
            yield return Setting.PartsPerCell;
        }

        if (problem.WorkPerCell != ShareRange.Any)
        {
            yield return Setting.WorkPerCell;
        }
    }

    private static bool SumsExactly(Problem problem) => Needs.IsPartition(problem)
        ? IntegerWeights.Of(problem).FitsExactly(problem.Instance)
        : AnySumFits(problem);

    // Apart, so that a plain shop never loads the library of big integers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool AnySumFits(Problem problem) => IntegerCosts.Of(problem).FitsExactly(problem);

    // One cell has no exceptions and no moves, and it never costs more money than several do.
    private static bool FavoursOneCell(Objective objective) => !objective.Counts(Measure.Voids)
        && !objective.Counts(Measure.Relocations) && !objective.CountsOnly(Measure.Purchases, Measure.PlanCosts);

    private static bool AllowsOneCell(Problem problem) => problem is { Cells.Min: 1, WorkPerCell.Max: 1, RelocationLimit: null }
        && CellCounts.Useful(problem) is (1, > 1) && !problem.Rules.Any(rule => rule is ApartRule or PinRule);

    private static Part? FirstUnordered(Problem problem)
    {
        int[][] allowed = problem.AllowedPlans();
        return problem.Instance.Parts.Where((part, j) => allowed[j].Any(plan => !part.Plans[plan].IsOrdered)).FirstOrDefault();
    }
}
