using System.Collections.Concurrent;
using CellFormation.Engine;
using CellFormation.Engine.Columns;
using CellFormation.Engine.Doll;
using CellFormation.Engine.Reductions;
using CellFormation.Engine.Lagrangian;
using CellFormation.Engine.Search;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

/// <summary>Each prover alone, without the search: a good layout would hide a bound that is wrong.</summary>
public class ProverTests
{
    private static readonly ConcurrentDictionary<int, double?> Optima = [];

    [Theory]
    [InlineData(nameof(RussianDoll))]
    [InlineData(nameof(BranchAndPrice))]
    public void A_tree_search_gets_from_a_poor_layout_to_the_optimum(string name)
    {
        int improved = 0;
        foreach (var trial in Trials(name, 400))
        {
            var start = trial.Best;
            Assert.True(trial.Run(slices: 100_000), $"Seed {trial.Seed} was not proven.");
            improved += trial.Best.Score.Beats(start.Score) ? 1 : 0;
        }

        Assert.True(improved > 30, $"Only {improved} starts were poor.");
    }

    [Theory]
    [InlineData("bold")]
    [InlineData("cautious")]
    [InlineData(nameof(PairCount))]
    public void A_bound_holds_from_a_poor_layout(string name)
    {
        var trials = Trials(name, 400).ToList();
        trials.ForEach(trial => trial.Run(slices: 8));
        Assert.True(trials.Count(trial => trial.Prover.Bound is not null) > 30, "Too few bounds were found to tell.");
    }

    [Fact]
    public void The_provers_agree_on_shops_too_large_for_exhaustive_search()
    {
        int provenByPrices = 0;
        foreach (int seed in RandomProblems.Seeds(12))
        {
            var problem = new Problem(PlantedPlant.Generate(14, 40, 3, noise: 0.1 * (seed % 7), seed).Instance)
            {
                Objective = seed % 2 == 0 ? Objective.Exceptions : Objective.ExceptionsByDemand,
                Cells = new(3, 3 + (seed % 2)),
                MachinesPerCell = new(2, 6),
                PartsPerCell = seed % 3 == 0 ? new(5, 15) : new(0, null),
            };
            var doll = Trial.Of(nameof(RussianDoll), problem, seed, null);
            Assert.True(doll.Run(slices: 20_000));
            Assert.True(Trial.Of(nameof(BranchAndPrice), problem, seed, doll.Value).Run(slices: 20_000));
            Trial.Of(nameof(PairCount), problem, seed, doll.Value).Run(slices: 1);
            Trial.Of("cautious", problem, seed, doll.Value).Run(slices: 30);
            var bold = Trial.Of("bold", problem, seed, doll.Value);
            bold.Best = doll.Best;
            provenByPrices += bold.Run(slices: 50) ? 1 : 0;
        }

        Assert.True(provenByPrices > 5, $"Prices alone proved only {provenByPrices}.");
    }

    private static IEnumerable<Trial> Trials(string name, int cases) =>
        from seed in RandomProblems.Seeds(cases)
        let problem = RandomProblems.Any(seed)
        let optimum = Optima.GetOrAdd(seed, _ => ExhaustiveSearch.Optimum(problem))
        where optimum is not null
        let trial = Trial.Of(name, problem, seed, optimum)
        where trial is not null
        select trial;

    private sealed record Trial(int Seed, Reduction Reduction, IProver Prover, double? Optimum)
    {
        public Solution Best { get; set; }

        public double Value => Reduction.ValueOf(Best.Score);

        public static Trial Of(string name, Problem problem, int seed, double? optimum)
        {
            var reduction = new Reduction(problem);
            var (reduced, random) = (reduction.Reduced, new SplitMix64((ulong)seed));
            IProver prover = name switch
            {
                nameof(RussianDoll) => RussianDoll.AppliesTo(reduced) ? new RussianDoll(reduced) : null,
                nameof(BranchAndPrice) => BranchAndPrice.AppliesTo(reduced) ? new BranchAndPrice(reduced, random, 1) : null,
                nameof(PairCount) => PairCount.AppliesTo(reduced) ? new PairCount(reduced) : null,
                _ => LagrangianProver.AppliesTo(reduced) ? new LagrangianProver(reduced, name == "bold", random, 1) : null,
            };
            var (cellOf, cellCount) = Feasibility.FindAny(reduced, default).Value;
            return prover is null
                ? null
                : new(seed, reduction, prover, optimum) { Best = SearchState.For(reduced, cellCount).Solve(cellOf, new(0)) };
        }

        /// <summary>Returns whether it ended in a proof. At every pause, the optimum must lie between layout and bound.</summary>
        public bool Run(int slices)
        {
            for (int slice = 0; slice < slices; slice++)
            {
                Best = Prover.Advance(Best, 3_000, default);
                if (Prover.Bound is not { } bound)
                {
                    continue;
                }

                double other = bound.Beats(Best.Score) ? Reduction.ValueOf(bound) : Value;
                Assert.True(
                    Optimum is null || (Optimum >= Math.Min(Value, other) && Optimum <= Math.Max(Value, other)),
                    $"Seed {Seed}: the optimum {Optimum} is not between the layout's {Value} and the bound {other}.");
                if (!bound.Beats(Best.Score))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
