using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

/// <summary>Seeded problems whose weights have six decimals, and reach up to the limit on an objective.</summary>
internal static class HeavyProblems
{
    public static Problem Any(int seed, int mostMachines = 6, int mostParts = 5)
    {
        var (problem, random) = (RandomProblems.Any(seed, mostMachines, mostParts), new Random(~seed));
        for (decimal largest = random.Next(2) == 0 ? 1_000 : 1_000_000_000; ; largest /= 2)
        {
            // Some weights differ in the last decimal alone, so that a proof has to tell layouts apart by one unit.
            decimal Weight() => random.Next(3) switch
            {
                0 => Math.Ceiling(largest / 7) + (random.Next(3) / 1_000_000m),
                1 => random.Next(1, 5),
                _ => Math.Round(largest * (decimal)random.NextDouble(), 6) + 0.000001m,
            };

            var heavy = problem with
            {
                Instance =
                    problem.Instance with { Parts = [.. problem.Instance.Parts.Select(part => part with { Demand = Weight() })] },
                Objective = (seed % 3) switch
                {
                    0 => Objective.ExceptionsByDemand,
                    1 => Objective.Moves,
                    _ => Objective.Weighted(Weight(), Weight()),
                },
            };
            if (IntegerWeights.Of(heavy).FitsExactly(heavy.Instance))
            {
                return heavy;
            }
        }
    }
}
