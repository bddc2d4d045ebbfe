using CellFormation.Engine;
using CellFormation.Engine.Search;
using CellFormation.Engine.Search.Tables;
using CellFormation.Problems;

namespace CellFormation.Tests.Engine;

/// <summary>The search alone. Inside the engine, a prover would make up for its faults.</summary>
public class SearchTests
{
    [Theory]
    [InlineData(true, 5)]
    [InlineData(false, 5)]
    [InlineData(false, 11)]
    public void A_move_table_tells_what_each_move_and_swap_gains(bool countsMoves, int cells)
    {
        var reduced = Partitions.Reduce(new(UntidyPlant.Generate(24, 80, seed: 2))
        {
            Objective = countsMoves ? Objective.Moves : Objective.ExceptionsByDemand,
            Cells = new(cells, cells),
            PartsPerCell = new(0, null),
            Rules = [new TogetherRule([0, 1]), new TogetherRule([2, 3, 4])],
        });
        var (random, exact) = (new Random(1), SearchState.For(reduced, cells));
        MoveTable table = countsMoves ? new FlowTable(reduced, cells, new(reduced, [])) : HitTable.For(reduced, (GainState)exact);
        random.GetItems([.. Enumerable.Range(0, cells)], table.CellOf.AsSpan());
        table.Rebuild(reduced.LinearGains.Value);
        float Gain(int group, int to) =>
            table.Entries[(group * table.Stride) + to] - table.Entries[(group * table.Stride) + table.CellOf[group]];

        for (int step = 0; step < 300; step++)
        {
            var (group, other) = (random.Next(reduced.GroupCount), random.Next(reduced.GroupCount));
            var (from, to, before) = (table.CellOf[group], table.CellOf[other], exact.Solve(table.CellOf, default).Score);
            bool swaps = step % 2 == 0 && from != to;
            float expected = Gain(group, to) + (swaps ? Gain(other, from) - table.Overlap(group, other) : 0);
            table.Move(group, to);
            table.Move(other, swaps ? from : to);
            Assert.Equal(exact.Solve(table.CellOf, default).Score.Numerator - before.Numerator, expected);

            // Moves toward other groups alone would gather them all in one cell.
            table.Move(random.Next(reduced.GroupCount), random.Next(cells));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Annealing_on_a_table_keeps_the_limits_and_mostly_finds_the_best_partition(bool mayOverflow)
    {
        var (tried, found) = (0, 0);
        foreach (int seed in RandomProblems.Seeds(150))
        {
            if (Partitions.Reduce(RandomProblems.Any(seed, 7, 9)) is not { } reduced)
            {
                continue;
            }

            var (cellOf, cells) = Feasibility.FindAny(reduced, default).Value;
            var exact = SearchState.For(reduced, cells);
            var poor = exact.Solve(cellOf, new(0));
            MoveTable table = reduced.CountsLinks ? new FlowTable(reduced, cells, null) : HitTable.For(reduced, (GainState)exact);
            cellOf.CopyTo(table.CellOf, 0);
            double spread = new SearchScale(reduced).TypicalSpread * reduced.ToBeat(poor.Score).Gains.Hit;
            var run = new TableAnnealing(reduced, table, exact, new(spread, spread / 20, 300_000), mayOverflow, new((ulong)seed));
            run.Advance(poor.Score, long.MaxValue / 2, default);
            var result = run.Best;

            Assert.True(run.IsDone && reduced.Admits(result.CellOf), $"Seed {seed}: a limit is broken.");
            tried++;
            found += Partitions.Of(reduced).Exists(other => other.CellCount == cells && other.Score.Beats(result.Score)) ? 0 : 1;
        }

        Assert.True(found > 0.8 * tried && tried > 50, $"Only {found} of {tried} runs found the best partition.");
    }
}
