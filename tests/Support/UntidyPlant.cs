using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>
/// Generates shops with no clean cells in them: hub machines, families that overlap, and a few parts in great demand.
/// </summary>
internal static class UntidyPlant
{
    public static Instance Generate(int machines, int parts, int seed)
    {
        var random = new Random(seed);
        int[] AnyMachines(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Next(machines))];
        int[][] families = [.. Enumerable.Range(0, machines / 3).Select(_ => AnyMachines(random.Next(4, 10)))];
        Part NewPart(int j)
        {
            int[] family = families[random.Next(families.Length)];
            int Operation(int step) => random.Next(10) switch
            {
                < 2 => random.Next(1 + (machines / 12)),
                < 4 => random.Next(machines),
                _ => family[random.Next(family.Length)],
            };

            decimal demand = (int)(3 / (0.01 + random.NextDouble()));
            return new(
                $"P{j + 1}", demand, [new("1", [.. Enumerable.Range(0, random.Next(3, 9)).Select(Operation)], isOrdered: true)]);
        }

        return new(
            "untidy", [.. Enumerable.Range(1, machines).Select(i => $"M{i}")], [.. Enumerable.Range(0, parts).Select(NewPart)]);
    }
}
