using System.Globalization;
using System.Text.RegularExpressions;
using CellFormation.Conflicts;
using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Tests.Conflicts;

public partial class InfeasibilityTests
{
    private static readonly SourceText Source = new("random.cell", new('\n', 100));

    // A statement is known by its offset: these settings come first, and then the rules.
    private static readonly Setting[] Settings = [Setting.Cells, Setting.MachinesPerCell, Setting.PartsPerCell, Setting.Plans];

    [Fact]
    public void Exactly_the_problems_without_a_layout_get_a_conflict_and_it_is_minimal()
    {
        HashSet<string> codes = [];
        foreach (var (seed, problem, errors) in Cases())
        {
            Assert.Equal((seed, HasLayout(problem)), (seed, errors.IsEmpty));
            foreach (var error in errors)
            {
                int[] conflict = [error.Span.Start, .. error.Related.Select(place => place.Span.Start)];
                Assert.False(HasLayout(Only(problem, conflict)), $"seed {seed}: {error.Message}");
                Assert.All(conflict, left => Assert.True(HasLayout(Only(problem, conflict.Except([left]))), $"seed {seed}"));
                codes.Add(error.Code);
            }
        }

        Assert.Equal(["CF0501", "CF0504", "CF0505"], codes.Order());
    }

    [Fact]
    public void The_advice_is_every_smallest_change_to_one_end_of_a_limit_that_gives_a_layout()
    {
        int advised = 0;
        foreach (var (seed, problem, errors) in Cases().Where(item => item.Errors is [{ Code: not "CF0505" }]))
        {
            string[] advice = errors[0].Hint?.StartsWith("a layout exists", StringComparison.Ordinal) == true
                ? [.. Quoted().Matches(errors[0].Hint).Select(match => match.Groups[1].Value)]
                : [];
            var cures = SizeLimits.All.SelectMany(limit => new[] { Cure(problem, limit, -1), Cure(problem, limit, 1) });
            Assert.Equal((seed, string.Join("; ", cures.OfType<string>().Order())), (seed, string.Join("; ", advice.Order())));
            advised += advice.Length;
        }

        Assert.InRange(advised, 100, int.MaxValue);
    }

    [Theory]
    [InlineData("together Saw, Mill; together Drill, Mill; apart Saw, Drill", "'Saw' and 'Drill' must be both together")]
    [InlineData("machines per cell ..2; together Saw, Mill; together Mill, Drill", "3 machines must share a cell")]
    [InlineData("cells 2; apart Saw, Mill, Drill", "need 3 different cells, but the limits allow at most 2")]
    [InlineData("cells 4; together Saw, Mill, Drill, Lathe", "leaves machines for only 3 cells, but the limits need 4")]
    [InlineData("cells 2; apart Saw, Mill; apart Mill, Drill; apart Drill, Saw", "cannot be divided into cells")]
    [InlineData("formulation ql; cells 2; plans first; forbid plan cast for Housing", "'Housing' is left without a plan")]
    public void A_solve_names_the_cause(string statements, string cause)
    {
        var run = Solver.Solve(Scenario.FromText(Scenario.Shop, statements));
        Assert.Equal(Status.Infeasible, run.Status);
        Assert.Contains(cause, Assert.Single(run.Diagnostics).Message);
    }

    [Fact]
    public void Too_many_like_groups_are_refuted_without_trying_every_order()
    {
        var triples = Enumerable.Range(0, 20).Select(group => $"A{group}, B{group}, C{group}").ToList();
        var problem = Scenario.FromText(
            $"instance shop {{ {string.Join("; ", triples.Select((machines, j) => $"part P{j}: {machines}"))} }}",
            $"cells 8; machines per cell 2..8; together {string.Join("; together ", triples)}");
        var error = Assert.Single(Infeasibility.Explain(problem, CancellationToken.None));
        Assert.EndsWith("17 groups of 3 or more machines, but the limits leave room for 16: 8 cells with 2 each", error.Message);
        Assert.Equal("a layout exists with 'machines per cell 2..9' or 'cells 10'", error.Hint);
        Assert.Equal(17 + 2, error.Related.Length + 1);
    }

    [Fact]
    public void A_change_that_leaves_another_conflict_is_not_called_a_cure()
    {
        var problem = Scenario.FromText(Scenario.Shop, "cells 2; machines per cell ..2; together Saw, Mill; apart Saw, Mill");
        Assert.Equal(
            "'cells 3' or 'machines per cell 1..3' would settle this conflict, but no one change was found that gives a layout",
            Infeasibility.Explain(problem, CancellationToken.None).Single().Hint);
    }

