using CellFormation.Engine;
using CellFormation.Engine.Pricing;
using CellFormation.Engine.Reductions;
using CellFormation.Engine.Search;
using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

/// <summary>
/// Every proof by prices rests on this search, so it is held to the sharpest edge: one cell worth just above 0.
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
                || new Reduction(problem).Shop is not { CountsLinks: false } shop || Feasibility.FindAny(shop, default) is null)
            {
                continue;
            }

            // Quarters are exact at any scale. Part prices near half the route's best leave most to the search.
            var (random, rows, gains) = (new Random(seed), RowLayout.Of(shop), shop.ToBeat(new(3, 7)).Gains);
            var table = new RouteTable(shop, gains);
            var duals = new double[rows.Count];
            double Quarters(double most) => Math.Round(4 * most * (random.NextDouble() - 0.1)) / 4;
            for (int row = 0; row < rows.MostCells; row++)
            {
                var kind = row < rows.Groups ? null : shop.Classes[row - rows.Groups];
                duals[row] = kind is null ? Quarters(table.TypicalHit * 2)
                    : kind.Weight * (Quarters(gains.Hit * kind.Routes[0].Length) + gains.Of(0, 3, kind.Routes[0].Length));
            }

            double best = Enumerable.Range(0, 1 << shop.GroupCount).Max(set => Worth(shop, gains, duals, set));
            Assert.True(Finds(table, duals, best - 0.25), $"Seed {seed}: the best cell was missed.");
            Assert.False(Finds(table, duals, best), $"Seed {seed}: a cell was overrated.");
            tried++;
        }

        Assert.True(tried > 100, $"Only {tried} problems had a cell.");
    }

    private static bool Finds(RouteTable table, double[] duals, double cellPrice)
    {
        var cells = new PricedCells(table, Restrictions.Of(table.Shop));
        duals[RowLayout.Of(table.Shop).MostCells] = cellPrice;
        cells.SetPrices(duals);
        var exact = new ExactPricing(cells);
        for (exact.Restart(); !exact.Advance(1, default);)
        {
        }

        return exact.Found.Count > 0;
    }

    /// <summary>The worth of a set of groups with its best parts, before the cell's own price.</summary>
    private static double Worth(Shop shop, Gains gains, double[] duals, int set)
    {
        int[] groups = [.. Enumerable.Range(0, shop.GroupCount).Where(group => (set >> group) % 2 == 1)];
        int size = groups.Sum(group => shop.Sizes[group]), rest = shop.MachineCount - size;
        bool leavesRoom = rest >= (shop.Cells.Min - 1) * shop.MachinesPerCell.Min
            && rest <= (shop.Cells.Max - 1) * shop.MachinesPerCell.Max;
        if (!shop.MachinesPerCell.Contains(size) || !leavesRoom || groups.Any(group => shop.Apart[group].Intersect(groups).Any()))
        {
            return double.NegativeInfinity;
        }

        long Gain(Route route) => gains.Of(route.Groups.Sum(use => (set >> use.Index) % 2 * use.Count), size, route.Length);
        var worths = shop.ClassOfPart.Select(
            c => (shop.Classes[c].Weight * shop.Classes[c].Routes.Max(Gain)) - duals[shop.GroupCount + c]);
        return worths.OrderDescending().Take(shop.PartsPerCell.Max).Where((worth, i) => worth > 0 || i < shop.PartsPerCell.Min)
            .Sum()
            - groups.Sum(group => duals[group]);
    }
}
