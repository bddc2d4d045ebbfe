using CellFormation.Problems;

namespace CellFormation.Studies;

/// <summary>One case of a duel: whether the first formulation was at least as fast as the second, and at least as good.</summary>
internal readonly record struct DuelOutcome(bool IsAsFast, bool IsAsGood);

/// <summary>Two formulations over the cases that both ran: the 2 × 2 table of Won's comparative study.</summary>
internal sealed record FormulationDuel(string First, string Second, ImmutableArray<DuelOutcome> Outcomes)
{
    public int Count(bool isAsFast, bool isAsGood) => Outcomes.Count(outcome => outcome == new DuelOutcome(isAsFast, isAsGood));

    /// <summary>
    /// A case is a problem apart from its formulation, whichever model states it. Each formulation meets the first other
    /// one that shares a case with it, and the p-median models count as first, since the study asks how they fare.
    /// </summary>
    public static List<FormulationDuel> Among(IEnumerable<RunResult> runs)
    {
        var entrants = runs.Where(run => run is { Scored: null, Interrupted: false })
            .GroupBy(run => run.Problem.Formulation)
            .OrderByDescending(entrant => entrant.Any(run => run.IsAboutSimilarity))
            .ToList();
        return
        [
            .. entrants.SelectMany((second, index) =>
                entrants.Take(index).Select(first => Between(first, second)).Where(duel => !duel.Outcomes.IsEmpty).Take(1)),
        ];
    }

    private static FormulationDuel Between(IGrouping<string, RunResult> first, IGrouping<string, RunResult> second)
    {
        // A case that neither could solve says nothing about which is better.
        var outcomes = first.DistinctBy(CaseOf).Join(second.DistinctBy(CaseOf), CaseOf, CaseOf, (a, b) => (First: a, Second: b))
            .Where(pair => pair.First.Layout is not null || pair.Second.Layout is not null)
            .Select(pair => new DuelOutcome(pair.First.Elapsed <= pair.Second.Elapsed, pair.First.Cost <= pair.Second.Cost));
        return new(first.Key, second.Key, [.. outcomes]);
    }

    private static object CaseOf(RunResult run)
    {
        var problem = run.Problem;
        var rules = problem.Rules.Select(rule => rule switch
        {
            TogetherRule together => $"together {string.Join(' ', together.Machines.Order())}",
            ApartRule apart => $"apart {string.Join(' ', apart.Machines.Order())}",
            PinRule pin => $"pin {string.Join(' ', pin.Machines.Order())}",
            PlanRule plan => $"plan {plan.Part} {plan.Plan} {plan.Required}",
            _ => throw rule.Unknown(),
        });
        return (problem.Instance.Name, string.Join('\n', problem.IgnoredMachines), string.Join('\n', rules.Order()),
            problem.Cells, problem.MachinesPerCell, problem.PartsPerCell, problem.Objective, problem.FirstPlansOnly,
            problem.TimeLimit, problem.WorkPerCell, problem.Utilization, problem.Budget, problem.RelocationLimit,
            problem.Baseline?.Name, run.Alternative);
    }
}
