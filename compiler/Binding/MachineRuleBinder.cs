using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Binds <c>together</c>, <c>apart</c> and <c>pin</c>.</summary>
/// <param name="allMachines">The machines of the whole instance.</param>
/// <param name="kept">The instance without the ignored ones.</param>
/// <param name="diagnostics">Takes the faults.</param>
internal sealed class MachineRuleBinder(MachineNames allMachines, Instance kept, DiagnosticBag diagnostics)
{
    private readonly NameTable keptMachines = NameTable.Of("machine", kept.Machines, diagnostics);

    public Rule Bind(MachineRuleStatement rule)
    {
        bool mayStandAlone = rule.Keyword == "pin" || (rule.Keyword == "together" && IsWorkCenter(rule.Machines[0]));
        if (rule.Machines.Count < 2 && !mayStandAlone)
        {
            diagnostics.Add(Catalog.RuleNeedsTwo(rule.Span, rule.Keyword));
        }

        return rule.Keyword switch
        {
            "together" => new TogetherRule(Machines(rule)) { Span = rule.Span },
            "apart" => new ApartRule(Machines(rule)) { Span = rule.Span },
            "pin" => new PinRule(Machines(rule)) { Span = rule.Span },
            _ => throw new InvalidOperationException($"'{rule.Keyword}' is no rule."),
        };
    }

    private bool IsWorkCenter(Token name) =>
        allMachines.Find(name.Value) is { } machine && allMachines.Instance.CenterOf(machine) != WorkCenter.OneMachine;

    private ImmutableArray<int> Machines(MachineRuleStatement rule)
    {
        var listed = new NameTable("machine", diagnostics);
        List<int> machines = [];
        foreach (var name in rule.Machines)
        {
            if (allMachines.Resolve(name) is not { } known || listed.Declare(name.Value, name.Span) is null)
            {
                continue;
            }

            string center = allMachines.Instance.Machines[known];
            if (keptMachines.Find(center) is not { } machine)
            {
                diagnostics.Add(Catalog.IgnoredMachineInRule(name.Span, name.Value));
            }
            else if (!machines.Contains(machine))
            {
                machines.Add(machine);
            }
            else if (rule.Keyword == "apart")
            {
                diagnostics.Add(Catalog.ApartWithinCenter(name.Span, center));
            }
        }

        allMachines.WarnOfWholeCenters(rule.Machines, rule.Keyword);
        return [.. machines];
    }
}
