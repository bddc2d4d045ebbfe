using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Binds what names machines, parts and plans against one instance: rules and ignored machines.</summary>
internal sealed class RuleBinder
{
    private readonly DiagnosticBag diagnostics;
    private readonly NameTable allMachines;
    private readonly NameTable keptMachines;
    private readonly Lazy<NameTable> parts;

    public RuleBinder(Instance whole, IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        allMachines = NameTable.Of("machine", whole.Machines, diagnostics);
        parts = new(() => NameTable.Of("part", whole.Parts.Select(part => part.Name), diagnostics));
        HashSet<int> ignored = [];
        foreach (var name in statements.OfType<IgnoreStatement>().SelectMany(statement => statement.Machines))
        {
            if (allMachines.Resolve(name.Value, name.Span) is { } machine)
            {
                ignored.Add(machine);
            }
        }

        var instance = whole.Without(ignored);
        WarnOfPartsLeftUnrouted(whole, instance, statements);
        keptMachines = NameTable.Of("machine", instance.Machines, diagnostics);
        Problem = new(instance)
        {
            IgnoredMachines = [.. whole.Machines.Where((_, machine) => ignored.Contains(machine))],
            Rules = [.. statements.Select(statement => BindRule(statement, instance)).OfType<Rule>()],
        };
    }

    /// <summary>The instance and the rules, with every setting at its default.</summary>
    public Problem Problem { get; }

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

    private Rule? BindRule(Statement statement, Instance instance) => statement switch
    {
        MachineRuleStatement { Together: true } rule => new TogetherRule(Machines(rule)) { Span = rule.Span },
        MachineRuleStatement rule => new ApartRule(Machines(rule)) { Span = rule.Span },
        PlanRuleStatement rule => BindPlanRule(rule, instance),
        _ => null,
    };

    private ImmutableArray<int> Machines(MachineRuleStatement rule)
    {
        if (rule.Machines.Count < 2)
        {
            diagnostics.Add(Catalog.RuleNeedsTwo(rule.Span, rule.Together ? "together" : "apart"));
        }

        var listed = new NameTable("machine", diagnostics);
        List<int> machines = [];
        foreach (var name in rule.Machines)
        {
            if (allMachines.Resolve(name.Value, name.Span) is null || listed.Declare(name.Value, name.Span) is null)
            {
                continue;
            }

            if (keptMachines.Find(name.Value) is { } machine)
            {
                machines.Add(machine);
            }
            else
            {
                diagnostics.Add(Catalog.IgnoredMachineInRule(name.Span, name.Value));
            }
        }

        return [.. machines];
    }

    private PlanRule? BindPlanRule(PlanRuleStatement rule, Instance instance) =>
        parts.Value.Resolve(rule.Part.Value, rule.Part.Span) is { } part
        && NameTable.Of("plan", instance.Parts[part].Plans.Select(plan => plan.Name), diagnostics)
            .Resolve(rule.Plan.Value, rule.Plan.Span) is { } index
            ? new PlanRule(part, index, rule.Required) { Span = rule.Span }
            : null;
}
