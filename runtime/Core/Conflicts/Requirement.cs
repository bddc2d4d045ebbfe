using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Conflicts;

/// <summary>A statement that can take part in a conflict: a rule, a setting, or the hours of a work centre.</summary>
internal sealed record Requirement(SourceSpan Span, Rule? Rule = null, Setting? Setting = null, int? HoursOf = null)
{
    public static Requirement Of(Rule rule) => new(rule.Span, rule);

    public static Requirement Of(Problem problem, Setting setting) => new(problem.SpanOf(setting) ?? problem.Span, null, setting);

    /// <summary>
    /// All that can rule out a layout. A search for a conflict leaves out the last ones first, so the plainest causes come
    /// first. A budget is not among them, since without its statement there is no money at all.
    /// </summary>
    public static List<Requirement> AllOf(Problem problem)
    {
        long[] most = problem.UsesTimes ? problem.LoadRange().Most : new long[problem.MachineCount];
        var tight = Enumerable.Range(0, problem.MachineCount)
            .Where(i => most[i] > problem.SecondsOf(i, problem.Instance.CenterOf(i).Count)).ToList();
        bool hasWorkLimit = problem.WorkPerCell != ShareRange.Any, plansMatter = hasWorkLimit || tight.Count > 0;
        IEnumerable<Requirement> If(bool isStated, Setting setting) => isStated ? [Of(problem, setting)] : [];
        return
        [
            .. tight.Select(i => new Requirement(problem.Instance.CenterOf(i).Span ?? problem.Span, HoursOf: i)),
            .. If(hasWorkLimit, Problems.Setting.WorkPerCell),
            .. If(problem.RelocationLimit is not null, Problems.Setting.RelocationLimit),
            .. problem.Rules.Where(rule => plansMatter || rule is not PlanRule).Select(Of),
            .. If(plansMatter && problem.FirstPlansOnly, Problems.Setting.Plans),
            .. If(tight.Count > 0 && problem.Utilization < 1, Problems.Setting.Utilization),
            .. SizeLimits.All.SelectMany(limit => If(problem.Restricts(limit), limit)),
        ];
    }

    /// <summary>The problem as if none of the other requirements were stated.</summary>
    public static Problem KeepOnly(Problem problem, IReadOnlyList<Requirement> kept)
    {
        bool Keeps(Setting setting) => kept.Any(requirement => requirement.Setting == setting);
        var timed = kept.Select(requirement => requirement.HoursOf).ToHashSet();
        var centers =
            problem.Instance.WorkCenters.Select((center, i) => timed.Contains(i) ? center : center with { Hours = null });
        return SizeLimits.All.Where(limit => !Keeps(limit)).Aggregate(problem, SizeLimits.WithoutLimit) with
        {
            Instance = problem.Instance with { WorkCenters = [.. centers] },
            Rules = [.. kept.Select(requirement => requirement.Rule).OfType<Rule>()],
            FirstPlansOnly = Keeps(Problems.Setting.Plans),
            WorkPerCell = Keeps(Problems.Setting.WorkPerCell) ? problem.WorkPerCell : ShareRange.Any,
            RelocationLimit = Keeps(Problems.Setting.RelocationLimit) ? problem.RelocationLimit : null,
            Utilization = Keeps(Problems.Setting.Utilization) ? problem.Utilization : 1,
        };
    }
}
