using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>The instances of <see cref="RandomShops"/>: up to six machines in four work centres, and up to five parts.</summary>
internal static class RandomWorkCenters
{
    public static Instance Shop(Random random, Objective objective)
    {
        var (isOrdered, needsTimes) = (objective.Counts(Measure.Moves), objective.Names(Measure.ExceptionsByHours));
        bool needsPrice = objective.Names(Measure.Purchases);
        int[] counts = [.. Enumerable.Repeat(1, random.Next(2, 5))];
        for (int further = random.Next(8) == 0 ? 0 : random.Next(1, 7 - counts.Length); further > 0; further--)
        {
            counts[random.Next(counts.Length)]++;
        }

        bool hasTimes = random.Next(6) > 0, hasPlans = random.Next(2) == 0, hasPrices = random.Next(3) == 0;
        Plan AnyPlan(int number)
        {
            int length = random.Next(20) == 0 && number > 1 ? 0 : random.Next(1, 5);
            ImmutableArray<int> operations = [.. Enumerable.Range(0, length).Select(_ => random.Next(counts.Length))];
            return new($"{number}", operations, isOrdered || random.Next(4) > 0)
            {
                Times = (hasTimes && random.Next(12) > 0) || needsTimes ? [.. operations.Select(_ => AnyTime(random))] : [],
                Cost = hasPlans && random.Next(2) == 0 ? random.Next(0, 12) / 10m : 0,
            };
        }

        List<Part> parts = [];
        for (int j = 0, all = random.Next(2, 6); j < all; j++)
        {
            decimal demand = random.Next(15) == 0 ? 0 : random.Next(4, 40) / 4m;
            int plans = hasPlans && random.Next(2) == 0 ? 2 : 1;
            parts.Add(j > 0 && random.Next(8) == 0
                ? parts[random.Next(j)] with { Name = $"P{j + 1}" }
                : new($"P{j + 1}", demand, [.. Enumerable.Range(1, plans).Select(AnyPlan)]));
        }

        return new("random", [.. counts.Select((_, i) => $"W{i + 1}")], [.. parts])
        {
            WorkCenters =
            [
                .. counts.Select((count, machine) => new WorkCenter
                {
                    Count = count,
                    Hours = hasTimes && random.Next(5) > 0 ? TightHours(random, parts, machine, count) : null,
                    Price = (hasPrices && machine < 2 && random.Next(5) > 0) || (needsPrice && machine == 0)
                        ? random.Next(6, 14) / 4m
                        : null,
                }),
            ],
        };
    }

    private static OperationTime AnyTime(Random random) => random.Next(8) switch
    {
        0 => new() { Total = random.Next(0, 8) * 900 },
        1 => new() { Piece = random.Next(1, 4_000) / 10m, Setup = random.Next(60, 900) },
        2 => new() { Piece = random.Next(1, 600), Setup = random.Next(60, 900), Lot = random.Next(2, 8) },
        _ => new() { Piece = random.Next(1, 11) * 60 },
    };

    /// <summary>About what the first plans need: sometimes too little, and sometimes exact to the second.</summary>
    private static decimal TightHours(Random random, List<Part> parts, int machine, int count)
    {
        long load = parts.Sum(part => part.Plans[0].Operations
            .Select((used, operation) => used == machine ? part.Plans[0].LoadOf(operation, part.Demand) : 0).Sum());
        decimal slack = random.Next(25) switch { 0 => 0.8m, 1 or 2 => 1, _ => random.Next(105, 170) / 100m };
        return Math.Round(Math.Max(60, load) * slack / count / WorkCenter.SecondsPerHour, 6, MidpointRounding.ToPositiveInfinity);
    }
}
