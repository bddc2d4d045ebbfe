using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Conflicts;

/// <summary>Explains why a problem has no layout. It looks at the statements alone, so it serves every formulation.</summary>
internal static class Infeasibility
{
    /// <summary>An explanation asks many questions, and one hard one must not use up the time of all.</summary>
    private const double ShareOfOneQuestion = 0.1;

    /// <summary>
    /// An error for each conflict, at a minimal set of statements. Empty if a layout exists, or if it was stopped before
    /// it knew.
    /// </summary>
    public static ImmutableArray<Diagnostic> Explain(Problem problem, CancellationToken stop) => Explain(problem, stop, stop);

    /// <param name="problem">The statements.</param>
    /// <param name="stopDeciding">Ends the search for any layout.</param>
    /// <param name="stopExplaining">Once there is known to be none, ends the search for the cause.</param>
    public static ImmutableArray<Diagnostic> Explain(
        Problem problem, CancellationToken stopDeciding, CancellationToken stopExplaining) =>
    [
        .. PlanConflicts.Explain(problem),
        .. new MachineTest(problem.TimeLimit, stopDeciding).HasLayout(problem) == false
            ? ExplainMachines(problem, stopExplaining)
            : [],
    ];

    /// <summary>Null if it was stopped before it knew.</summary>
    public static bool? HasLayout(Problem problem, CancellationToken stop) =>
        PlanConflicts.Explain(problem).Any() ? false : new MachineTest(problem.TimeLimit, stop).HasLayout(problem);

    /// <summary>The size limits and machine rules must be known to leave no layout.</summary>
    public static ImmutableArray<Diagnostic> ExplainMachines(Problem problem, CancellationToken stop)
    {
        if (CellCounts.AllowAny(problem) && !Needs.IsPartition(problem))
        {
            return [];
        }

        var test = new MachineTest(problem.TimeLimit * ShareOfOneQuestion, stop);
        var error = CellCounts.Explain(problem, test.HasLayout) ?? ExplainRules(problem, test);
        return test.WasCutShort ? [error, Catalog.ExplanationCutShort(error.Span)] : [error];
    }

    private static Diagnostic ExplainRules(Problem problem, MachineTest test)
    {
        // The cure takes few questions and is the more useful answer, so it is sought before the time can run out.
        string? cure = LimitAdvice.Cure(problem, test.HasLayout);

        // The limits come last and so are left out first: rules that contradict each other are the plainest cause.
        List<Requirement> stated =
        [
            .. problem.Rules.Where(rule => rule is not PlanRule).Select(Requirement.Of),
            .. SizeLimits.All.Where(limit => problem.Restricts(limit)).Select(limit => Requirement.Of(problem, limit)),
        ];
        var members = MinimalConflict.Within(stated, kept => test.HasLayout(Requirement.KeepOnly(problem, kept)) == false);
        var conflict = Requirement.KeepOnly(problem, members);
        return Catalog.RulesConflict(
            members.ConvertAll(member => member.Span),
            ConflictCause.Of(conflict),
            cure ?? LimitAdvice.FirstStep(problem, conflict, test.HasLayout));
    }
}
