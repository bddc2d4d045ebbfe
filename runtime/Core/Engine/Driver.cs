using CellFormation.Engine.Reductions;
using CellFormation.Engine.Search;
using CellFormation.Problems;

namespace CellFormation.Engine;

/// <summary>
/// The engine behind <c>formulation auto</c>: it reduces the problem, and runs rounds until a layout is proven.
/// </summary>
internal static class Driver
{
    public const string Name = "engine";

    /// <summary>What the search and the provers here can take.</summary>
    public const Features Honours = Features.Partition;

    public static Claim Solve(Problem problem, SolveOptions options, CancellationToken stop)
    {
        if (!Needs.Fits(problem, Honours))
        {
            throw new InvalidOperationException("The problem is not one of a partition.");
        }

        if (Array.Exists(problem.AllowedPlans(), plans => plans.Length == 0))
        {
            return new(Name, Status.Infeasible);
        }

        var reduction = new Reduction(problem);
        var blocks = IndependentBlocks.Split(problem, reduction.Reduced);
        int[]? baseline = problem.Baseline is { } layout ? reduction.CellsOfGroups(layout.MachineCells) : null;
        var random = new SplitMix64((ulong)options.Seed);
        var rounds = new Portfolio[blocks.Length];
        for (int b = 0; b < blocks.Length; b++)
        {
            var (reduced, search) = (blocks[b].Reduced, new LocalSearch(blocks[b].Reduced, stop));
            int[]? today = baseline is null ? null : Array.ConvertAll(blocks[b].Groups, group => baseline[group]);
            if (search.First(today, random) is not { } first)
            {
                return new(Name, stop.IsCancellationRequested ? Status.Unknown : Status.Infeasible);
            }

            rounds[b] = new(reduced, search, Provers.For(reduced, random, options.Threads), first, random, options.Threads);
        }

        double Total(Func<Portfolio, Score> score) =>
            reduction.ValueOf(IndependentBlocks.Sum(Array.ConvertAll(rounds, block => score(block))));
        while (!stop.IsCancellationRequested && Array.FindAll(rounds, block => !block.IsProven) is [_, ..] open)
        {
            options.Progress?.Report(new(Total(block => block.Best.Score), Total(block => block.Bound)));
            Array.ForEach(open, block => block.RunNext(stop));
        }

        var best = IndependentBlocks.Join(reduction.Reduced, blocks, Array.ConvertAll(rounds, block => block.Best));
        var status = Array.TrueForAll(rounds, block => block.IsProven) ? Status.Optimal : Status.Feasible;
        return new(Name, status, reduction.LayoutOf(best), reduction.ValueOf(best.Score), Total(block => block.Bound));
    }
}
