using System.Globalization;
using System.Text.RegularExpressions;
using CellFormation.Conflicts;
using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Tests.Conflicts;

/// <summary>Conflicts of hours, balance, money and change.</summary>
public partial class ShopConflictTests
{
    private const string Shop = """
        instance shop {
          work center Lathe count 3 hours 100 price 500
          work center Mill count 2 hours 100 price 300
          part Shaft: Saw(10h) -> Lathe(190h)
          part Pin: Lathe(70h) -> Mill(30h)
          part Cover: Mill(90h) -> Drill(10h)
          part Plate { plan own: Mill(40h) -> Drill(60h); plan hard: Mill(90h) -> Drill(10h) }
        }

        layout today { cell Turning: 3 * Lathe, Saw; cell Milling: 2 * Mill, Drill }

        """;

    private static readonly SourceText Source = new("random.cell", new('\n', 100));

    [Theory]
    [InlineData("utilization 85%", "'Lathe' has a load of 260 h, but its 3 machines offer 3 × 100 h × 85% = 255 h",
        "'count 4' for 'Lathe', 'hours 102' for 'Lathe', 'utilization 87%' or 'budget 500'")]
    [InlineData("require plan hard for Plate", "'Mill' has a load of 210 h, but its 2 machines offer 2 × 100 h = 200 h",
        "'count 3' for 'Mill', 'hours 105' for 'Mill' or 'budget 300'")]
    [InlineData("utilization 70%; budget 600", "they cost 800, but the budget is 600", "'utilization 80%' or 'budget 800'")]
    [InlineData("cells 2; work per cell 0%..45%", "can take only 2 × 45% = 90%", "'work per cell 0%..60%' or 'cells 3'")]
    [InlineData(
        "work per cell 0%..35%", "part 'Shaft' has 40% of the work, but a cell may have at most 35%", "'work per cell 0%..40%'")]
    [InlineData("cells 3; work per cell 31%..45%", "leaves too little for 2 other cells", "'work per cell 20%..45%'")]
    [InlineData("cells 2; work per cell 45%..55%", "the parts' work cannot be divided", "'work per cell 40%..60%'")]
    [InlineData(
        "cells 3; machines per cell 2..3; baseline today; relocation limit 1", "at least 2 machines", "'relocation limit 2'")]
    [InlineData(
        "baseline today; pin Saw, Mill; together Saw, Mill", "are pinned in cells", "'Saw' not pinned or 'Mill' not pinned")]
    [InlineData("baseline today; pin Lathe; machines per cell ..2", "3 machines are pinned in cell 'Turning'",
        "'machines per cell 1..3'")]
    [InlineData("together Lathe; machines per cell ..2", "3 machines must share a cell ('Lathe')", "'machines per cell 1..3'")]
    public void A_solve_names_the_cause_and_the_cure(string statements, string cause, string cure)
    {
        var run = Solver.Solve(Scenario.FromText(Shop, statements));
        var error = Assert.Single(run.Diagnostics);
        Assert.Equal(Status.Infeasible, run.Status);
        Assert.Contains(cause, error.Message);
        Assert.StartsWith("a layout exists with", error.Hint);
        Assert.Contains(cure, error.Hint);
    }

