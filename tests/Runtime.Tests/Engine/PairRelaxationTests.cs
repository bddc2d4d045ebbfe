using CellFormation.Engine;
using CellFormation.Engine.Pairs;
using CellFormation.Engine.Pairs.Terms;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

/// <summary>Each rule of the relaxation over pairs, alone, against every partition.</summary>
public class PairRelaxationTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_partition_keeps_the_size_rows_and_the_cuts(bool isNormalised)
    {
        int longCuts = 0;
        foreach (var (seed, model) in Models(60).Where(one => one.Model.IsNormalised == isNormalised))
        {
            // Pairs that rest at one half break many cuts.
            var random = new Random(seed);
            double[] values = Array.ConvertAll(model.Profits, _ => random.Next(2) * (0.5 + (0.2 * random.NextDouble())));
            var cuts = new StarCuts(model).Separate(values, Tuning.Pairs.CutLevels[^1], default);
            Assert.All(cuts, cut => Assert.True(LeftSide(cut, values) > cut.RightSide, $"Seed {seed}: a cut is not broken."));
            longCuts += cuts.Count(cut => cut.Entries.Length > 4);

            PairRow[] rows = [.. SizeRows.Of(model), .. cuts];
            foreach (double[] x in Partitions.Of(model.Reduced).Select(partition => ValuesOf(model, partition.CellOf)))
            {
                Assert.True(
                    Array.TrueForAll(rows, row => LeftSide(row, x) <= row.RightSide + 1e-9), $"Seed {seed}: a row is wrong.");
            }
        }

        Assert.True(longCuts > 20, $"Only {longCuts} cuts were longer than a triangle.");
    }

    [Fact]
    public void Fixing_by_reduced_profits_loses_no_partition_that_reaches_the_target()
    {
        int fixedPairs = 0;
        foreach (var (seed, model) in Models(80).Where(one => !one.Model.IsNormalised))
        {
            // The target is some partition's very score, so that a rule that is one unit too bold loses that partition.
            var (gains, all) = (model.Reduced.LinearGains.Value, Partitions.Of(model.Reduced));
            long target = all.Select(partition => partition.Score.Numerator).OrderDescending().Take(1 + (seed % 4)).Last();
            var relaxation = new PairRelaxation(model, PairFixings.Of(model), PairSnapshot.First(model, 1), gains);
            for (int round = 0; round < 20; round++)
            {
                relaxation.RunRound(gains, default);
                relaxation.Separate(default);
                Assert.True(
                    relaxation.Bound.Gain >= all.Max(partition => partition.Score.Numerator), $"Seed {seed}: too low a bound.");
                relaxation.Bound.Fix(relaxation.Fixings, target);
                Assert.True(relaxation.Fixings.Propagate(), $"Seed {seed}: no layout was left.");
            }

            int[] decided = [.. Enumerable.Range(0, model.Profits.Length).Where(pair => relaxation.Fixings[pair] != Fixing.Open)];
            foreach (var partition in all.Where(partition => partition.Score.Numerator >= target))
            {
                double[] x = ValuesOf(model, partition.CellOf);
                Assert.All(
                    decided, pair => Assert.Equal((seed, x[pair] == 1), (seed, relaxation.Fixings[pair] == Fixing.Together)));
            }

            fixedPairs += decided.Length;
        }

        Assert.True(fixedPairs > 100, $"Only {fixedPairs} pairs were fixed.");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Routes_too_long_for_one_term_still_give_a_valid_bound(int plans)
    {
        Objective[] objectives = [Objective.Exceptions, Objective.Efficacy, Objective.Weighted(1, 0.5m), Objective.Moves];
        foreach (var (seed, objective) in objectives.Index())
        {
            var random = new Random(seed);
            Plan Long(int number) => new($"{number}", [.. random.GetItems([.. Enumerable.Range(0, 13)], 50)], isOrdered: true);
            Part[] parts =
                [.. Enumerable.Range(1, 3).Select(j => new Part($"P{j}", j, [.. Enumerable.Range(1, plans).Select(Long)]))];
            var problem = new Problem(new("long", [.. Enumerable.Range(1, 13).Select(i => $"M{i}")], [.. parts]))
            {
                Objective = objective,
                Cells = new(2, 2),
                MachinesPerCell = new(1, 7),
                PartsPerCell = new(0, null),
            };
            double? optimum = ExhaustiveSearch.Optimum(problem);
            var trial = ProverTrial.Of(nameof(BranchAndCut), problem, seed, optimum)
                ?? ProverTrial.Of(nameof(NormalisedPairBound), problem, seed, optimum);
            Assert.True(objective == Objective.Moves || trial.Reduction.Reduced.MostGroupsOnRoute > SubsetTerm.LongestRoute);
            trial.Run(slices: 8, work: 500_000);
            Assert.NotNull(trial.Prover.Bound);
        }
    }

    [Theory]
    [InlineData(false, 0.95)]
    [InlineData(true, 0.99)]
    public void The_root_alone_comes_close_on_an_untidy_shop(bool countsMoves, double leastShare)
    {
        var problem = new Problem(UntidyPlant.Generate(24, 150, seed: 1))
        {
            Objective = countsMoves ? Objective.Moves : Objective.Exceptions,
            Cells = new(4, 4),
            MachinesPerCell = new(1, 7),
            PartsPerCell = new(0, null),
        };
        var best = Solver.Solve(problem);
        var trial = ProverTrial.Of(nameof(BranchAndCut), problem, 0, best.Value);
        trial.Run(slices: 1, work: 20_000_000);
        Assert.Equal(Status.Optimal, best.Status);
        Assert.InRange(trial.Reduction.ValueOf(trial.Prover.Bound.Value) / best.Value.Value, leastShare, 1);
    }

    [Fact]
    public void The_bound_sees_that_a_hub_cannot_serve_more_parts_than_its_cell_holds()
    {
        int raised = 0;
        foreach (int seed in RandomProblems.Seeds(30))
        {
            var free = new Problem(UntidyPlant.Generate(6, 7, seed))
            {
                Objective = seed % 2 == 0 ? Objective.Exceptions : Objective.ExceptionsByDemand,
                Cells = new(3, 3),
                PartsPerCell = new(0, null),
            };
            var limited = free with { PartsPerCell = new(0, 3) };
            var trial = ProverTrial.Of(nameof(BranchAndCut), limited, seed, ExhaustiveSearch.Optimum(limited));
            trial.Run(slices: 10, work: 20_000);
            raised += trial.Reduction.ValueOf(trial.Prover.Bound.Value) > Solver.Solve(free).Value ? 1 : 0;
        }

        Assert.True(raised > 20, $"Only {raised} bounds were above the optimum without the limit.");
    }

    private static IEnumerable<(int Seed, PairModel Model)> Models(int cases) =>
        from seed in RandomProblems.Seeds(cases)
        let reduced = Partitions.Reduce(seed % 2 == 0 ? RandomProblems.Any(seed, 8, 10) : HeavyProblems.Any(seed, 8, 10))
        where reduced is not null && PairModel.Fits(reduced)
        select (seed, new PairModel(reduced, reduced.LinearGains?.Hit ?? 2));

    private static double LeftSide(PairRow row, double[] x) => row.Entries.Sum(entry => entry.Coefficient * x[entry.Pair]);

    private static double[] ValuesOf(PairModel model, int[] cellOf)
    {
        var x = new double[model.Profits.Length];
        for (int a = 0; a < cellOf.Length; a++)
        {
            int size = model.Reduced.Sizes.Where((_, group) => cellOf[group] == cellOf[a]).Sum();
            for (int b = 0; b < a; b++)
            {
                x[Pair.Of(a, b)] = cellOf[a] != cellOf[b] ? 0 : model.IsNormalised ? 1.0 / size : 1;
            }

            if (model.IsNormalised)
            {
                x[Pair.WithItself(a, cellOf.Length)] = 1.0 / size;
            }
        }

        return x;
    }
}
