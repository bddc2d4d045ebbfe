using CellFormation.Backends;
using CellFormation.Formulations.Compact;
using CellFormation.Problems;

namespace CellFormation.Tests.Backends;

public class WorkCenterModelTests
{
    private static readonly CompactFormulation Compact = new();

    /// <summary>The model goes straight to the back end, so that it must also find infeasibility by itself.</summary>
    [Theory]
    [InlineData("CpSat", 150)]
    [InlineData("Scip", 25)]
    [InlineData("Cbc", 20)]
    public void Every_objective_limit_and_rule_matches_exhaustive_search(string backend, int cases)
    {
        foreach (var (seed, problem) in Shops(cases))
        {
            var result = Solve(problem, backend);
            AssertIsBest(seed, problem, result);

            // Only shares with four decimals make coefficients so large here that CP-SAT must check a verdict.
            Assert.True(result.Solver == Enum.Parse<Backend>(backend).Name() || problem.WorkPerCell != ShareRange.Any);
        }
    }

    /// <summary>A year's hours are millions of seconds, and these are exact to the second or one short.</summary>
    [Theory]
    [InlineData("Scip", 10)]
    [InlineData("Cbc", 20)]
    public void Tolerances_give_no_overload_and_no_false_verdict(string backend, int cases)
    {
        foreach (var (seed, small) in Shops(cases).Where(shop => shop.Problem.Instance.HasTimes))
        {
            var problem = WithLongLoads(small, new(seed));
            AssertIsBest(seed, problem, Solve(problem, backend));
        }
    }

    [Theory]
    [InlineData("Scip")]
    [InlineData("Cbc")]
    public void A_verdict_on_a_years_seconds_is_left_to_CP_SAT(string backend)
    {
        var result = Solve(Scenario.FromText(
            "instance s { work center A hours 1600; part P: A(2880000s); part Q: A(2880001s) }", "minimize exceptions"), backend);
        Assert.Equal((Status.Infeasible, "cp-sat", "CF0406"), (result.Status, result.Solver, result.Diagnostics.Single().Code));
    }

    /// <summary>The search by cores gets so little effort that the portfolio must finish from its bound.</summary>
    [Fact]
    public void The_portfolio_takes_over_from_the_search_by_cores()
    {
        foreach (var (seed, problem) in Shops(25).Where(shop => !shop.Problem.Objective.IsEfficacy))
        {
            var formulated = Compact.Build(problem);
            var solver = new CpSatBackend(new() { Threads = 2 }, new() { CoreEffort = 0.0002 });
            AssertIsBest(seed, problem, Decoding.ToResult(
                problem, formulated, solver.Solve(formulated.Model, () => problem.TimeLimit, default), ""));
        }
    }

    [Fact]
    public void The_exported_model_of_efficacy_has_the_problems_optimum()
    {
        foreach (var (seed, any) in Shops(6))
        {
            var problem = any with { Objective = Objective.Efficacy, Budget = any.Budget ?? 0 };
            var formulated = Compact.Build(problem);
            var solution =
                new MipBackend(Backend.Scip, new(), Guidance.None).Solve(formulated.Model, () => problem.TimeLimit, default);
            Assert.Equal(ExhaustiveShopSearch.Optimum(problem) ?? -1, solution.Objective * formulated.UnitValue ?? -1, 1e-5);
        }
    }

    [Fact]
    public void The_estimate_is_never_below_the_terms() => Assert.All(Shops(200), shop => Assert.True(
        !CellCounts.AllowAny(shop.Problem)
            || Compact.EstimateTerms(shop.Problem) >= Compact.Build(shop.Problem).Model.Size.Nonzeros));

    /// <summary>With the hinted columns fixed, the rest of the model must still reach the layout's value.</summary>
    [Fact]
    public void A_hint_is_a_point_of_the_model_with_the_layouts_value()
    {
        foreach (var (seed, problem) in Shops(80).Where(shop => !shop.Problem.Objective.IsEfficacy))
        {
            if (ExhaustiveShopSearch.Best(problem) is var (value, layout) && layout.CellCount <= CellCounts.Useful(problem).Max)
            {
                var formulated = Compact.Build(problem);
                var model = Fixing(formulated.Model, formulated.Encode(WarmStart.OnBaselineCells(problem, layout))!);
                var solution =
                    new CpSatBackend(new() { Threads = 1 }, Guidance.None).Solve(model, () => problem.TimeLimit, default);
                Assert.Equal((seed, Rounded(value)), (seed, Rounded(solution.Objective * formulated.UnitValue)));
            }
        }
    }

