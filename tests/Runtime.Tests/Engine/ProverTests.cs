using System.Collections.Concurrent;
using CellFormation.Engine.Columns;
using CellFormation.Engine.Doll;
using CellFormation.Engine.Pairs;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

/// <summary>Each prover alone, without the search, against exhaustive search.</summary>
public class ProverTests
{
    private static readonly ConcurrentDictionary<(int, bool), double?> Optima = [];

    [Theory]
    [InlineData(nameof(RussianDoll), false)]
    [InlineData(nameof(RussianDoll), true)]
    [InlineData(nameof(BranchAndPrice), false)]
    [InlineData(nameof(BranchAndPrice), true)]
    [InlineData(nameof(BranchAndCut), false)]
    [InlineData(nameof(BranchAndCut), true)]
    public void A_tree_search_gets_from_a_poor_layout_to_the_optimum(string name, bool hasHeavyWeights)
    {
        int improved = 0;
        foreach (var trial in Trials(name, hasHeavyWeights))
        {
            var start = trial.Incumbent;
            Assert.True(trial.Run(slices: 100_000), $"Seed {trial.Seed} was not proven.");
            improved += trial.Incumbent.Score.Beats(start.Score) ? 1 : 0;
        }

        Assert.True(improved > 30, $"Only {improved} starts were poor.");
    }

    [Theory]
    [InlineData(ProverTrial.LagrangianProof, false)]
    [InlineData(ProverTrial.LagrangianProof, true)]
    [InlineData(ProverTrial.LagrangianBound, false)]
    [InlineData(nameof(NormalisedPairBound), false)]
    [InlineData(nameof(NormalisedPairBound), true)]
    [InlineData(nameof(PairCount), false)]
    [InlineData(nameof(PairCount), true)]
    public void A_bound_holds_from_a_poor_layout(string name, bool hasHeavyWeights)
    {
        var trials = Trials(name, hasHeavyWeights).ToList();
        trials.ForEach(trial => trial.Run(slices: name == nameof(NormalisedPairBound) ? 40 : 8));
        int bounded = trials.Count(trial => trial.HasRealBound);
        Assert.True(bounded > 15, $"Only {bounded} bounds were found, which is too few to tell.");
    }

    [Fact]
    public void The_provers_agree_on_shops_too_large_for_exhaustive_search()
    {
        var (provenByDuals, branchings) = (0, 0);
        foreach (int seed in RandomProblems.Seeds(12))
        {
            var problem = new Problem(PlantedPlant.Generate(14, 40, 3, noise: 0.1 * (seed % 7), seed).Instance)
            {
                Objective = seed % 2 == 0 ? Objective.Exceptions : Objective.ExceptionsByDemand,
                Cells = new(3, 3 + (seed % 2)),
                MachinesPerCell = new(2, 6),
                PartsPerCell = seed % 3 == 0 ? new(5, 15) : new(0, null),
            };
            var doll = ProverTrial.Of(nameof(RussianDoll), problem, seed, null);
            Assert.True(doll.Run(slices: 20_000));
            Assert.True(ProverTrial.Of(nameof(BranchAndPrice), problem, seed, doll.Value).Run(slices: 20_000));
            ProverTrial.Of(nameof(PairCount), problem, seed, doll.Value).Run(slices: 1);
            ProverTrial.Of(ProverTrial.LagrangianBound, problem, seed, doll.Value).Run(slices: 30);

            // It does not see the part limits, so under those it is only held to its bound.
            var cuts = ProverTrial.Of(nameof(BranchAndCut), problem, seed, doll.Value);
            Assert.True(cuts.Run(slices: seed % 3 == 0 ? 100 : 20_000, work: 200_000) || seed % 3 == 0);
            branchings += ((BranchAndCut)cuts.Prover).Branchings;

            var duals = ProverTrial.Of(ProverTrial.LagrangianProof, problem, seed, doll.Value);
            duals.Incumbent = doll.Incumbent;
            provenByDuals += duals.Run(slices: 50) ? 1 : 0;
        }

        Assert.True(provenByDuals > 5, $"Duals alone proved only {provenByDuals}.");
        Assert.True(branchings > 10, $"Branch-and-cut split only {branchings} nodes.");
    }

    private static IEnumerable<ProverTrial> Trials(string name, bool hasHeavyWeights) =>
        from seed in RandomProblems.Seeds(hasHeavyWeights ? 250 : 400)
        let problem = hasHeavyWeights ? HeavyProblems.Any(seed) : RandomProblems.Any(seed)
        let optimum = Optima.GetOrAdd((seed, hasHeavyWeights), _ => ExhaustiveSearch.Optimum(problem))
        where optimum is not null
        let trial = ProverTrial.Of(name, problem, seed, optimum)
        where trial is not null
        select trial;
}
