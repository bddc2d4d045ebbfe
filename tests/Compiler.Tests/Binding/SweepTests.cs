using CellFormation.Problems;

namespace CellFormation.Tests.Binding;

public class SweepTests
{
    [Theory]
    [InlineData("sweep cells 4..2", "4 | 3 | 2")]
    [InlineData("sweep cells ..2, 5", "1 | 2 | 5")]
    [InlineData("sweep cells 2, 3..", "2 | 3..")]
    [InlineData("sweep machines per cell 2..4, ..6", "2..4 | 1..6")]
    [InlineData("sweep plans FIRST, all; sweep cells 2..3", "2 first | 3 first | 2 all | 3 all")]
    [InlineData("cells 2; sweep formulation QL, auto", "ql | auto")]
    [InlineData("sweep time limit 1s, 2 min", "1s | 2 min")]
    public void A_sweep_is_a_run_per_value_and_the_first_changes_slowest(string statements, string runs) =>
        Assert.Equal(runs, Swept(Compile($"model m {{ {statements} }}").Studies.Single()));

    [Theory]
    [InlineData("sweep cells 2..3", "cells 4", "")]
    [InlineData("cells 4", "sweep cells 2..3", "2 | 3")]
    [InlineData("sweep cells 2..3", "sweep plans first, all", "2 first | 2 all | 3 first | 3 all")]
    public void A_sweep_is_inherited_and_replaced_like_any_setting(string parent, string child, string runs) =>
        Assert.Equal(runs, Swept(Compile($"model a {{ {parent} }}\nmodel b extends a {{ {child} }}").Studies[1]));

    [Fact]
    public void Rules_are_bound_to_each_swept_instance()
    {
        var study = Compile("instance small { part P: Mill, Saw }\nmodel m { sweep instance shop, small; apart Saw, Mill }")
            .Studies[0];
        Assert.Equal([[0, 3], [1, 0]], study.Runs.Select(run => ((ApartRule)run.Rules.Single()).Machines.ToArray()));
    }

    [Fact]
    public void A_stop_condition_is_inherited() => Assert.Equal(
        new StopCondition(Measure.Efficacy, AtMost: false, 0.75m),
        Compile("model a { sweep cells 2..3; stop when Efficacy >= 0.75 }\nmodel b extends a { }").Studies[1].Stop);

    [Theory]
    [InlineData("sweep cells 2..0", "CF0212")]
    [InlineData("sweep cells 1..1000000000", "CF0005")]
    [InlineData("sweep cells 1..501; sweep plans first, all", "CF0005")]
    [InlineData("cells 2; sweep cells 2..3", "CF0203")]
    [InlineData("sweep machines per cell 2..4, 4..2", "CF0204")]
    [InlineData("sweep cells 2..3; stop when moves <= 3", "CF0215")]
    [InlineData("sweep cells 2..3; stop when efficacy >= 75", "CF0227")]
    [InlineData("cells 2; stop when voids <= 3", "CF0221")]
    public void A_faulty_sweep_gets_one_message(string statements, string code) =>
        Assert.Equal(code, Assert.Single(Compile($"model m {{ {statements} }}").Diagnostics).Code);

    [Fact]
    public void A_sweep_that_is_fixed_from_outside_draws_no_warning_about_its_stop() => Assert.Empty(Compilation.FromText(
        Scenario.Shop + "model m { sweep cells 3..2; stop when voids <= 3 }",
        options: new() { Overrides = ["cells 2"] }).Diagnostics);

    private static Compilation Compile(string models) => Compilation.FromText(Scenario.Shop + models);

    private static string Swept(Study study) => string.Join(
        " | ",
        study.Runs.Select(run => string.Join(' ', run.Stated.Where(stated => stated.IsSwept).Select(stated => stated.Value))));
}
