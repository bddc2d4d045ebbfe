using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Binds what names machines, parts and plans against one instance: rules and ignored machines.</summary>
internal sealed class RuleBinder
{
    private readonly DiagnosticBag diagnostics;
    private readonly Lazy<NameTable> parts;

    public RuleBinder(Instance whole, IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        AllMachines = new(whole, diagnostics);
        parts = new(() => NameTable.Of("part", whole.Parts.Select(part => part.Name), diagnostics));
        var listed = statements.OfType<IgnoreStatement>().SelectMany(statement => statement.Machines).ToList();
        HashSet<int> ignored = [];
        foreach (var name in listed)
        {
            if (AllMachines.Resolve(name) is { } machine)
            {
                ignored.Add(machine);
            }
        }

        AllMachines.WarnOfWholeCenters(listed, "ignore machines");
        var instance = whole.Without(ignored);
        WarnOfPartsLeftUnrouted(whole, instance, statements);
        var machineRules = new MachineRuleBinder(AllMachines, instance, diagnostics);
        Problem = new(instance)
        {
            IgnoredMachines = [.. whole.Machines.Where((_, machine) => ignored.Contains(machine))],
            Rules =
            [
                .. statements.SelectMany(statement => statement switch
                {
                    MachineRuleStatement rule => [machineRules.Bind(rule)],
                    PlanRuleStatement rule => BindPlanRule(rule, instance),
                    SettingStatement or IgnoreStatement or BrokenStatement => [],
                    _ => throw new InvalidOperationException($"A model cannot hold a {statement.GetType().Name}."),
                }),
            ],
        };
    }

    /// <summary>The instance and the rules, with every setting at its default.</summary>
    public Problem Problem { get; }

    /// <summary>The instance's machines, with those that are ignored.</summary>
    public MachineNames AllMachines { get; }

    private void WarnOfPartsLeftUnrouted(Instance whole, Instance instance, IReadOnlyList<Statement> statements)
    {
        // With no part left at all, the instance is refused later.
        if (statements.OfType<IgnoreStatement>().LastOrDefault() is not { } last || instance.Parts.All(InstanceCheck.IsUnrouted))
        {
            return;
        }

        var emptied = instance.Parts
            .Where((part, j) => InstanceCheck.IsUnrouted(part) && !InstanceCheck.IsUnrouted(whole.Parts[j]));
        if (emptied.Select(part => part.Name).ToList() is [_, ..] names)
        {
            diagnostics.Add(Catalog.UnroutedParts(last.Span, names));
        }
    }

    private IEnumerable<Rule> BindPlanRule(PlanRuleStatement rule, Instance instance)
    {
        if (parts.Value.Resolve(rule.Part.Value, rule.Part.Span) is not { } part)
        {
            return [];
        }

        // A plan with choices has become several. A rule for it forbids all of those, or all of the others.
        var plans = NameTable.Of("plan", instance.Parts[part].Plans.Select(plan => plan.Name), diagnostics);
        bool IsMeant(string plan) => RouteChoices.IsRouteOf(plan, rule.Plan.Value);
        if (plans.Find(rule.Plan.Value) is null && plans.All.Any(IsMeant))
        {
            return plans.All.Index().Where(plan => IsMeant(plan.Item) != rule.Required)
                .Select(plan => new PlanRule(part, plan.Index, Required: false) { Span = rule.Span });
        }

        return plans.Resolve(rule.Plan.Value, rule.Plan.Span) is { } index
            ? [new PlanRule(part, index, rule.Required) { Span = rule.Span }]
            : [];
    }
}
