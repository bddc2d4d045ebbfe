using CellFormation.Engine.Columns;
using CellFormation.Engine.Doll;
using CellFormation.Engine.Reductions;
using CellFormation.Engine.Search;
using CellFormation.Problems;

namespace CellFormation.Engine;

/// <summary>The engine behind <c>formulation auto</c>: it reduces the problem, finds a first layout, and runs rounds until one is proven.</summary>
internal static class Driver
{
    public const string Name = "engine";

    public static Claim Solve(Problem problem, SolveOptions options, CancellationToken stop)
    {
        if (Array.Exists(problem.AllowedPlans(), plans => plans.Length == 0))
        {
            return new(Name, Status.Infeasible);
        }

        var reduction = new Reduction(problem);
        var shop = reduction.Shop;
        if (Feasibility.FindAny(shop, stop) is not var (cellOf, cellCount))
        {
            return new(Name, stop.IsCancellationRequested ? Status.Unknown : Status.Infeasible);
        }

        var dice = new Dice((ulong)options.Seed);
        var search = new LocalSearch(shop, stop);
        var best = Landscape.For(shop, cellCount).Solve(cellOf, new(0));
        if (problem.Baseline is { } baseline)
        {
            // The baseline goes first, so that it stands unless something is truly better.
            int count = Math.Clamp(baseline.CellNames.Length, shop.Cells.Min, shop.Cells.Max);
            best = Solution.Better(search.Repair(reduction.CellsOfGroups(baseline.MachineCells), count, best.Score, dice), best)!;
        }

        var rounds = new Rounds(shop, search, Provers(shop, dice, options.Threads), search.FromClusters(best, dice), dice, options.Threads);
        while (!rounds.IsProven && !stop.IsCancellationRequested)
        {
            options.Progress?.Report(new(reduction.ValueOf(rounds.Best.Score), reduction.ValueOf(rounds.Bound)));
            rounds.RunNext(stop);
        }

        return new(
            Name,
            rounds.IsProven ? Status.Optimal : Status.Feasible,
            reduction.LayoutOf(rounds.Best),
            reduction.ValueOf(rounds.Best.Score),
            reduction.ValueOf(rounds.IsProven ? rounds.Best.Score : rounds.Bound));
    }

    private static IProver[] Provers(Shop shop, Dice dice, int threads) =>
    [
        .. BranchAndPrice.AppliesTo(shop) ? [new BranchAndPrice(shop, new(dice.Next()), threads)] : Array.Empty<IProver>(),
        .. RussianDoll.AppliesTo(shop) ? [new RussianDoll(shop)] : Array.Empty<IProver>(),
    ];
}
