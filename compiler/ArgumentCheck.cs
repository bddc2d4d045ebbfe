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
        CheckInstance(problem.Instance);
        CheckSettings(problem);
        CheckObjective(problem.Objective);
        Faults.RequireItems(problem.Rules, "Rules");
        foreach (var (index, rule) in problem.Rules.Index())
        {
            CheckRule(rule, problem.Instance, $"Rules[{index}]");
        }

        if (problem.Baseline is { } baseline)
        {
            CheckBaseline(baseline, problem.MachineCount);
        }

        Faults.RequireNoError(ProblemCheck.Run(problem));
        Faults.RequireNoError(FormulationCheck.Run(problem));
    }

    public static void Run(Problem problem, Layout layout)
    {
        Run(problem);
        ArgumentNullException.ThrowIfNull(layout);
        var faults = new ArgumentFaults(nameof(layout));
        faults.RequireIndexes(layout.MachineCells, _ => Limits.Number, "MachineCells", problem.MachineCount);
        faults.RequireIndexes(layout.PartCells, _ => Limits.Number, "PartCells", problem.PartCount);
        faults.RequireIndexes(layout.PartPlans, j => problem.Instance.Parts[j].Plans.Length, "PartPlans", problem.PartCount);
    }

    private static void CheckInstance(Instance instance)
    {
        Faults.Require(instance?.Name is not null, $"Instance or its name is null");
        Faults.RequireItems(instance.Machines, "Instance.Machines", fewest: 1);
        Faults.RequireNames(instance.Machines, "Instance.Machines");
        Faults.RequireItems(instance.Parts, "Instance.Parts", fewest: 1);
        Faults.RequireNames(instance.Parts.Select(part => part.Name), "Instance.Parts");
        foreach (var part in instance.Parts)
        {
            string ofPart = $"of part {Wording.Quote(part.Name)}";
            Faults.RequireAmount(part.Demand, $"Demand {ofPart}");
            Faults.RequireItems(part.Plans, $"Plans {ofPart}", fewest: 1);
            Faults.RequireNames(part.Plans.Select(plan => plan.Name), $"Plans {ofPart}");
            foreach (var plan in part.Plans)
            {
                Faults.RequireIndexes(plan.Operations, _ => instance.Machines.Length, $"plan '{plan.Name}' {ofPart}");
            }
        }

        Faults.RequireNoError(InstanceCheck.Run(instance, SourceSpan.None));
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

    private static void CheckBaseline(NamedLayout baseline, int machines)
    {
        Faults.Require(baseline.Name is not null, $"Baseline.Name is null");
        Faults.RequireItems(baseline.CellNames, "Baseline.CellNames", fewest: 1);
        Faults.RequireNames(baseline.CellNames, "Baseline.CellNames");
        Faults.RequireIndexes(baseline.MachineCells, _ => baseline.CellNames.Length, "Baseline.MachineCells", machines);
        Faults.Require(
            baseline.MachineCells.Distinct().Count() == baseline.CellNames.Length, $"Baseline has a cell without a machine");
    }
}