    [Theory]
    [InlineData("CpSat", 30)]
    [InlineData("Scip", 8)]
    [InlineData("Cbc", 8)]
    public void A_start_and_a_gap_leave_the_bound_true(string backend, int cases)
    {
        foreach (var (seed, problem) in Shops(cases))
        {
            var start = ExhaustiveShopSearch.Best(problem with { Rules = [], Objective = Objective.Weighted(0, 1) })?.Layout;
            var result = Solve(problem with { Start = start, Gap = 0.4m }, backend);
            if (Rounded(ExhaustiveShopSearch.Optimum(problem)) is not { } optimum)
            {
                Assert.Equal((seed, Status.Infeasible), (seed, result.Status));
                continue;
            }

            var (value, bound) = (Rounded(result.Value)!.Value, Rounded(result.Bound)!.Value);
            Assert.InRange(optimum, Math.Min(value, bound), Math.Max(value, bound));
            Assert.InRange(result.Gap!.Value, 0, 0.4 + 1e-6);
            Assert.Equal((seed, value == bound), (seed, result.Status == Status.Optimal));
        }
    }

    [Fact]
    public void Under_moves_alone_each_part_joins_its_machines_and_no_operation_is_split()
    {
        var result = Solve(Scenario.FromText(
            "instance s { work center A count 2 hours 9; part P: A(5h) -> B(1h); "
                + "part Q: A(5h) -> C(1h); part R: C(1h); part S: B(1h) }",
            "cells 2; machines per cell 2..2; minimize moves"), "CpSat");
        Assert.Equal((0, 0), (result.Value, result.Measures!.Exceptions));
    }

    private static IEnumerable<(int Seed, Problem Problem)> Shops(int cases) =>
        RandomProblems.Seeds(cases).Select(seed => (seed, RandomShops.Any(seed)))
            .Where(shop => !Problems.Needs.IsPartition(shop.Item2));

    private static RunResult Solve(Problem problem, string backend) =>
        LinearSolve.Run(problem, Compact, new() { Backend = Enum.Parse<Backend>(backend), Threads = 1 }, default);

    private static void AssertIsBest(int seed, Problem problem, RunResult result)
    {
        double? optimum = Rounded(ExhaustiveShopSearch.Optimum(problem));
        var status = result.StopReason == StopReason.Tolerances ? Status.Optimal : result.Status;
        Assert.Equal(
            (seed, optimum is null ? Status.Infeasible : Status.Optimal, optimum), (seed, status, Rounded(result.Value)));
    }

    private static double? Rounded(double? value) => value is null ? null : Math.Round(value.Value, 7);

    /// <summary>Each machine's hours are those of some of its operations, or a second less.</summary>
    private static Problem WithLongLoads(Problem problem, Random random)
    {
        Plan Longer(Plan plan) => new(plan.Name, plan.Operations, plan.IsOrdered)
        {
            Times = [.. plan.Operations.Select(_ => new OperationTime { Total = random.Next(1_000_000, 9_000_000) })],
            Cost = plan.Cost,
        };

        var parts = problem.Instance.Parts.Select(part => part with { Plans = [.. part.Plans.Select(Longer)] }).ToList();
        decimal Hours(WorkCenter center, int machine)
        {
            decimal seconds = parts.Select(part => part.Plans[0]).Where(_ => center.Count == 1 || random.Next(3) > 0)
                .Sum(plan => plan.Times.Where((_, i) => plan.Operations[i] == machine).Sum(time => time.Total!.Value));
            return Math.Round(
                (Math.Max(3_000_000, seconds) - (random.Next(3) / 2)) / 3_600, 6, MidpointRounding.ToPositiveInfinity);
        }

        var centers = problem.Instance.WorkCenters.Select((center, machine) => center with { Hours = Hours(center, machine) });
        var instance = problem.Instance with { Parts = [.. parts], WorkCenters = [.. centers] };
        return problem with { Instance = instance, Utilization = 1 };
    }

    private static Models.LinearModel Fixing(Models.LinearModel model, double[] hint)
    {
        int[] columns = new Guidance(Hint: hint).HintedColumns;
        double[] values = Array.ConvertAll(columns, column => hint[column]);
        return model with
        {
            RowLower = (double[])[.. model.RowLower.Span, .. values],
            RowUpper = (double[])[.. model.RowUpper.Span, .. values],
            RowStarts = (int[])[.. model.RowStarts.Span, .. Enumerable.Range(model.TermColumns.Length + 1, columns.Length)],
            TermColumns = (int[])[.. model.TermColumns.Span, .. columns],
            TermCoefficients = (double[])[.. model.TermCoefficients.Span, .. Enumerable.Repeat(1.0, columns.Length)],
        };
    }
}
