using CellFormation.Engine;
using CellFormation.Engine.Pricing;

namespace CellFormation.Tests.Engine;

/// <summary>Smaller weights may stand in for large ones only if they hide no better layout.</summary>
public class PricingGoalTests
{
    [Fact]
    public void Every_better_partition_reaches_the_target_under_the_smaller_weights()
    {
        var (kinked, simplified) = (0, 0);
        foreach (int seed in RandomProblems.Seeds(200))
        {
            var problem = HeavyProblems.Any(seed) with { PartsPerCell = new(0, null) };
            if (Partitions.Reduce(problem) is not { HasPartLimits: false } reduced || !PricingGoal.Exists(reduced))
            {
                continue;
            }

            var all = Partitions.Of(reduced);
            foreach (var incumbent in all.OrderByDescending(partition => partition.Score.Numerator).Take(6))
            {
                var goal = PricingGoal.ToBeat(reduced, incumbent);
                Assert.Equal((seed, goal.Target - 1), (seed, GainIn(goal.Table, incumbent)));
                Assert.All(
                    all.Where(partition => partition.Score.Beats(incumbent.Score)),
                    better => Assert.True(GainIn(goal.Table, better) >= goal.Target, $"Seed {seed}: a better layout is hidden."));
                kinked += goal.Table.KinkGain > 0 ? 1 : 0;
                simplified += goal.Table.Gains != reduced.LinearGains ? 1 : 0;
            }
        }

        Assert.True(kinked > 30 && simplified > 30, $"Only {kinked} goals had kinks, and {simplified} a simpler ratio.");
    }

    [Fact]
    public void The_simplest_ratio_is_small_and_compares_as_the_given_one_does()
    {
        foreach (int seed in RandomProblems.Seeds(300))
        {
            var random = new Random(seed);
            long Any() => random.NextInt64(1, 1L << random.Next(1, 45));
            var (numerator, denominator, mostP, mostQ) =
                (Any(), seed % 20 == 0 ? 0 : Any(), random.Next(1, 20), random.Next(1, 20));
            var (p, q) = SimplestRatio.Of(numerator, denominator, mostP, mostQ);
            Assert.True(p <= 2 * mostP && q <= 2 * mostQ, $"Seed {seed}: {p}/{q} is not small.");
            for (int a = 0; a <= mostP; a++)
            {
                for (int b = 0; b <= mostQ; b++)
                {
                    Assert.Equal((seed, Math.Sign((numerator * b) - (denominator * a))), (seed, Math.Sign((p * b) - (q * a))));
                }
            }
        }
    }

    private static long GainIn(RouteTable table, Solution partition)
    {
        long Gain(PartClass kind, Route route, int cell)
        {
            int hits = route.Groups.Where(use => partition.CellOf[use.Index] == cell).Sum(use => use.Count);
            int size = table.Reduced.Sizes.Where((_, group) => partition.CellOf[group] == cell).Sum();
            return (kind.Weight * table.Gains.Of(hits, size, route.Length)) + Math.Max(0, kind.Kink - (route.Length - hits));
        }

        var cells = Enumerable.Range(0, partition.CellCount);
        return table.Reduced.Classes.Sum(
            kind => kind.Copies * kind.Routes.Max(route => cells.Max(cell => Gain(kind, route, cell))));
    }
}
