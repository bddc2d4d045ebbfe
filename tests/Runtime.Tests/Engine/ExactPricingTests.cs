using CellFormation.Engine;
using CellFormation.Engine.Pricing;
using CellFormation.Engine.Reductions;
using CellFormation.Engine.Search;
using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

/// <summary>
/// Every proof by duals rests on this search, so it is held to the sharpest edge: one cell worth just above 0.
/// </summary>
public class ExactPricingTests
{
    [Fact]
    public void Finds_the_best_cell_when_it_is_barely_worth_anything_and_none_when_it_is_not()
    {
        int tried = 0;
        foreach (int seed in RandomProblems.Seeds(300))
        {
            var problem = RandomProblems.Any(seed, mostMachines: 10, mostParts: 12);
            if (!CellCounts.AllowAny(problem) || Array.Exists(problem.AllowedPlans(), plans => plans.Length == 0)
                || new Reduction(problem).Reduced is not { CountsLinks: false } reduced || Feasibility.FindAny(reduced, default) is null)
            {
                continue;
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
            Assert.True(Finds(table, duals, best - 0.25), $"Seed {seed}: the best cell was missed.");
            Assert.False(Finds(table, duals, best), $"Seed {seed}: a cell was overrated.");
            tried++;
        }

        Assert.True(tried > 100, $"Only {tried} problems had a cell.");
    }

    private static bool Finds(RouteTable table, double[] duals, double cellDual)
    {
        var pricing = new PricingProblem(table, Restrictions.Of(table.Reduced));
        duals[RowLayout.Of(table.Reduced).MostCells] = cellDual;
        pricing.SetDuals(duals);
        var exact = new ExactPricing(pricing);
        for (exact.Restart(); !exact.Advance(1, default);)
        {
        }

        return exact.Found.Count > 0;
    }

    /// <summary>The profit of a set of groups with its best parts, before the cell's own dual.</summary>
    private static double Profit(ReducedProblem reduced, Gains gains, double[] duals, int set)
    {
        int[] groups = [.. Enumerable.Range(0, reduced.GroupCount).Where(group => (set >> group) % 2 == 1)];
        int size = groups.Sum(group => reduced.Sizes[group]), rest = reduced.MachineCount - size;
        bool leavesRoom = rest >= (reduced.Cells.Min - 1) * reduced.MachinesPerCell.Min
            && rest <= (reduced.Cells.Max - 1) * reduced.MachinesPerCell.Max;
        if (!reduced.MachinesPerCell.Contains(size) || !leavesRoom || groups.Any(group => reduced.Apart[group].Intersect(groups).Any()))
        {
            return double.NegativeInfinity;
        }

        long Gain(Route route) => gains.Of(route.Groups.Sum(use => (set >> use.Index) % 2 * use.Count), size, route.Length);
        var profits = reduced.ClassOfPart.Select(
            c => (reduced.Classes[c].Weight * reduced.Classes[c].Routes.Max(Gain)) - duals[reduced.GroupCount + c]);
        return profits.OrderDescending().Take(reduced.PartsPerCell.Max).Where((profit, i) => profit > 0 || i < reduced.PartsPerCell.Min)
            .Sum()
            - groups.Sum(group => duals[group]);
    }
}
