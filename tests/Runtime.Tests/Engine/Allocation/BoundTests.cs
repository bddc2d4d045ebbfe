using CellFormation.Engine.Allocation;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine.Allocation;

/// <summary>On tiny shops the annealing finds every optimum, and would hide a bound that cuts one off, so it stays out.</summary>
public class BoundTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_tree_alone_finds_the_optimum_and_never_bounds_it_off(bool isHeavy)
    {
        int improved = 0, bounded = 0;
        foreach (var (seed, model, optimum) in Models(350, isHeavy))
        {
            var scoring = new Scoring(model);
            var proof = new TreeProof(model, scoring, BranchAndBound.Roots(model)!);
            Incumbent? best = null;
            while (!proof.IsFinished)
            {
                // A wish for a bound starts the ladder at once.
                var before = best;
                var jobs = proof.Jobs(work: 2000, enough: long.MaxValue, default);
                best = jobs.Select(job => job()).Aggregate(best, Incumbent.Better);
                proof.Update(best, long.MinValue);
                improved += before is not null && best!.CostsLessThan(before) ? 1 : 0;
                if (best is not null && !proof.IsFinished && scoring.BoundFrom(best, proof.Bound) is var bound)
                {
                    Assert.True(scoring.IsEfficacy ? bound >= optimum : bound <= optimum * (1 + 1e-13), $"seed {seed}");
                    bounded += bound is > 0 and < 1 or > 1 ? 1 : 0;
                }
            }

            Assert.Equal((seed, $"{optimum:G13}"), (seed, $"{(best is null ? null : (double?)scoring.ValueOf(best)):G13}"));
        }

        Assert.All([improved, bounded], count => Assert.InRange(count, 20, int.MaxValue));
    }

    [Fact]
    public void The_bound_on_arrivals_never_passes_the_optimum()
    {
        int useful = 0;
        foreach (var (seed, model, optimum) in Models(1200, isHeavy: false, problem => problem.RelocationLimit is not null))
        {
            var scoring = new Scoring(model);
            if (optimum is not null && !scoring.IsEfficacy)
            {
                long bound = ChangeBound.Of(model, scoring.ToBeat(null).Costs);
                Assert.True(scoring.ValueOf(bound) <= optimum + 1e-9, $"seed {seed}");
                useful += bound > 0 && !model.Problem.Objective.Counts(Measure.PlanCosts) ? 1 : 0;
            }
        }

        Assert.InRange(useful, 5, int.MaxValue);
    }

    [Fact]
    public void The_partition_relaxation_never_passes_the_optimum()
    {
        int useful = 0;
        foreach (int seed in RandomProblems.Seeds(60))
        {
            var plant = PlantedShop.Generate(centers: 5, machines: 5, parts: 5, cells: 2, noise: 0.6, seed);
            var problem = plant.Problem with
            {
                WorkPerCell = new(0.3m, 0.7m),
                MachinesPerCell = new(1, 3),
                Objective = seed % 3 == 0 ? Objective.Efficacy
                    : Objective.Sum((2, seed % 3 == 1 ? Measure.Moves : Measure.Exceptions), (1, Measure.ExceptionsByHours)),
            };
            double bound = PartitionRelaxation.Of(problem)!.Bound(new() { Threads = 1 }, default);
            double? optimum = ExhaustiveShopSearch.Optimum(problem);
            Assert.False(problem.Objective.IsEfficacy ? bound < optimum - 1e-12 : bound > optimum + 1e-9, $"seed {seed}");
            useful += optimum is not null && bound is > 0 and not 1 ? 1 : 0;
        }

        Assert.InRange(useful, 20, int.MaxValue);
    }

    private static IEnumerable<(int Seed, AllocationModel Model, double? Optimum)> Models(
        int cases, bool isHeavy, Predicate<Problem>? isWanted = null) =>
        from seed in RandomProblems.Seeds(cases)
        let problem = isHeavy ? WithHeavyWeights(RandomShops.Any(seed), new(seed)) : RandomShops.Any(seed)
        where isWanted?.Invoke(problem) != false
        let model = AllocationDriver.ModelOf(problem)
        where model is not null && IntegerCosts.Of(problem).FitsExactly(problem)
        select (seed, model, ExhaustiveShopSearch.Optimum(problem));

    /// <summary>With six decimals in every weight, one unit of cost is a billionth of the value or less.</summary>
    private static Problem WithHeavyWeights(Problem shop, Random random) => shop.Objective.IsEfficacy ? shop : shop with
    {
        Objective = Objective.Sum(shop.Objective.Terms.Select(term => (random.Next(1, 99_999_999) / 1e6m, term.Measure))),
    };
}
