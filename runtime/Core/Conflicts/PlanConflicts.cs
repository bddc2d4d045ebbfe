using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Conflicts;

/// <summary>Finds the parts that <c>require</c>, <c>forbid</c> and <c>plans first</c> leave without a plan.</summary>
internal static class PlanConflicts
{
    private const int MostParts = 20;

    public static IEnumerable<Diagnostic> Explain(Problem problem) => problem.Rules.OfType<PlanRule>()
        .GroupBy(rule => rule.Part)
        .Select(rules => Explain(problem, problem.Instance.Parts[rules.Key], rules))
        .OfType<Diagnostic>()
        .Take(MostParts);

    private static Diagnostic? Explain(Problem problem, Part part, IEnumerable<PlanRule> rules)
    {
        var alone = new Problem(problem.Instance with { Parts = [part] });
        bool LeaveNoPlan(List<Requirement> kept) => Requirement.KeepOnly(alone, kept).AllowedPlans() is [[]];

        List<Requirement> stated = [.. rules.Select(rule => Requirement.Of(rule with { Part = 0 }))];
        if (problem.FirstPlansOnly)
        {
            stated.Add(Requirement.Of(problem, Setting.Plans));
        }

        return LeaveNoPlan(stated)
            ? Catalog.NoPlanLeft(MinimalConflict.Within(stated, LeaveNoPlan).ConvertAll(member => member.Span), part.Name)
            : null;
    }
}
