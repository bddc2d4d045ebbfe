using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>A feature that a problem uses, with the statement that asks for it and its name in a sentence.</summary>
internal sealed record Need(Features Feature, SourceSpan? At, string What);

/// <summary>Lists what a problem asks of a solver, so that no solver can skip a statement that it does not know.</summary>
internal static class Needs
{
    /// <summary>Whether the problem needs no more than <see cref="Features.Partition"/>.</summary>
    public static bool IsPartition(Problem problem) => Fits(problem, Features.Partition);

    public static bool Fits(Problem problem, Features honoured) => Of(problem).All(need => honoured.HasFlag(need.Feature));

    public static IEnumerable<Need> Of(Problem problem) =>
        [.. OfSizes(problem), .. OfObjective(problem), .. OfRules(problem), .. OfWorkCenters(problem), .. OfChange(problem)];

    private static IEnumerable<Need> OfSizes(Problem problem)
    {
        var cellsAt = problem.SpanOf(Setting.Cells);
        if (!problem.Cells.IsExact)
        {
            yield return new(Features.CellRange, cellsAt, "an open number of cells");
        }

        if (problem.Cells.IsExact && problem.MachinesPerCell.Min == 0 && problem.Cells.Min > problem.MachineCount)
        {
            yield return new(Features.MoreCellsThanMachines, cellsAt, "more cells than machines");
        }

        if (problem.Cells.IsExact && problem.PartsPerCell.Min == 0 && problem.Cells.Min > problem.PartCount)
        {
            yield return new(Features.MoreCellsThanParts, cellsAt, "more cells than parts");
        }

        if (problem.MachinesPerCell.Min > 1)
        {
            yield return new(Features.LowerCellSize, problem.SpanOf(Setting.MachinesPerCell), "a lower cell size");
        }

        if (Array.FindIndex(problem.AllowedPlans(), plans => plans.Length > 1) is >= 0 and var part)
        {
            yield return new(Features.AlternativePlans, problem.SpanOf(Setting.Plans),
                $"the alternative plans of part {Wording.Quote(problem.Instance.Parts[part].Name)}");
        }
    }

    private static IEnumerable<Need> OfObjective(Problem problem)
    {
        var objective = problem.Objective;
        if (objective != Objective.Exceptions)
        {
            var feature = IntegerWeights.CanState(objective) ? Features.OtherObjectives : Features.AnySum;
            yield return new(feature, problem.SpanOf(Setting.Objective), $"'{objective}'");
        }
    }

    private static IEnumerable<Need> OfRules(Problem problem) => problem.Rules.Select(rule => rule switch
    {
        TogetherRule => new Need(Features.MachineRules, rule.Span, "'together'"),
        ApartRule => new(Features.MachineRules, rule.Span, "'apart'"),
        PinRule => new(Features.RelocationRules, rule.Span, "'pin'"),
        DistanceRule => new(Features.Distance, rule.Span, "'alternatives'"),

        // Every solver chooses among the allowed plans only.
        PlanRule => null,
        _ => throw rule.Unknown(),
    }).OfType<Need>();

    private static IEnumerable<Need> OfWorkCenters(Problem problem)
    {
        if (problem.WorkPerCell != ShareRange.Any)
        {
            yield return new(Features.WorkBalance, problem.SpanOf(Setting.WorkPerCell), "'work per cell'");
        }

        var centers = problem.Instance.WorkCenters;
        if (centers.IsEmpty)
        {
            yield break;
        }

        int First(Predicate<int> holds) => Enumerable.Range(0, centers.Length).FirstOrDefault(i => holds(i), -1);
        string Name(int machine) => Wording.Quote(problem.Instance.Machines[machine]);
        if (First(machine => centers[machine].Count > 1) is >= 0 and var alike)
        {
            yield return new(
                Features.AlikeMachines, centers[alike].Span, $"the {centers[alike].Count} machines of {Name(alike)}");
        }

        long[] most = problem.UsesTimes ? problem.LoadRange().Most : new long[centers.Length];
        if (First(machine => most[machine] > problem.SecondsOf(machine, 1)) is >= 0 and var busy)
        {
            yield return new(Features.Hours, centers[busy].Span, $"the hours of {Name(busy)}");
        }

        if (First(machine => problem.MayBuy(machine)) is >= 0 and var priced)
        {
            yield return new(Features.Purchases, problem.SpanOf(Setting.Budget) ?? centers[priced].Span, "purchases");
        }
    }

    private static IEnumerable<Need> OfChange(Problem problem)
    {
        if (problem.RelocationLimit is not null)
        {
            yield return new(Features.RelocationRules, problem.SpanOf(Setting.RelocationLimit), "'relocation limit'");
        }
    }
}