    [Fact]
    public void When_stopped_it_claims_neither_a_conflict_nor_that_one_is_minimal()
    {
        var problem = Scenario.FromText(
            Scenario.Shop, "cells 2; together Lathe, Grinder; apart Saw, Mill; apart Mill, Drill; apart Drill, Saw");
        var stopped = new CancellationToken(canceled: true);
        Assert.Empty(Infeasibility.Explain(problem, stopped));
        var told = Infeasibility.Explain(problem, CancellationToken.None, stopped);
        Assert.Equal([("CF0504", 4), ("CF0506", 0)], told.Select(diagnostic => (diagnostic.Code, diagnostic.Related.Length)));
    }

    [Fact]
    public void A_small_conflict_among_many_statements_takes_few_tests()
    {
        int tests = 0;
        var found = MinimalConflict.Within(
            [.. Enumerable.Range(0, 4096)], kept => ++tests > 0 && kept.Contains(7) && kept.Contains(3000));
        Assert.Equal([7, 3000], found);
        Assert.InRange(tests, 1, 50);
    }

    private static IEnumerable<(int Seed, Problem Problem, ImmutableArray<Diagnostic> Errors)> Cases() =>
        from seed in RandomProblems.Seeds(500)
        let problem = Strict(seed)
        select (seed, problem, Infeasibility.Explain(problem, CancellationToken.None));

    /// <summary>A random problem with more rules and tighter limits than usual, and a place for each statement.</summary>
    private static Problem Strict(int seed)
    {
        var (problem, random) = (RandomProblems.Any(seed, mostParts: 4), new Random(~seed));
        ImmutableArray<int> Pair() => [.. Enumerable.Range(0, problem.MachineCount).OrderBy(_ => random.Next()).Take(2)];
        Rule AnyRule() => random.Next(5) switch
        {
            0 => new TogetherRule(Pair()),
            1 => new PlanRule(0, random.Next(problem.Instance.Parts[0].Plans.Length), Required: random.Next(4) > 0),
            _ => new ApartRule(Pair()),
        };

        var (tightened, size) = (SizeLimits.All[random.Next(3)], random.Next(1, 4));
        var rules = problem.Rules.Concat(Enumerable.Range(0, random.Next(5)).Select(_ => AnyRule()));
        return problem.WithLimit(tightened, new(size, size + random.Next(2))) with
        {
            Objective = Objective.Exceptions,
            Stated = [.. Settings.Select((setting, at) => new StatedSetting(setting, "", new(Source, at, 1), false))],
            Rules = [.. rules.Select((rule, at) => rule with { Span = new(Source, Settings.Length + at, 1) })],
        };
    }

    private static Problem Only(Problem problem, IEnumerable<int> statements)
    {
        CountRange Limit(int at, CountRange stated) => statements.Contains(at) ? stated : new(Math.Min(1, stated.Min), null);
        return problem with
        {
            Cells = Limit(0, problem.Cells),
            MachinesPerCell = Limit(1, problem.MachinesPerCell),
            PartsPerCell = Limit(2, problem.PartsPerCell),
            FirstPlansOnly = statements.Contains(3),
            Rules = [.. problem.Rules.Where(rule => statements.Contains(rule.Span.Start))],
        };
    }

    /// <summary>Moves one end of a limit outward a step at a time, until exhaustive search finds a layout.</summary>
    private static string Cure(Problem problem, Setting limit, int direction)
    {
        var range = problem.LimitOf(limit);
        return Enumerable.Range(1, 10)
            .Select(step => limit == Setting.Cells && range.IsExact ? CountRange.Exactly(range.Min + (direction * step))
                : direction < 0 ? range with { Min = range.Min - step } : range with { Max = range.Max + step })
            .Where(changed => changed.Min >= (limit == Setting.Cells ? 1 : 0) && HasLayout(problem.WithLimit(limit, changed)))
            .Select(changed => string.Create(CultureInfo.InvariantCulture, $"{limit.Spelling()} {changed}"))
            .FirstOrDefault();
    }

    private static bool HasLayout(Problem problem) => ExhaustiveSearch.Optimum(problem) is not null;

    [GeneratedRegex("'([^']+)'")]
    private static partial Regex Quoted();
}
