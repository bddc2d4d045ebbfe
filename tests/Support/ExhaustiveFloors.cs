using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>Every way to stand a shop's machines in cells, for <see cref="ExhaustiveShopSearch"/>.</summary>
/// <remarks>A floor here is an array of counts: by cell, and then by work centre.</remarks>
internal sealed class ExhaustiveFloors(Problem problem)
{
    private readonly WorkCenter[] centers =
        [.. problem.Instance.Machines.Select((_, i) => problem.Instance.WorkCenters.ElementAtOrDefault(i) ?? new WorkCenter())];

    private readonly decimal? budget =
        problem.Budget ?? (problem.Objective.Terms.Any(term => term.Measure == Measure.Purchases) ? null : 0);

    public WorkCenter[] Centers => centers;

    /// <summary>The floors that keep the budget, the sizes and the rules, each in one order of its cells.</summary>
    public IEnumerable<int[][]> All()
    {
        bool mayBeEmpty = problem is { MachinesPerCell.Min: 0, PartsPerCell.Min: 0, WorkPerCell.Min: 0 };
        int most = problem.Cells.Max
            ?? Math.Max(problem.Cells.Min, centers.Sum(center => center.Count + MostBought(center)!.Value) + problem.PartCount);
        for (int cells = mayBeEmpty ? 1 : problem.Cells.Min; cells <= most; cells++)
        {
            int[][] floor = [.. Enumerable.Range(0, cells).Select(_ => new int[centers.Length])];
            foreach (var _ in Fill(floor, 0, 0).Where(_ => IsAllowed(floor)))
            {
                yield return floor;
            }
        }
    }

    public decimal Purchases(int[][] floor) =>
        centers.Select((center, i) => Math.Max(0, floor.Sum(cell => cell[i]) - center.Count) * (center.Price ?? 0)).Sum();

    /// <summary>From the baseline; null if no matching of the cells keeps the pins.</summary>
    public int? Relocations(int[][] floor) => problem.Baseline is not { } baseline ? 0 : Relocations(
        baseline.Floor.CellsOf, floor, [.. problem.Rules.OfType<PinRule>().SelectMany(pin => pin.Machines)]);

    private static int? Relocations(int[][] cellsBefore, int[][] floor, int[] pinned)
    {
        int[][] before = [.. Enumerable.Range(0, cellsBefore.Max(cells => cells.Max()) + 1)
            .Select(cell => cellsBefore.Select(cells => cells.Count(other => other == cell)).ToArray())];
        int? MostStaying(int from, int taken) => from == before.Length ? 0 : Enumerable.Range(0, floor.Length + 1).Max(to =>
        {
            bool isUnmatched = to == floor.Length;
            int[] after = isUnmatched ? new int[cellsBefore.Length] : floor[to];
            return (taken & (1 << to)) != 0 || pinned.Any(i => after[i] < before[from][i]) ? null
                : before[from].Zip(after, Math.Min).Sum() + MostStaying(from + 1, isUnmatched ? taken : taken | (1 << to));
        });

        return cellsBefore.Select((cells, i) => Math.Min(cells.Length, floor.Sum(cell => cell[i]))).Sum() - MostStaying(0, 0);
    }

    private int? MostBought(WorkCenter center) => center.Price is not { } price ? 0 : price > 0 ? (int?)(budget / price) : null;

    /// <summary>
    /// Where money is no limit: a cell never needs more than it takes to fill it, or to carry every plan at once.
    /// </summary>
    private int MostInOneCell(int machine)
    {
        decimal load = problem.Instance.Parts.Sum(part => part.Plans.Max(plan => plan.Operations
            .Select((used, i) => used == machine ? ExhaustiveShopSearch.Load(part, plan, i) : 0).Sum()));
        int forLoad = (int)Math.Ceiling(load / (centers[machine].Hours * 3_600 * problem.Utilization) ?? 0);
        int earlier = problem.Rules.OfType<DistanceRule>().Max(rule => (int?)rule.From.CellsOf[machine].Length) ?? 0;
        return new[] { centers[machine].Count, problem.MachinesPerCell.Min, forLoad, earlier }.Max();
    }

    /// <summary>Yields once for each way to fill in the counts from this one on, with the cells in descending order.</summary>
    private IEnumerable<bool> Fill(int[][] floor, int machine, int cell)
    {
        if (machine == centers.Length)
        {
            yield return true;
            yield break;
        }

        int placed = floor.Sum(counts => counts[machine]), owned = centers[machine].Count;
        int most = MostBought(centers[machine]) is { } bought ? owned + bought - placed : MostInOneCell(machine);
        most = Math.Min(most, (problem.MachinesPerCell.Max ?? int.MaxValue) - floor[cell].Sum());
        if (cell > 0 && floor[cell].Take(machine).SequenceEqual(floor[cell - 1].Take(machine)))
        {
            most = Math.Min(most, floor[cell - 1][machine]);
        }

        bool isLast = cell == floor.Length - 1;
        for (int count = isLast ? Math.Max(0, owned - placed) : 0; count <= most; count++)
        {
            floor[cell][machine] = count;
            foreach (bool filled in isLast ? Fill(floor, machine + 1, 0) : Fill(floor, machine, cell + 1))
            {
                yield return filled;
            }
        }

        floor[cell][machine] = 0;
    }

    private bool IsAllowed(int[][] floor) =>
        floor.All(cell => cell.Sum() >= problem.MachinesPerCell.Min) && !(Purchases(floor) > budget)
        && floor.Count(cell => cell.Sum() == 0) <= problem.PartCount && problem.Rules.All(rule => Obeys(rule, floor))
        && Relocations(floor) is { } moved && !(moved > problem.RelocationLimit);

    private static bool Obeys(Rule rule, int[][] floor) => rule switch
    {
        TogetherRule together => floor.Count(cell => together.Machines.Any(i => cell[i] > 0)) == 1,
        ApartRule apart => floor.All(cell => apart.Machines.Count(i => cell[i] > 0) <= 1),
        DistanceRule distance => Relocations(distance.From.CellsOf, floor, []) >= distance.Relocations,
        PinRule or PlanRule => true,
        _ => throw new ArgumentOutOfRangeException(nameof(rule)),
    };
}
