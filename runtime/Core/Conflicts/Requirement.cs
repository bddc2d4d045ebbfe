using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Conflicts;

/// <summary>A statement that can take part in a conflict: either a rule or a setting.</summary>
internal sealed record Requirement(SourceSpan Span, Rule? Rule = null, Setting? Setting = null)
{
    public static Requirement Of(Rule rule) => new(rule.Span, rule);

    public static Requirement Of(Problem problem, Setting setting) => new(problem.SpanOf(setting) ?? problem.Span, null, setting);

    /// <summary>The problem as if its other limits, rules and <c>plans first</c> were not stated.</summary>
    public static Problem KeepOnly(Problem problem, IReadOnlyList<Requirement> kept)
    {
        bool Keeps(Setting setting) => kept.Any(requirement => requirement.Setting == setting);
        return SizeLimits.All.Where(limit => !Keeps(limit)).Aggregate(problem, SizeLimits.WithoutLimit) with
        {
            Rules = [.. kept.Select(requirement => requirement.Rule).OfType<Rule>()],
            FirstPlansOnly = Keeps(Problems.Setting.Plans),
        };
    }
}
