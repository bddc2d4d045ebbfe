using CellFormation.Problems;

namespace CellFormation.Tests.Binding;

public class RuleTests
{
    private const string Today = """
        layout today { cell Front: saw, Lathe, Grinder; cell Booth: "Paint booth"; cell Back: Mill, Drill }

        """;

    [Fact]
    public void An_ignored_machine_leaves_the_routes_and_later_machines_move_up()
    {
        var problem = Scenario.FromText(Scenario.Shop, "ignore machines lathe; together Mill, Saw");
        Assert.Equal(["Lathe"], problem.IgnoredMachines.ToList());
        Assert.Equal(["Saw", "Grinder"], problem.Instance.Parts[0].Plans[0].Operations.Select(i => problem.Instance.Machines[i]));
        Assert.Equal([2, 0], ((TogetherRule)problem.Rules.Single()).Machines.ToList());
    }

    [Theory]
    [InlineData("", "0 1")]
    [InlineData("plans first", "0")]
    [InlineData("require plan BILLET for housing", "1")]
    [InlineData("forbid plan billet for Housing", "0")]
    [InlineData("plans first; require plan billet for Housing", "")]
    public void Plan_statements_narrow_the_choice(string statements, string plans) =>
        Assert.Equal(plans, string.Join(' ', Scenario.FromText(Scenario.Shop, statements).AllowedPlans()[3]));

    [Theory]
    [InlineData("", "Front Booth Back", "0 0 0 2 2 1")]
    [InlineData("ignore machines \"Paint booth\", Saw", "Front Back", "0 0 1 1")]
    public void A_baseline_places_the_machines_that_are_not_ignored(string statements, string cells, string placed)
    {
        var baseline = Scenario.FromText(Scenario.Shop + Today, $"baseline TODAY; {statements}").Baseline;
        Assert.Equal((cells, placed), (string.Join(' ', baseline.CellNames), string.Join(' ', baseline.MachineCells)));
    }

    [Theory]
    [InlineData("model m { together Saw }", "CF0218", "together Saw")]
    [InlineData("model m { apart Saw, SAW }", "CF0202", "SAW")]
    [InlineData("model m { apart Saw, Mil }", "CF0201", "Mil")]
    [InlineData("model m { ignore machines Mil }", "CF0201", "Mil")]
    [InlineData("model m { require plan forged for Housing }", "CF0201", "forged")]
    [InlineData("model m { forbid plan 1 for Hosing }", "CF0201", "Hosing")]
    [InlineData("model a { apart Saw, Mill }\nmodel b extends a { ignore machines mill }", "CF0219", "Mill")]
    [InlineData("model m { ignore machines Saw, Lathe, Grinder, Mill, Drill, \"Paint booth\" }", "CF0210", "m")]
    [InlineData("model m { baseline tomorrow }", "CF0201", "tomorrow")]
    [InlineData("layout a { cell A: Saw }\nmodel m { baseline a }", "CF0220", "a")]
    [InlineData("layout a { }\nmodel m { baseline a }", "CF0220", "a")]
    [InlineData("layout a { cell A: Saw; cell B: SAW }", "CF0202", "SAW")]
    [InlineData("layout a { cell A: Saw; cell a: Mill }", "CF0202", "a")]
    [InlineData("layout a { cell A: Sav }\nmodel m { baseline a }", "CF0201", "Sav")]
    [InlineData("layout a { cell A: Zzzzz }\nmodel m { baseline a; ignore machines Saw }", "CF0201", "Zzzzz")]
    public void A_fault_gets_one_message_at_its_place(string text, string code, string place)
    {
        var diagnostic = Assert.Single(Compilation.FromText(Scenario.Shop + text).Diagnostics);
        Assert.Equal((code, place), (diagnostic.Code, diagnostic.Span.Text));
    }

    [Fact]
    public void Ignoring_all_of_a_parts_machines_is_warned_of()
    {
        var warning = Assert.Single(Compilation.FromText(Scenario.Shop + "model m { ignore machines Saw, Lathe }").Diagnostics);
        Assert.Equal(("CF0217", "ignore machines Saw, Lathe"), (warning.Code, warning.Span.Text));
        Assert.Contains("'Pin'", warning.Message);
    }

    [Theory]
    [InlineData("minimize exceptions", true)]
    [InlineData("minimize exceptions; cells 1..3", true)]
    [InlineData("minimize exceptions; cells 1", false)]
    [InlineData("minimize exceptions; sweep cells 2..1", false)]
    [InlineData("minimize exceptions; machines per cell ..5", false)]
    [InlineData("minimize exceptions; apart Saw, Mill", false)]
    [InlineData("minimize 2 * exceptions", true)]
    [InlineData("minimize exceptions + voids", false)]
    public void A_question_whose_answer_is_one_cell_is_warned_of(string statements, bool isWarned) => Assert.Equal(
        isWarned, Compilation.FromText(Scenario.Shop + $"model m {{ {statements} }}").Diagnostics.Any(d => d.Code == "CF0225"));
}
