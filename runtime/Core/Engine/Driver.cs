using System.Diagnostics;
using CellFormation.Engine.Reductions;
using CellFormation.Engine.Search;
using CellFormation.Problems;

namespace CellFormation.Engine;

/// <summary>
/// The engine for partitions of single machines: it reduces the problem, and runs rounds until a layout is proven.
/// </summary>
internal sealed class Driver
{
    public const string Name = "engine";

    /// <summary>What the search and the provers here can take.</summary>
    public const Features Honours = Features.Partition;

    private readonly Problem problem;
    private readonly SolveOptions options;
    private readonly Reduction reduction;
    private readonly Block[] blocks;
    private readonly List<Portfolio> portfolios = [];

    // The totals over the blocks, in the objective's own unit.
    private double value = double.NaN;
    private double bound = double.NaN;

    private Driver(Problem problem, SolveOptions options)
    {
        (this.problem, this.options, reduction) = (problem, options, new(problem));
        blocks = IndependentBlocks.Split(problem, reduction.Reduced);
    }

    private bool IsWithinGap => problem.Gap > 0 && Math.Abs(value - bound) / Math.Max(value, bound) <= (double)problem.Gap;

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

        long start = Stopwatch.GetTimestamp();
        var driver = new Driver(problem, options);
        if (!driver.FindFirstLayouts(stop))
        {
            return new(Name, stop.IsCancellationRequested ? Status.Unknown : Status.Infeasible);
        }

        var preparation = Stopwatch.GetElapsedTime(start);
        driver.RunRounds(stop);
        driver.LogTimes(preparation);
        return driver.ToClaim();
    }

    private bool FindFirstLayouts(CancellationToken stop)
    {
        // The last of equally good layouts stands, and that should be the baseline.
        List<Finding<int[]>> given = [];
        if (problem.Start is { } hint)
        {
            given.Add(new(reduction.CellsOfGroups(hint.MachineCells), "earlier layout"));
        }

        if (problem.Baseline is { } baseline)
        {
            given.Add(new(reduction.CellsOfGroups(baseline.MachineCells), "baseline"));
        }

        var random = new SplitMix64((ulong)options.Seed);
        foreach (var block in blocks)
        {
            var starts = new StartingPoints(block.Reduced, stop);
            var own = given.ConvertAll(
                known => known with { Value = Array.ConvertAll(block.Groups, group => known.Value[group]) });
            if (starts.First(own, random) is not { } first)
            {
                return false;
            }

            portfolios.Add(new(block.Reduced, starts, first, random, options.Threads));
        }

        return true;
    }

    private void RunRounds(CancellationToken stop)
    {
        Report(portfolios[0]);
        while (!stop.IsCancellationRequested && !IsWithinGap && portfolios.FindAll(block => !block.IsProven) is [_, ..] open)
        {
            options.Progress?.Report(new(value, bound));
            foreach (var portfolio in open)
            {
                portfolio.RunRound(stop);
                Report(portfolio);
            }
        }
    }

    /// <summary>Brings the totals up to date after one block has had a round, and logs what has changed.</summary>
    private void Report(Portfolio latest)
    {
        double Total(Converter<Portfolio, Score> score) =>
            reduction.ValueOf(IndependentBlocks.Sum(Array.ConvertAll(portfolios.ToArray(), score)));

        var (oldValue, oldBound) = (value, bound);
        (value, bound) = (Total(block => block.Best.Value.Score), Total(block => block.Bound.Value));
        if (value != oldValue)
        {
            options.Log?.Layout(latest.Best.Method, value);
        }

        if (bound != oldBound)
        {
            options.Log?.Bound(latest.Bound.Method, bound);
        }
    }

    private void LogTimes(TimeSpan preparation)
    {
        if (options.Log is not { } log)
        {
            return;
        }

        log.Spent("reductions and first layout", preparation);
        foreach (var method in portfolios.SelectMany(block => block.Workers).GroupBy(worker => worker.Method.Name))
        {
            log.Spent(method.Key, new(method.Sum(worker => worker.Time.Ticks)));
        }
    }

    private Claim ToClaim()
    {
        var best = IndependentBlocks.Join(reduction.Reduced, blocks, [.. portfolios.ConvertAll(block => block.Best.Value)]);
        var status = portfolios.TrueForAll(block => block.IsProven) ? Status.Optimal : Status.Feasible;
        return new(Name, status, reduction.LayoutOf(best), reduction.ValueOf(best.Score), bound);
    }
}
