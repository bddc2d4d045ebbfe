using CellFormation.Binding;
using CellFormation.Diagnostics;
using CellFormation.Problems;
using CellFormation.Syntax;

namespace CellFormation.Tests.Binding;

public class WorkCenterTests
{
    private const string Shop = """
        instance shop {
          machines Saw, Wash
          work center Lathe hours 1600 count 3
          work centre Drill price 900: "Drill 1", "Drill 2"
          part Shaft demand 100: Saw(30s) -> Lathe(4min) -> "Drill 2"(1min) -> Wash(0s)
          part Cover demand 10: "Drill 1"(2min) -> Saw(1min)
        }

        """;

    [Fact]
    public void Members_give_way_to_their_work_center_in_every_route()
    {
        var shop = Scenario.FromText(Shop).Instance;
        Assert.Equal("Saw 1 | Wash 1 | Lathe 3 h1600 | Drill 2 p900", Show(shop));
        Assert.Equal([[0, 2, 3, 1], [3, 0]], shop.Parts.Select(part => part.Plans[0].Operations.ToArray()));
    }

    [Fact]
    public void A_statement_wins_over_the_table_field_by_field()
    {
        var (shop, codes) = Bind(
            "work center Mill hours 10; part P: M1 -> Saw -> M2",
            Row("Mill") with { Hours = 99, Price = 5 },
            Row("mill", "M1"),
            Row("MILL", "M2"),
            Row("Saw") with { Count = 4 });
        Assert.Equal(("Mill 2 h10 p5 | Saw 4", ""), (Show(shop), codes));
    }

    [Fact]
    public void An_unused_row_is_left_out_and_an_unused_statement_is_kept()
    {
        var (shop, codes) = Bind("part P: Saw", Row("Oven") with { Count = 2 });
        Assert.Equal((true, "CF0233"), (shop.WorkCenters.IsEmpty, codes));
        Assert.Equal("Saw 1 | Oven 2", Show(Bind("part P: Saw; work center Oven count 2").Shop));
    }

    [Fact]
    public void Faulty_rows_are_reported()
    {
        Assert.Equal("CF0230", Bind("part P: Saw", Row("Saw") with { Count = 0 }).Codes);
        Assert.Equal("CF0230", Bind("part P: Saw", Row("Saw") with { Price = -1 }).Codes);
        Assert.Equal("CF0232", Bind("part P: Saw", Row("Saw") with { Hours = 1 }, Row("Saw") with { Hours = 2 }).Codes);
        Assert.Equal("CF0231", Bind("part P: A, B", Row("X", "A"), Row("Y", "A", "B")).Codes);
        Assert.Equal("CF0236", Bind("part P: A; work center X: A", Row("A") with { Hours = 1 }).Codes);
    }

    [Theory]
    [InlineData("cell A: 2 * Lathe, Saw, Wash; cell B: Lathe, 2 * Drill", "0 | 0 | 0 0 1 | 1 1")]
    [InlineData("cell A: Lathe, \"Drill 2\", Saw, Wash; cell B: Lathe, Lathe, Drill", "0 | 0 | 0 1 1 | 0 1")]
    [InlineData("cell A: Lathe, 2 * Drill, Saw, Wash; cell B: 2 * Lathe", "0 | 0 | 0 1 1 | 0 0")]
    public void A_layout_takes_counts_repeats_and_members(string cells, string floor)
    {
        var problem = Scenario.FromText($"{Shop}layout now {{ {cells} }}", "baseline now");
        Assert.Equal(floor, string.Join(" | ", problem.Baseline.Floor.CellsOf.Select(row => string.Join(' ', row))));
        ArgumentCheck.Run(problem);
    }

    [Theory]
    [InlineData("4 * Lathe, 2 * Drill", "CF0240")]
    [InlineData("2 * Lathe, 2 * Drill", "CF0241")]
    [InlineData("3 * Lathe, 2 * \"Drill 1\"", "CF0240")]
    [InlineData("3 * Lathe, \"Drill 1\", \"Drill 1\"", "CF0202")]
    [InlineData("3 * Lathe, \"Drill 1\", 2 * Drill", "CF0240")]
    [InlineData("3 * Lathe, 0 * Drill, Drill", "CF0212")]
    [InlineData("3 * Lathe", "CF0220")]
    public void A_layout_must_place_what_the_shop_owns(string machines, string code) => Assert.Equal(code, Assert.Single(
        Compilation.FromText($"{Shop}layout now {{ cell A: Saw, Wash, {machines} }} model m {{ baseline now }}")
            .Diagnostics).Code);

    [Fact]
    public void Members_stand_for_their_work_center_in_rules()
    {
        const string Text = Shop + "layout now { cell A: Saw, Wash, 3 * Lathe; cell B: \"Drill 1\", \"Drill 2\" }";
        var together = Scenario.FromText(Text, "together \"Drill 1\", \"Drill 2\"").Rules.Single();
        Assert.Equal([3], ((TogetherRule)together).Machines.ToArray());

        var ignoring = Scenario.FromText(Text, "ignore machines \"Drill 1\", \"Drill 2\"; baseline now");
        Assert.Equal(("Drill", "A"), (ignoring.IgnoredMachines.Single(), ignoring.Baseline.CellNames.Single()));
    }

    [Theory]
    [InlineData("together Lathe", "")]
    [InlineData("together Saw", "CF0218")]
    [InlineData("apart Lathe", "CF0218")]
    [InlineData("apart Drill, \"Drill 1\"", "CF0243")]
    [InlineData("ignore machines \"Drill 1\"", "CF0242")]
    [InlineData("ignore machines Drill; together \"Drill 1\", \"Drill 2\"", "CF0219 CF0219")]
    public void Rules_on_work_centers_are_checked(string rule, string codes) =>
        Assert.Equal(
            codes, string.Join(' ', Compilation.FromText($"{Shop}model m {{ {rule} }}").Diagnostics.Select(d => d.Code)));

    private static WorkCenterRow Row(string name, params string[] members) =>
        new(name, SourceSpan.None) { Members = [.. members.Select(member => new WorkCenterMember(member, SourceSpan.None))] };

    private static (Instance Shop, string Codes) Bind(string statements, params WorkCenterRow[] rows)
    {
        var bag = new DiagnosticBag();
        var tree = SyntaxTree.Parse(new("a.cell", $"instance a {{ {statements} }}"), bag);
        var declaration = (InstanceDeclaration)tree.Statements[0];
        var centers = new WorkCenterBinder(rows, declaration, bag);
        var shop = centers.Apply(new ShopBinder(centers, bag).Bind(declaration));
        return (shop, string.Join(' ', bag.ToSorted().Select(diagnostic => diagnostic.Code)));
    }

    private static string Show(Instance shop) => string.Join(" | ", shop.Machines.Zip(shop.WorkCenters, (name, center) =>
        $"{name} {center.Count}{center.Hours:' h'0}{center.Price:' p'0}"));
}
