using CellFormation.Engine;
using CellFormation.Engine.Pricing;
using CellFormation.Engine.Search;
using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

/// <summary>
/// Every proof by duals rests on this search, so it is held to the sharpest edge: one cell with a profit just above 0.
/// </summary>
public class ExactPricingTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Finds_the_best_cell_when_its_profit_is_barely_above_0_and_none_when_it_is_not(bool hasManyShortRoutes)
    {
        var (tried, withParabolas, withKinks) = (0, 0, 0);
        foreach (int seed in RandomProblems.Seeds(hasManyShortRoutes ? 40 : 300))
        {
            if (Partitions.Reduce(hasManyShortRoutes ? WithManyShortRoutes(seed) : RandomProblems.Any(seed, 10, 12))
                is not { CountsLinks: false } reduced)
            {
                continue;
            }

            if (reduced.IgnoresVoids && seed % 2 == 0)
            {
                var (cellOf, cells) = Feasibility.FindAny(reduced, default).Value;
                var placed = new GainState(reduced, cells);
                placed.Reset(cellOf, reduced.LinearGains.Value);
                reduced = CoarseWeights.Around(reduced, placed, unit: 3).Coarse;
            }

            // Quarters are exact at any scale. Part duals near half the route's best leave most to the search.
            var (random, rows, gains) = (new Random(seed), RowLayout.Of(reduced), reduced.ToBeat(new(3, 7)).Gains);
            var table = new RouteTable(reduced, gains);
            var duals = new double[rows.Count];
            double Quarters(double most) => Math.Round(4 * most * (random.NextDouble() - 0.1)) / 4;
            for (int row = 0; row < rows.MostCells; row++)
            {
                var kind = row < rows.Groups ? null : reduced.Classes[row - rows.Groups];
                duals[row] = kind is null ? Quarters(table.TypicalHit * 2)
                    : kind.Weight * (Quarters(gains.Hit * kind.Routes[0].Length) + gains.Of(0, 3, kind.Routes[0].Length));
            }

            double best = Enumerable.Range(0, 1 << reduced.GroupCount).Max(set => Profit(reduced, gains, duals, set));
            var (barely, not) = (Search(table, duals, best - 0.25), Search(table, duals, best));
            Assert.True(barely.Found.Count > 0, $"Seed {seed}: the best cell was missed.");
            Assert.True(not.Found.Count == 0, $"Seed {seed}: a cell was overrated.");
            tried++;
            withParabolas += barely.HasUsedParabolas && not.HasUsedParabolas ? 1 : 0;
            withKinks += table.KinkGain > 0 ? 1 : 0;
        }

        Assert.True(tried > 25 && withKinks > 4, $"Only {tried} problems had a cell, and {withKinks} had kinks.");
        Assert.True(withParabolas > 25 || !hasManyShortRoutes, $"Only {withParabolas} problems reached the bound by parabolas.");
    }

    /// <summary>The kind of problem that <see cref="ParabolaBound"/> is used for.</summary>
    private static Problem WithManyShortRoutes(int seed)
    {
        var parts = UntidyPlant.Generate(10, 70, seed).Parts;
        Part WithSecondPlan(Part part, int j) => seed % 3 == 0 && j % 4 == 1
            ? part with { Plans = [part.Plans[0], new("2", parts[j - 1].Plans[0].Operations, true)] }
            : part;

        Objective[] objectives =
            [Objective.ExceptionsByDemand, Objective.Efficacy, Objective.ExceptionsByDemand, Objective.Exceptions];
        return new(UntidyPlant.Generate(10, 70, seed) with { Parts = [.. parts.Select(WithSecondPlan)] })
        {
            Objective = objectives[seed % 4],
            MachinesPerCell = new(3, 5),
            PartsPerCell = seed % 5 == 0 ? new(10, 40) : new(0, null),
            Rules = seed % 7 == 0 ? [new TogetherRule([1, 2]), new ApartRule([0, 3])] : [],
        };
    }

    private static ExactPricing Search(RouteTable table, double[] duals, double cellDual)
    {
        var pricing = new PricingProblem(table, Restrictions.Of(table.Reduced));
        duals[RowLayout.Of(table.Reduced).MostCells] = cellDual;
        pricing.SetDuals(duals);
        var exact = new ExactPricing(pricing);
        for (exact.Restart(); !exact.Advance(1);)
        {
        }

        return exact;
    }

    /// <summary>The profit of a set of groups with its best parts, before the cell's own dual.</summary>
    private static double Profit(ReducedProblem reduced, Gains gains, double[] duals, int set)
    {
        int[] groups = [.. Enumerable.Range(0, reduced.GroupCount).Where(group => (set >> group) % 2 == 1)];
        int size = groups.Sum(group => reduced.Sizes[group]), rest = reduced.MachineCount - size;
        bool leavesRoom = rest >= (reduced.Cells.Min - 1) * reduced.MachinesPerCell.Min
            && rest <= (reduced.Cells.Max - 1) * reduced.MachinesPerCell.Max;
        if (!reduced.MachinesPerCell.Contains(size) || !leavesRoom
            || groups.Any(group => reduced.Apart[group].Intersect(groups).Any()))
        {
            return double.NegativeInfinity;
        }

        long Gain(PartClass kind, Route route)
        {
            int hits = route.Groups.Sum(use => (set >> use.Index) % 2 * use.Count);
            return (kind.Weight * gains.Of(hits, size, route.Length)) + Math.Max(0, kind.Kink - (route.Length - hits));
        }

        var profits = reduced.ClassOfPart.Select(
            c => reduced.Classes[c].Routes.Max(route => Gain(reduced.Classes[c], route)) - duals[reduced.GroupCount + c]);
        return profits.OrderDescending().Take(reduced.PartsPerCell.Max)
            .Where((profit, i) => profit > 0 || i < reduced.PartsPerCell.Min)
            .Sum()
            - groups.Sum(group => duals[group]);
    }
}
