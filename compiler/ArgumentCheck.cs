using CellFormation.Diagnostics;
using CellFormation.Formulations;
using CellFormation.Problems;

namespace CellFormation;

/// <summary>
/// Holds what a library user built in code to all that binding guarantees of a compiled problem, since the later stages
/// trust it. The tool compiles its problems, so it never comes here.
/// </summary>
internal static class ArgumentCheck
{
    private static readonly ArgumentFaults Faults = new("problem");

    public static void Run(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        InstanceArgumentCheck.Run(problem.Instance, Faults);
        CheckSettings(problem);
        CheckSharesAndMoney(problem);
        CheckObjective(problem.Objective);
        Faults.RequireItems(problem.Rules, "Rules");
        foreach (var (index, rule) in problem.Rules.Index())
        {
            CheckRule(rule, problem.Instance, $"Rules[{index}]");
        }

        if (problem.Baseline is { } baseline)
        {
            LayoutArgumentCheck.Run(baseline, problem.Instance, Faults);
        }

        Faults.RequireNoError(ProblemCheck.Run(problem));
        Faults.RequireNoError(FormulationCheck.Run(problem));
    }

    public static void Run(Problem problem, Layout layout)
    {
        Run(problem);
        ArgumentNullException.ThrowIfNull(layout);
        LayoutArgumentCheck.Run(layout, problem.Instance, new(nameof(layout)));
    }

    private static void CheckSettings(Problem problem)
    {
        Faults.Require(!string.IsNullOrEmpty(problem.ModelName), $"ModelName is null or empty");
        foreach (var limit in SizeLimits.All)
        {
            var range = problem.LimitOf(limit);
            int lowest = limit == Setting.Cells ? 1 : 0;
            Faults.Require(range is not null, $"{limit} is null");
            Faults.Require(range.Min >= lowest, $"{limit} is {range}, but cannot start below {lowest}");
            Faults.Require(!(range.Max < Math.Max(1, range.Min)), $"{limit} is {range}, but cannot end below its start or at 0");
            Faults.RequireAmount(range.Max ?? range.Min, $"{limit}");
        }

        Faults.Require(
            FormulationCatalog.Names.Contains(problem.Formulation),
            $"There is no formulation '{problem.Formulation}'; choose {Wording.List(FormulationCatalog.Names, "or")}");
        Faults.Require(
            problem.TimeLimit > TimeSpan.Zero && problem.TimeLimit.TotalHours <= Problem.LongestHours,
            $"TimeLimit is {problem.TimeLimit}, but must be more than 0 and at most {Problem.LongestHours} hours");
    }

    private static void CheckSharesAndMoney(Problem problem)
    {
        var work = problem.WorkPerCell;
        Faults.Require(work is not null, $"WorkPerCell is null");
        Faults.RequireShare(work.Min, ShareRange.Decimals, "WorkPerCell.Min");
        Faults.RequireShare(work.Max, ShareRange.Decimals, "WorkPerCell.Max");
        Faults.Require(work.Max > 0 && work.Max >= work.Min, $"WorkPerCell is {work}, but cannot end below its start or at 0");
        Faults.RequireShare(problem.Utilization, ShareRange.Decimals, "Utilization");
        Faults.Require(problem.Utilization > 0, $"Utilization must be more than 0");
        Faults.RequireShare(problem.Gap, Limits.Decimals, "Gap");
        Faults.RequireAmount(problem.Budget ?? 0, "Budget");
        Faults.RequireAmount(problem.RelocationLimit ?? 0, "RelocationLimit");
        if (problem.Alternatives is var (count, distance))
        {
            Faults.RequireWithin(count, 1, Limits.SweepRuns, "Alternatives.Count");
            Faults.RequireWithin(distance, 1, Limits.Number, "Alternatives.Distance");
        }
    }

    private static void CheckObjective(Objective objective)
    {
        Faults.Require(objective is not null, $"Objective is null");
        foreach (var (measure, weight) in objective.Terms)
        {
            Faults.Require(Enum.IsDefined(measure) && MeasureName.Of(measure).IsCost, $"A sum cannot weigh {measure}");
            Faults.Require(objective.Terms.Count(term => term.Measure == measure) == 1, $"The sum has {measure} twice");
            Faults.RequireAmount(weight, $"The weight of {MeasureName.Of(measure).Spelling}");
        }

        Faults.Require(
            objective.IsEfficacy || objective.Terms.Any(term => term.Weight > 0), $"At least one weight must be more than 0");
    }

    private static void CheckRule(Rule rule, Instance instance, string what)
    {
        if (rule is PlanRule plan)
        {
            Faults.RequireIndex(plan.Part, instance.Parts.Length, $"{what}.Part");
            Faults.RequireIndex(plan.Plan, instance.Parts[plan.Part].Plans.Length, $"{what}.Plan");
            return;
        }

        var (machines, fewest) = rule switch
        {
            TogetherRule together => (together.Machines, instance.WorkCenters.IsEmpty ? 2 : 1),
            ApartRule apart => (apart.Machines, 2),
            PinRule pin => (pin.Machines, 1),
            _ => throw rule.Unknown(),
        };
        Faults.RequireItems(machines, $"{what}.Machines", fewest);
        Faults.RequireIndexes(machines, _ => instance.Machines.Length, $"{what}.Machines");
        Faults.Require(machines.Distinct().Count() == machines.Length, $"{what}.Machines has a machine twice");
    }
}
