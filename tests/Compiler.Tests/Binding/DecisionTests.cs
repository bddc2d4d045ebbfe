using CellFormation.Problems;

namespace CellFormation.Tests.Binding;

/// <summary>The settings and measures for hours, money and change.</summary>
public class DecisionTests
{
    private const string Shop = """
        instance shop {
          work center Mill count 2 hours 1600 price 18000
          part Housing demand 300 { plan own: Saw(1min) -> Mill(9min); plan bought cost 4.5: Drill(2min) }
          part Pin: Saw(1s)
        }
        layout today { cell A: Saw, Mill; cell B: Mill, Drill }

        """;

    [Fact]
    public void Each_setting_reaches_the_problem()
    {
        var problem = Scenario.FromText(Shop, """
            work per cell 35%..0.655; utilisation 85%; budget 400.5; baseline today; relocation limit 4; pin Saw, Mill
            gap 0.02; alternatives 3 differing by 4
            """);
        Assert.Equal((new ShareRange(0.35m, 0.655m), 0.85m, 0.02m), (problem.WorkPerCell, problem.Utilization, problem.Gap));
        Assert.Equal((400.5m, 4, new Alternatives(3, 4)), (problem.Budget, problem.RelocationLimit, problem.Alternatives));
        Assert.Equal([0, 1], problem.Pinned);
    }

    [Theory]
    [InlineData("exceptions by hours", "exceptions", "exceptions by hours")]
    [InlineData("moves by demand", "moves", "moves")]
    [InlineData("voids", "weighted", "0 * exceptions + 1 * voids")]
    [InlineData("voids + 0.70 * exceptions", "weighted", "0.7 * exceptions + 1 * voids")]
    [InlineData("purchases", "weighted", "1 * purchases")]
    [InlineData("2 * exceptions by demand + voids", "weighted", "2 * exceptions by demand + 1 * voids")]
    [InlineData("9 * relocations + PLAN costs + 0.8 * moves", "weighted", "0.8 * moves + 1 * plan costs + 9 * relocations")]
    public void An_objective_is_a_measure_or_a_sum(string written, string name, string spelled)
    {
        var objective = Scenario.FromText(Shop, $"cells 2; baseline today; minimize {written}").Objective;
        Assert.Equal((name, $"minimize {spelled}"), (objective.Name, objective.ToString()));
    }

    [Fact]
    public void Every_measure_can_stop_a_sweep() => Assert.All(MeasureName.All, name => Assert.Equal(
        new(name.Measure, AtMost: true, 1),
        Compile($"baseline today; sweep cells 1..2; stop when {name.Spelling} <= 1").Studies[0].Stop));

    [Theory]
    [InlineData("relocation limit ..2, 8", "0 | 1 | 2 | 8")]
    [InlineData("budget 0, 18000.50", "0 | 18000.5")]
    [InlineData("utilization 0.8, 92.5%", "80% | 92.5%")]
    [InlineData("work per cell ..60%, 10%..", "0%..60% | 10%..100%")]
    [InlineData("gap 1%, 0", "1% | 0%")]
    public void The_settings_can_be_swept(string sweep, string runs) => Assert.Equal(runs, string.Join(" | ",
        Compile($"baseline today; sweep {sweep}").Problems.Select(run => run.Stated.Single(s => s.IsSwept).Value)));

    [Theory]
    [InlineData("work per cell 60%..40%", "CF0204")]
    [InlineData("work per cell 0%", "CF0212")]
    [InlineData("work per cell 35..65%", "CF0250")]
    [InlineData("utilization 0", "CF0212")]
    [InlineData("utilization 33.333%", "CF0206")]
    [InlineData("gap 2", "CF0250")]
    [InlineData("alternatives 0", "CF0212")]
    [InlineData("alternatives 2 differing by 0", "CF0212")]
    [InlineData("alternatives 1001", "CF0205")]
    [InlineData("minimize moves + 2 * moves", "CF0214")]
    [InlineData("minimize moves + efficacy", "CF0214")]
    [InlineData("maximize purchases", "CF0214")]
    [InlineData("minimize voids by demand", "CF0214")]
    [InlineData("sweep cells 1..2; stop when relocations >= 2", "CF0258")]
    [InlineData("ignore machines Mill; budget 5", "CF0259")]
    [InlineData("ignore machines Mill; budget 0", "")]
    [InlineData("cells 2; minimize moves; work per cell ..99%", "CF0262")]
    [InlineData("cells 2; minimize moves + exceptions; work per cell ..99%", "")]
    [InlineData("cells 2; minimize moves", "")]
    [InlineData("minimize moves + purchases", "CF0225")]
    public void A_fault_gets_one_message(string statements, string code) =>
        Assert.Equal(code, string.Join(' ', Compile(statements).Diagnostics.Select(diagnostic => diagnostic.Code)));

    [Fact]
    public void Times_matter_only_to_a_model_that_uses_them()
    {
        var fault = Compilation.FromText("instance a { part P: Saw(1) }").Diagnostics[0];
        var plain = Scenario.FromText("instance a { part P demand 1000000000: Saw(9h) -> Mill }");
        var faulty = plain with { Instance = plain.Instance with { TimeFaults = [fault] } };
        StopCondition byHours = new(Measure.ExceptionsByHours, AtMost: true, 0);
        Assert.Empty(ProblemCheck.Run(faulty));
        Assert.Equal([fault], ProblemCheck.Run(faulty, byHours));
        Assert.Equal(["CF0256", "CF0255"], ProblemCheck.Run(plain, byHours).Select(diagnostic => diagnostic.Code));
    }

    private static Compilation Compile(string statements) => Compilation.FromText($"{Shop}model m {{ {statements} }}");
}