    [Fact]
    public void Exactly_the_shops_without_a_layout_get_a_minimal_conflict_and_every_cure_works()
    {
        HashSet<string> codes = [];
        int cures = 0;
        foreach (int seed in RandomProblems.Seeds(150))
        {
            var problem = WithPlaces(RandomShops.Any(seed));
            var errors = Infeasibility.Explain(problem, CancellationToken.None);
            Assert.Equal((seed, HasLayout(problem)), (seed, errors.IsEmpty));
            foreach (var error in errors.Where(_ => errors.All(error => error.Code != "CF0505")))
            {
                codes.Add(error.Code);
                var members = Requirement.AllOf(problem)
                    .FindAll(member => member.Span == error.Span || error.Related.Any(place => place.Span == member.Span));
                bool Allows(IEnumerable<Requirement> kept) => HasLayout(Requirement.KeepOnly(problem, [.. kept]));
                Assert.False(Allows(members), $"seed {seed}: {error.Message}");
                Assert.All(members, left => Assert.True(Allows(members.Except([left])), $"seed {seed}: {error.Message}"));
                foreach (Match cure in Cure()
                    .Matches(error.Hint?.StartsWith("a layout exists", StringComparison.Ordinal) == true ? error.Hint : ""))
                {
                    Assert.True(HasLayout(Cured(problem, cure)), $"seed {seed}: {cure}");
                    cures++;
                }
            }
        }

        Assert.Superset(new HashSet<string> { "CF0504", "CF0507", "CF0508", "CF0509" }, codes);
        Assert.InRange(cures, 30, int.MaxValue);
    }

    /// <summary>The oracle needs an end to the number of cells. No shop here has a use for more than this.</summary>
    private static bool HasLayout(Problem problem) =>
        Enumerable.Range(problem.Cells.Min, (problem.Cells.Max ?? 7) - problem.Cells.Min + 1)
        .Any(cells => ExhaustiveShopSearch.Optimum(problem with { Cells = CountRange.Exactly(cells) }) is not null);

    private static Problem WithPlaces(Problem problem)
    {
        int next = 0;
        SourceSpan Place() => new(Source, next++, 1);
        var centers = problem.Instance.WorkCenters.Select(center => center with { Span = Place() });
        return problem with
        {
            Objective = Objective.Sum((1, Measure.PlanCosts)),
            Instance = problem.Instance with { WorkCenters = [.. centers] },
            Stated = [.. Enum.GetValues<Setting>().Select(setting => new StatedSetting(setting, "", Place(), false))],
            Rules = [.. problem.Rules.Where(rule => rule is not DistanceRule).Select(rule => rule with { Span = Place() })],
        };
    }

    private static Problem Cured(Problem problem, Match cure)
    {
        decimal? Number(string group) =>
            cure.Groups[group].Value is { Length: > 0 } text ? decimal.Parse(text, CultureInfo.InvariantCulture) : null;
        decimal first = Number("first") ?? 0;
        int machine = problem.Instance.Machines.IndexOf(cure.Groups["machine"].Value);
        var (centers, today) = (problem.Instance.WorkCenters, problem.Baseline);
        Problem With(WorkCenter center) =>
            problem with { Instance = problem.Instance with { WorkCenters = centers.SetItem(machine, center) } };
        var range =
            new CountRange((int)first, cure.Value.Contains("..", StringComparison.Ordinal) ? (int?)Number("last") : (int)first);
        return cure.Groups["word"].Value switch
        {
            "count" => With(centers[machine] with { Count = (int)first }) with
            {
                Baseline = today is null ? null : today with
                {
                    FurtherMachines = today.FurtherMachines.AddRange(
                        Enumerable.Repeat(
                            new PlacedMachine(machine, today.MachineCells[machine]), (int)first - centers[machine].Count)),
                },
            },
            "hours" => With(centers[machine] with { Hours = first }),
            "utilization" => problem with { Utilization = first / 100 },
            "budget" => problem with { Budget = first },
            "work per cell" => problem with { WorkPerCell = new(first / 100, Number("last")!.Value / 100) },
            "relocation limit" => problem with { RelocationLimit = (int)first },
            "" => problem with
            {
                Rules = [.. problem.Rules.Select(rule => rule is PinRule pin ? new PinRule(pin.Machines.Remove(machine)) : rule)],
            },
            var limit => problem.WithLimit(SizeLimits.All.Single(setting => setting.Spelling() == limit), range),
        };
    }

    [GeneratedRegex(@"'(?<word>[a-z ]+) (?<first>\d+(\.\d+)?)%?(\.\.(?<last>\d+(\.\d+)?)?%?)?'"
        + @"( for '(?<machine>\w+)')?|'(?<machine>\w+)' not pinned")]
    private static partial Regex Cure();
}
