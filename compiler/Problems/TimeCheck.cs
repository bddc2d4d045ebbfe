using CellFormation.Diagnostics;

namespace CellFormation.Problems;

/// <summary>Finds what is wrong with the times of a problem that uses them. To any other problem they mean nothing.</summary>
internal static class TimeCheck
{
    public static List<Diagnostic> Run(Problem problem, StopCondition? stop)
    {
        var instance = problem.Instance;
        var withHours = instance.WorkCenters.FirstOrDefault(center => center.Hours is not null);
        List<Diagnostic> found = [];
        if (withHours is null && problem.Utilization < 1)
        {
            found.Add(Catalog.UtilizationWithoutHours(problem.SpanOf(Setting.Utilization) ?? problem.Span));
        }

        var uses = ProblemCheck.UsesOf(Measure.ExceptionsByHours, problem, stop);
        if (problem.WorkPerCell != ShareRange.Any)
        {
            uses.Add(new(problem.SpanOf(Setting.WorkPerCell) ?? problem.Span, "'work per cell'"));
        }

        if (uses.Count == 0 && withHours is null)
        {
            return found;
        }

        found.AddRange(instance.TimeFaults);
        if (instance.TimeFaults.Any(fault => fault.Severity == Severity.Error))
        {
            return found;
        }

        var at = uses.FirstOrDefault()?.At ?? withHours?.Span ?? problem.Span;
        if (instance.HasTimes)
        {
            Diagnostic?[] faults = [Excess(instance, at), Untimed(instance, at, everyLoadCounts: uses.Count > 0)];
            found.AddRange(faults.OfType<Diagnostic>());
        }
        else if (uses.Count > 0)
        {
            found.AddRange(uses.Select(use => Catalog.NeedsTimes(use.At, use.What, instance.Name)));
        }
        else
        {
            found.Add(Catalog.HoursWithoutTimes(at, instance.Name));
        }

        return found;
    }

    private static Diagnostic? Excess(Instance instance, SourceSpan at) => instance.Parts.Sum(LoadOf) <= Limits.LoadSeconds
        ? null
        : Catalog.LoadTooLarge(at, Limits.LoadSeconds / WorkCenter.SecondsPerHour, instance.Parts.MaxBy(LoadOf)!.Name);

    /// <summary>The seconds of all of a part's plans together.</summary>
    private static decimal LoadOf(Part part) =>
        part.Plans.Sum(plan => plan.Times.Sum(time => (decimal)time.LoadFor(part.Demand)));

    private static Diagnostic? Untimed(Instance instance, SourceSpan at, bool everyLoadCounts)
    {
        var (count, firstPart, firstMachine) = (0, "", 0);
        foreach (var part in instance.Parts.Where(part => part.Demand > 0))
        {
            foreach (var plan in part.Plans)
            {
                for (int i = 0; i < plan.Operations.Length; i++)
                {
                    // A stated time of 0 is equal to None, but is not that object.
                    bool hasNone = plan.Times.IsEmpty || ReferenceEquals(plan.Times[i], OperationTime.None);
                    bool matters = everyLoadCounts || instance.CenterOf(plan.Operations[i]).Hours is not null;
                    if (hasNone && matters && ++count == 1)
                    {
                        (firstPart, firstMachine) = (part.Name, plan.Operations[i]);
                    }
                }
            }
        }

        var place = everyLoadCounts ? at : instance.CenterOf(firstMachine).Span ?? at;
        return count == 0 ? null : Catalog.OperationsWithoutTime(place, count, firstPart, instance.Machines[firstMachine]);
    }
}
