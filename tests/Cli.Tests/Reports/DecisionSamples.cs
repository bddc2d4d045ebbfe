using CellFormation.Cli.Reports;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Evaluation;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Tests.Reports;

/// <summary>Results with work centres, staircases and alternatives. The layouts are given, so ties do not matter.</summary>
internal static class DecisionSamples
{
    private const string Mills = """
        instance shop {
          work center Saw hours 50
          work center Mill count 2 hours 100 price 5000
          part Axle demand 10: Saw(1h) -> Press(6min) -> Mill(7h)
          part Base demand 10: Drill(1h) -> Mill(8h) -> Drill(30min)
          part Cap demand 4 {
            plan own: Drill(1h) -> Mill(9h) -> Saw(30min)
            plan bought cost 12.5: Drill(1h)
          }
        }
        layout today { cell Front: Saw, Press, Drill; cell Back: 2 * Mill }
        model base { cells 2; utilization 95%; minimize exceptions by hours; baseline today }
        """;

    private const string Chain = """
        instance shop { machines A, B, C, D, E, F; part P demand 10: A -> B -> C; part Q demand 7: D -> E -> F }
        layout today { cell Left: A, B, F; cell Right: C, D, E }
        model base { cells 2; minimize moves; baseline today }
        """;

    /// <summary>
    /// Each cell has a mill. Cap's 36 hours fit neither, and are split over the 25 and 15 hours that 95% leaves. Cap also leaves
    /// its cell for the saw.
    /// </summary>
    public static RunResult SplitShop(string statements = "")
    {
        var problem = Scenario.FromText(Mills, statements);
        var layout = OnFloor(problem, "Saw Press Mill | Mill Drill");
        return Result(problem, layout with { Places = [[0, 0, 0], [1, 1, 1], [1, Layout.Split, 0]] });
    }

    /// <summary>The same shop with a third mill, and with Cap sent out.</summary>
    public static RunResult BoughtShop()
    {
        var problem = Scenario.FromText(Mills, "budget 5000");
        return Result(problem, OnFloor(problem, "Saw Press Mill | Mill Mill Drill") with { PartPlans = [0, 0, 1] });
    }

    /// <summary>Two moves bring 10 and 7, and a third brings nothing. Other floors may be given for the four limits.</summary>
    public static RunResult[] Stairs(params string[] floors)
    {
        var problems = Compilation.FromText(Chain, options: new() { Overrides = ["sweep relocation limit 0..3"] })
            .Studies.Single().Runs;
        floors = floors.Length > 0 ? floors : ["A B F | C D E", "A B F C | D E", "A B C | D E F", "A B C | D E F"];
        return [.. problems.Zip(floors, (problem, floor) => Result(problem, OnFloor(problem, floor)))];
    }

    public static RunResult[] ThreeAlternatives() =>
        Ranked(Scenario.FromText(Chain) with { Baseline = null }, "A B C | D E F", "A B C D | E F", "A B | C D E F");

    /// <summary>But for the pin, the second would be the first with A and F exchanged.</summary>
    public static RunResult[] PinnedAlternatives() => Ranked(Scenario.FromText(Chain, "pin A"), "A B C | D E F", "B C F | A D E");

    public static string OnTerminal(params RunResult[] runs)
    {
        using var output = new StringWriter();
        var study = new StudyResult(
            new("base", [.. runs.Select(run => run.Problem).Distinct()], runs[0].Alternative is null, null), [.. runs]);
        StudyView.Write(new(output), study, isFirst: true);
        ComparisonView.Write(new(output), [study]);
        return output.ToString();
    }

    public static string AsJson(params RunResult[] runs)
    {
        using var output = new StringWriter();
        JsonReport.Write(output, runs, []);
        return output.ToString();
    }

    private static RunResult[] Ranked(Problem problem, params string[] floors) =>
    [
        .. floors.Select((floor, index) => Result(problem, OnFloor(problem, floor)) with
        {
            Alternative = index + 1,
            Status = index == 0 ? Status.Optimal : Status.Feasible,
            Bound = 0,
        }),
    ];

    /// <summary>The first part goes to the first cell, and the others to the second.</summary>
    private static Layout OnFloor(Problem problem, string cells)
    {
        var counts = problem.Instance.Machines
            .Select(name => cells.Split('|').Select(cell => cell.Split(' ').Count(each => each == name)).ToArray());
        var parts = problem.Instance.Parts;
        return Layout.On(Floor.OfCounts([.. counts]), [.. parts.Select((_, j) => Math.Min(j, 1))], [.. parts.Select(_ => 0)]);
    }

    private static RunResult Result(Problem problem, Layout layout)
    {
        var measures = Evaluator.Measure(problem, layout);
        double value = measures.ValueOf(problem.Objective);
        var run = new RunResult(problem, "engine", Status.Optimal) { Layout = layout, Measures = measures };
        return Baselines.Attach(run with { Value = value, Bound = value });
    }
}
