using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>
/// Seeded problems with work centres, hours, prices and baselines, small enough for <see cref="ExhaustiveShopSearch"/>.
/// Some are infeasible. A <see cref="DistanceRule"/> is internal, so solve them with <c>Solver.SolveValid</c>.
/// </summary>
internal static class RandomShops
{
    public static Problem Any(int seed)
    {
        var random = new Random(seed);
        bool hasBaseline = random.Next(5) < 2;
        var objective = AnyObjective(random, hasBaseline);
        var instance = RandomWorkCenters.Shop(random, objective);
        int cells = random.Next(3) == 0 && instance.Parts.Length > 2 && instance.OwnedMachines > 2 ? 3 : 2;
        bool hasPrices = instance.WorkCenters.Any(center => center.Price is not null);
        var problem = new Problem(instance)
        {
            Objective = objective,
            MachinesPerCell = Sizes(random, instance.OwnedMachines, cells),
            PartsPerCell = Sizes(random, instance.Parts.Length, cells),
            WorkPerCell = random.Next(4) == 0 && instance.HasTimes ? Shares(random, cells) : ShareRange.Any,
            Utilization = random.Next(4) == 0 ? random.Next(8_500, 10_000) / 10_000m : 1,
            Budget = hasPrices && random.Next(4) > 0 ? random.Next(0, 7) * 0.75m : null,
            FirstPlansOnly = random.Next(10) == 0,
            Baseline = hasBaseline ? AnyBaseline(random, instance) : null,
            RelocationLimit = hasBaseline && random.Next(2) == 0 ? random.Next(0, 4) : null,
        };

        int rules = random.Next(5) < 2 ? random.Next(1, 3) : 0;
        return problem with
        {
            Cells = random.Next(8) switch
            {
                0 when !hasPrices && instance.OwnedMachines + instance.Parts.Length <= 8 => CountRange.AtLeastOne,
                1 or 2 => new(random.Next(1, cells + 1), 3),
                _ => CountRange.Exactly(cells),
            },
            Rules = [.. Enumerable.Range(0, rules).Select(_ => AnyRule(random, problem))],
        };
    }

    private static Objective AnyObjective(Random random, bool hasBaseline) => random.Next(12) switch
    {
        0 or 1 => Objective.Efficacy,
        2 or 3 => Objective.Exceptions,
        4 => Objective.ExceptionsByDemand,
        5 => Objective.ExceptionsByHours,
        6 or 7 => Objective.Moves,
        _ => Objective.Sum(MeasureName.All.Where(name => name.IsCost && (hasBaseline || name.Measure != Measure.Relocations))
            .OrderBy(_ => random.Next()).Take(random.Next(1, 6))
            .Select((name, index) => (random.Next(index == 0 ? 1 : 0, 40) / 20m, name.Measure))),
    };

    private static CountRange Sizes(Random random, int total, int cells)
    {
        int min = random.Next(6) switch { 0 or 1 => 0, 2 => Math.Max(1, total / cells), _ => 1 };
        return new(min, random.Next(3) == 0 ? null : ((total + cells - 1) / cells) + random.Next(0, 2));
    }

    private static ShareRange Shares(Random random, int cells) => new(
        random.Next(2) == 0 ? 0 : random.Next(1, 7_000 / cells) / 10_000m,
        random.Next(4) == 0 ? 1 : random.Next(13_000 / cells, 9_500) / 10_000m);

    private static NamedLayout AnyBaseline(Random random, Instance instance)
    {
        var floor = AnyFloor(random, [.. instance.WorkCenters.Select(center => center.Count)]);
        return new("today", [.. Enumerable.Range(1, floor.CellCount).Select(cell => $"C{cell}")], floor.FirstCells)
        {
            FurtherMachines = floor.FurtherMachines,
        };
    }

    /// <summary>From one to four cells, none of them empty.</summary>
    private static Floor AnyFloor(Random random, int[] counts)
    {
        int cells = random.Next(4) == 0 ? random.Next(1, 5) : random.Next(2, 4);
        Dictionary<int, int> numbers = [];
        int Numbered(int cell) => numbers.TryAdd(cell, numbers.Count) ? numbers.Count - 1 : numbers[cell];
        return new([.. counts.Select(count => Enumerable.Range(0, count).Select(_ => Numbered(random.Next(cells))).ToArray())]);
    }

    private static Rule AnyRule(Random random, Problem problem)
    {
        var instance = problem.Instance;
        ImmutableArray<int> Some(int count) =>
            [.. Enumerable.Range(0, problem.MachineCount).OrderBy(_ => random.Next()).Take(count)];
        int WithPurchase(WorkCenter center) => center.Count + (center.Price is null ? 0 : random.Next(2));
        int part = random.Next(instance.Parts.Length), plans = instance.Parts[part].Plans.Length;
        return random.Next(problem.Baseline is null ? 5 : 9) switch
        {
            0 => new TogetherRule(Some(random.Next(1, 3))),
            1 => new ApartRule(Some(random.Next(6) == 0 ? 3 : 2)),
            2 when plans > 1 => new PlanRule(part, random.Next(plans), Required: random.Next(2) == 0),
            2 => new TogetherRule(Some(1)),
            3 or 4 => new DistanceRule(AnyFloor(random, [.. instance.WorkCenters.Select(WithPurchase)]), random.Next(1, 4)),
            _ => new PinRule(Some(random.Next(1, 3))),
        };
    }
}
