using CellFormation.Problems;

namespace CellFormation.Tests.Binding;

/// <summary>Times, costs and choices in routes that are written out.</summary>
public class RouteTests
{
    [Fact]
    public void Times_and_lots_give_loads()
    {
        var part = PartOf("part P lot 50 demand 4000: Saw(30s) -> Lathe(4 MIN, setup 0.75h) -> Wash -> Oven(setup 1500ms)");
        Assert.Equal(
            [120_000, 960_000 + (80 * 2_700), 0, 120], Enumerable.Range(0, 4).Select(i => part.Plans[0].LoadOf(i, 4000)));
        Assert.Empty(PartOf("part P lot 5: Saw -> Lathe").Plans[0].Times);
    }

    [Theory]
    [InlineData("part P: A -> (B | C) -> (D | A) | D", "1 ABD, 2 ABA, 3 ACD, 4 ACA, 5 D")]
    [InlineData("part P { plan x: (A | B) -> C; plan y: D }", "x.1 AC, x.2 BC, y D")]
    public void Choices_multiply_into_plans(string statement, string plans)
    {
        var shop = Scenario.FromText($"instance a {{ {statement} }}").Instance;
        var shown = shop.Parts[0].Plans
            .Select(plan => $"{plan.Name} {string.Concat(plan.Operations.Select(i => shop.Machines[i]))}");
        Assert.Equal(plans.Split(", "), shown);
    }

    [Fact]
    public void An_option_has_its_own_time_or_that_of_the_choice() => Assert.Equal(
        [(5m, 2.5m), (60m, 2.5m)],
        PartOf("part P { plan x cost 2.5: (A(5s) | B)(1min) }").Plans.Select(plan => (plan.Times[0].Piece, plan.Cost)));

    [Fact]
    public void One_work_center_cures_too_many_choices()
    {
        string part = $"part P: {string.Join(" -> Saw -> ", Enumerable.Repeat("(Mill | Router)", 10))}";
        Assert.Equal("CF0237", Assert.Single(Compilation.FromText($"instance a {{ {part} }}").Diagnostics).Code);

        var cured = Compilation.FromText($"instance a {{ {part}; work center Milling: Mill, Router }}");
        Assert.Empty(cured.Diagnostics);
        Assert.Single(cured.Problems[0].Instance.Parts[0].Plans);
    }

    [Fact]
    public void The_choices_of_all_parts_together_have_a_limit()
    {
        string route = string.Join(" -> ", [.. Enumerable.Repeat("(A | B)", 9), .. Enumerable.Repeat("C", 991)]);
        string parts = string.Join(';', Enumerable.Range(0, 20).Select(j => $"part P{j}: {route}"));
        Assert.Equal("CF0238", Assert.Single(Compilation.FromText($"instance a {{ {parts} }}").Diagnostics).Code);
    }

    [Theory]
    [InlineData("require plan x for P", new[] { 0, 1 })]
    [InlineData("forbid plan X for P", new[] { 2 })]
    [InlineData("require plan x.2 for P", new[] { 1 })]
    public void A_rule_for_a_plan_with_choices_covers_all_of_them(string rule, int[] allowed) => Assert.Equal(
        allowed, Scenario.FromText("instance a { part P { plan x: (A | B); plan y: C } }", rule).AllowedPlans()[0]);

    [Theory]
    [InlineData("part P: Saw(30)", "CF0239")]
    [InlineData("part P: Saw(1s, setup 2)", "CF0239")]
    [InlineData("part P: Saw(30sec)", "CF0213")]
    [InlineData("part P: Saw (old)", "CF0213")]
    [InlineData("part P: Saw(-30s); part Q: Saw", "CF0101")]
    [InlineData("part P: Saw(999999h)", "CF0205")]
    [InlineData("part P lot 0: Saw", "CF0212")]
    [InlineData("part P: Saw; work center Saw price -5", "CF0101")]
    [InlineData("part P: Saw; work center Saw count 2 count 3", "CF0202")]
    [InlineData("part P: Saw; work center Saw count 1.5", "CF0206")]
    [InlineData("part P { plan x: (A | B); plan x.1: A }", "CF0202")]
    public void A_fault_gets_one_message(string statements, string code) =>
        Assert.Equal(code, Assert.Single(Compilation.FromText($"instance a {{ {statements} }}").Diagnostics).Code);

    [Fact]
    public void New_keywords_are_still_names()
    {
        const string Text = """
            instance a { machines from, work, setup, 3, pin; part lot demand 2: from -> work -> setup
              part cost { plan cost: 3, pin } }
            layout gap { cell count: 3, from, work, setup, pin }
            """;
        Assert.Equal(["from", "work", "setup", "3", "pin"], Scenario.FromText(Text, "baseline gap").Instance.Machines.ToArray());
    }

    private static Part PartOf(string statement) => Scenario.FromText($"instance a {{ {statement} }}").Instance.Parts[0];
}
