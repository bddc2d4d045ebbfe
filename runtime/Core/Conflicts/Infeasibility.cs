using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Conflicts;

/// <summary>Explains why a problem has no layout. It looks at the statements alone, so it serves every formulation.</summary>
internal static class Infeasibility
{
    /// <summary>An explanation asks many questions, and one hard one must not use up the time of all.</summary>
    private const double ShareOfOneQuestion = 0.1;

    /// <summary>The first search of a process must wait for its code to be compiled, however short the time limit.</summary>
    private static readonly TimeSpan LeastForOneQuestion = TimeSpan.FromSeconds(2);

    /// <summary>A wrong unit can overload every work centre, and the first few show it.</summary>
    private const int MostOverloads = 5;

    /// <summary>
    /// An error for each conflict, at a minimal set of statements. Empty if a layout exists, or if it was stopped before
    /// it knew. A distance from earlier layouts is no statement of the user's, and is left out.
    /// </summary>
    public static ImmutableArray<Diagnostic> Explain(Problem problem, CancellationToken stop) => Explain(problem, stop, stop);

    /// <param name="problem">The statements.</param>
    /// <param name="stopDeciding">Ends the search for any layout.</param>
    /// <param name="stopExplaining">Once there is known to be none, ends the search for the cause.</param>
    public static ImmutableArray<Diagnostic> Explain(
        Problem problem, CancellationToken stopDeciding, CancellationToken stopExplaining)
    {
        // If a part is left without a plan, the other conflicts are sought as if every plan were allowed.
        List<Diagnostic> ofPlans = [.. PlanConflicts.Explain(problem)];
        var rest = problem with
        {
            Rules = problem.Rules.RemoveAll(rule => rule is DistanceRule || (rule is PlanRule && ofPlans.Count > 0)),
            FirstPlansOnly = problem.FirstPlansOnly && ofPlans.Count == 0,
        };
        bool hasNone = new FeasibilityTest(problem.TimeLimit, stopDeciding).HasLayout(rest) == false;
        return [.. ofPlans, .. hasNone ? ExplainMachines(rest, stopExplaining) : []];
    }

    /// <summary>Null if it was stopped before it knew.</summary>
    public static bool? HasLayout(Problem problem, CancellationToken stop) =>
        PlanConflicts.Explain(problem).Any() ? false : new FeasibilityTest(problem.TimeLimit, stop).HasLayout(problem);

    /// <summary>The problem must be known to have no layout, although each part has a plan.</summary>
    public static ImmutableArray<Diagnostic> ExplainMachines(Problem problem, CancellationToken stop)
    {
        if (problem.Rules.Any(rule => rule is DistanceRule))
        {
            return Explain(problem, stop);
        }

        var share = problem.TimeLimit * ShareOfOneQuestion;
        var test = new FeasibilityTest(share > LeastForOneQuestion ? share : LeastForOneQuestion, stop);
        List<Diagnostic> errors = CellCounts.Explain(problem, test.HasLayout) is { } ofSizes ? [ofSizes] : [];
        errors.AddRange(ExplainOverloads(problem, test, stop));
        if (errors.Count == 0)
        {
            errors.Add(ExplainAny(problem, test));
        }

        return test.WasCutShort ? [.. errors, Catalog.ExplanationCutShort(errors[0].Span)] : [.. errors];
    }

    /// <summary>Each overloaded work centre is a conflict of its own, which counting finds.</summary>
    private static IEnumerable<Diagnostic> ExplainOverloads(Problem problem, FeasibilityTest test, CancellationToken stop)
    {
        var stated = Requirement.AllOf(problem);
        List<string>? ofSettings = null;
        int[] overloaded = problem.UsesTimes ? [.. new HoursCause(problem).Overloaded] : [];
        foreach (var (shown, machine) in overloaded.Index())
        {
            if (shown == MostOverloads || (shown > 0 && stop.IsCancellationRequested))
            {
                var others = overloaded[shown..].Select(other => problem.Instance.Machines[other]);
                yield return Catalog.MoreOverloaded(problem.Instance.CenterOf(machine).Span ?? problem.Span, [.. others]);
                yield break;
            }

            var members = MinimalConflict.Within(
                stated.FindAll(member => member.HoursOf is null || member.HoursOf == machine),
                kept => new HoursCause(Requirement.KeepOnly(problem, kept)).Overloaded.Any());
            ofSettings ??= [.. new SettingCures(problem, test.HasLayout).Find()];
            yield return Describe(problem, members, ofSettings, test.HasLayout);
        }
    }

    private static Diagnostic ExplainAny(Problem problem, FeasibilityTest test)
    {
        // A cure takes few questions and is the more useful answer, so it is sought before the time can run out.
        List<string> ofSettings =
            [.. new SettingCures(problem, test.HasLayout).Find(), .. LimitAdvice.Changes(problem, test.HasLayout)];
        var members = MinimalConflict.Within(
            Requirement.AllOf(problem), kept => test.HasLayout(Requirement.KeepOnly(problem, kept)) == false);
        return Describe(problem, members, ofSettings, test.HasLayout);
    }

    private static Diagnostic Describe(Problem problem, List<Requirement> members, List<string> ofSettings, LayoutTest test)
    {
        var conflict = Requirement.KeepOnly(problem, members);
        List<string> FirstSteps() =>
        [
            .. new WorkCenterCures(conflict, test).For(members),
            .. new SettingCures(conflict, test).Find(),
            .. LimitAdvice.ChangesThatSettle(problem, conflict, test),
        ];

        List<string> cures = [.. new WorkCenterCures(problem, test).For(members), .. ofSettings];
        string? advice = LimitAdvice.AsCure(cures) ?? LimitAdvice.AsFirstStep(FirstSteps());
        return ConflictCause.Describe(conflict, members.ConvertAll(member => member.Span), advice);
    }
}
