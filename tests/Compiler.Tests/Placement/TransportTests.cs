using CellFormation.Placement;

namespace CellFormation.Tests.Placement;

public class TransportTests
{
    [Fact]
    public void A_warm_solve_finds_the_best_assignment_within_the_limits()
    {
        foreach (int seed in RandomProblems.Seeds(150))
        {
            var random = new Random(seed);
            int cells = random.Next(1, 5), items = random.Next(1, 8);
            int min = random.Next((items / cells) + 1), max = ((items + cells - 1) / cells) + random.Next(2);
            var table = new GainTable(cells, items);
            var transport = new Transport(table, [.. Enumerable.Range(0, items)], min, max);
            double Best(int item, int[] counts) => item == items
                ? counts.All(count => count >= min && count <= max) ? 0 : double.NegativeInfinity
                : Enumerable.Range(0, cells).Max(cell =>
                    table.Rows[cell][item] + transport.Bonuses[cell]
                    + Best(item + 1, [.. counts.Select((count, c) => c == cell ? count + 1 : count)]));

            for (int round = 0; round < 3; round++)
            {
                for (int cell = 0; cell < cells; cell++)
                {
                    transport.Bonuses[cell] = random.Next(-3, 3);
                    Enumerable.Range(0, items).ToList().ForEach(item => table.Rows[cell][item] = random.Next(-4, 5));
                }

                double best = Best(0, new int[cells]);
                if (round == 1)
                {
                    Assert.InRange(transport.Solve(floor: best + 1), best, best + 0.5);
                }

                Assert.Equal((seed, best), (seed, transport.Solve(floor: best)));
                Assert.All(Enumerable.Range(0, cells), cell => Assert.InRange(transport.CellOf.Count(c => c == cell), min, max));
            }
        }
    }

    [Fact]
    public void Prices_do_not_drift_when_every_cell_is_full()
    {
        const long Range = 1L << 46;
        var (random, table) = (new Random(1), new GainTable(3, 6));
        var transport = new Transport(table, [.. Enumerable.Range(0, 6)], min: 0, max: 2);
        for (int round = 0; round < 5_000; round++)
        {
            table.Rows[random.Next(3)][random.Next(6)] = -random.NextInt64(Range);
            transport.Solve();
            Assert.All(transport.Prices, price => Assert.InRange(price, -Range, Range));
        }
    }
}
