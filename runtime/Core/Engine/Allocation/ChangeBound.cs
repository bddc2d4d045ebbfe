using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// A bound for a shop of any size that starts from its baseline. With ample hours, a layout can only be cheaper than the
/// baseline through <em>arrivals</em>: a work centre comes to a cell that did not have it. Each takes a relocation or a purchase.
/// So the cost is at least that of the baseline, less the most that the allowed number of arrivals can save.
/// </summary>
/// <remarks>
/// If a plan has exceptions E(c) in cell c and E* at best, arrivals there that cover x of them save max(0, x − (E(c) − E*)). That
/// is convex in x, so it lies below its chord, x · E* / E(c), which is a sum over the arrivals. Two steps without a common cell
/// are a move. One arrival saves it if it joins the other step's cell, and in any other cell it takes two.
/// </remarks>
internal static class ChangeBound
{
    /// <summary>For a sum, whose costs are never below 0.</summary>
    public static long Of(AllocationModel model, Costs costs)
    {
        var routings = model.Routings;
        long cheapestPlans = Enumerable.Range(0, routings.PartCount).Sum(j => routings.PlansOf(j).Min(plan => costs.Plan[plan]));
        long needed = Enumerable.Range(0, model.Centers).Sum(w => costs.Purchase[w] * (model.Fewest[w] - model.Owned[w]));
        if (!model.Rules.BindToBaseline)
        {
            return cheapestPlans + needed;
        }

        // One more cell stands for all new ones.
        var baseline = model.Rules.Baseline!;
        double[][] savings = [.. baseline.CellsOf.Select(_ => new double[baseline.CellCount + 1])];
        int[][] cellsWith = Array.ConvertAll(baseline.CellsOf, cells => cells.Distinct().ToArray());
        double today = 0;
        for (int part = 0; part < routings.PartCount; part++)
        {
            today += routings.PlansOf(part).Min(plan => costs.Plan[plan]
                + Exceptions(routings, costs, plan, cellsWith, savings) + Moves(routings, costs, plan, cellsWith, savings));
        }

        // The margin is far above what rounding can add up to.
        double saved = MostSaved(model, costs, savings);
        return Math.Max(cheapestPlans + needed, (long)Math.Ceiling(today - saved - (1e-9 * (today + saved))));
    }

    private static double MostSaved(AllocationModel model, Costs costs, double[][] savings)
    {
        List<double> byRelocation = [], byPurchase = [];
        foreach (var (center, byCell) in savings.Index())
        {
            int most = model.Most[center];
            double[] largest = [.. byCell.Concat(Enumerable.Repeat(byCell[^1], most)).OrderDescending().Take(most)];
            int movable = model.Rules.IsPinned[center] ? 0 : model.Owned[center];
            byRelocation.AddRange(largest.Take(movable).Select(saving => saving - costs.Relocation));
            byPurchase.AddRange(largest.Take(most - model.Owned[center]).Select(saving => saving - costs.Purchase[center]));
        }

        static double Best(List<double> savings, int count) =>
            savings.Where(saving => saving > 0).OrderDescending().Take(count).Sum();
        return Best(byRelocation, model.Rules.RelocationLimit) + Best(byPurchase, model.Problem.MostToBuy());
    }

    private static double Exceptions(Routings routings, Costs costs, int plan, int[][] cellsWith, double[][] savings)
    {
        var missing = new double[savings[0].Length];
        for (int s = routings.FirstStep[plan]; s < routings.FirstStep[plan + 1]; s++)
        {
            for (int cell = 0; cell < missing.Length; cell++)
            {
                missing[cell] += cellsWith[routings.Center[s]].AsSpan().Contains(cell) ? 0 : costs.Exception[s];
            }
        }

        double least = missing.Min();
        for (int s = routings.FirstStep[plan]; least > 0 && s < routings.FirstStep[plan + 1]; s++)
        {
            for (int cell = 0; cell < missing.Length; cell++)
            {
                bool isThere = cellsWith[routings.Center[s]].AsSpan().Contains(cell);
                savings[routings.Center[s]][cell] += isThere ? 0 : costs.Exception[s] * least / missing[cell];
            }
        }

        return least;
    }

    private static double Moves(Routings routings, Costs costs, int plan, int[][] cellsWith, double[][] savings)
    {
        double move = costs.Move[routings.PartOfPlan[plan]], total = 0;
        for (int s = routings.FirstStep[plan] + 1; move > 0 && s < routings.FirstStep[plan + 1]; s++)
        {
            var (first, second) = (routings.Center[s - 1], routings.Center[s]);
            if (cellsWith[first].AsSpan().ContainsAny(cellsWith[second]))
            {
                continue;
            }

            total += move;
            for (int cell = 0; cell < savings[first].Length; cell++)
            {
                var (hasFirst, hasSecond) = (cellsWith[first].AsSpan().Contains(cell), cellsWith[second].AsSpan().Contains(cell));
                savings[first][cell] += hasFirst ? 0 : hasSecond ? move : move / 2;
                savings[second][cell] += hasSecond ? 0 : hasFirst ? move : move / 2;
            }
        }

        return total;
    }
}
