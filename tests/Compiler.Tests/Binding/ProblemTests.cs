using CellFormation.Problems;

namespace CellFormation.Tests.Binding;

public class ProblemTests
{
    [Fact]
    public Task Models_inherit_settings_and_add_up_rules()
    {
        var compilation = Compilation.FromText(Scenario.Shop + """
            model base { cells 2; machines per cell 2..4; minimize exceptions; apart Saw, Mill; time limit 2min }
            model child extends base {
              sweep cells 3..2; parts per cell ..3; require plan cast for Housing; ignore machines Lathe
            }
            """);
        Assert.Empty(compilation.Diagnostics);
        return Verify(string.Join("\n\n", compilation.Studies.SelectMany(study => study.Runs).Select(Describe)));
    }

    [Fact]
    public void A_file_without_a_model_gets_the_defaults()
    {
        var problem = Scenario.FromText(Scenario.Shop);
        Assert.Equal(
            new Problem(problem.Instance),
            problem with { Span = Diagnostics.SourceSpan.None, Rules = [], Stated = [], IgnoredMachines = [] });
    }

    [Fact]
    public void Overrides_are_applied_last_and_in_order()
    {
        var compilation = Compilation.FromText(
            Scenario.Shop + "model a { sweep cells 2..4 }", options: new() { Overrides = ["cells 4", "cells 3"] });
        Assert.Equal(CountRange.Exactly(3), compilation.Studies.Single().Runs.Single().Cells);
    }

    [Theory]
    [InlineData("P1 P2 P3\nM1 1 . 1\nM2 0 1 0")]
    [InlineData("M1 1 . 1\nM2 0 1 0")]
    [InlineData("1 . 1\n0 1 0")]
    public void A_matrix_needs_no_labels(string rows)
    {
        var instance = Scenario.FromText($"instance a {{ matrix {{\n{rows}\n}} }}").Instance;
        Assert.Equal(
            ["P1: M1", "P2: M2", "P3: M1"],
            instance.Parts.Select(part => $"{part.Name}: {instance.Machines[part.Plans[0].Machines.Single()]}"));
    }

    private static string Describe(Problem problem) => string.Join('\n',
    [
        $"{problem.ModelName}: {problem.Objective}, {problem.Formulation}, {problem.TimeLimit}",
        $"cells {problem.Cells}, machines {problem.MachinesPerCell}, parts {problem.PartsPerCell}",
        $"machines {string.Join(", ", problem.Instance.Machines)}",
        .. problem.Instance.Parts.SelectMany(part => part.Plans.Select(plan =>
            $"{part.Name} x{part.Demand} plan {plan.Name}: {string.Join(plan.IsOrdered ? " -> " : ", ", plan.Operations)}")),
        .. problem.Rules.Select(rule => $"{rule.GetType().Name} at {rule.Span}"),
    ]);
}
