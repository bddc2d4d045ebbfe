using CellFormation.Evaluation.Lines;
using CellFormation.Problems;

namespace CellFormation.Tests.Evaluation;

public class CellLineTests
{
    [Fact]
    public void The_order_matches_brute_force() => Assert.All(RandomProblems.Seeds(300), seed =>
    {
        var random = new Random(seed);
        int count = random.Next(1, 8);
        var flows = AnyFlows(random, count, density: random.NextDouble());
        var (order, isProven) = LinearOrdering.Solve(count, flows);
        Assert.Equal(Enumerable.Range(0, count), order.Order());
        Assert.Equal((Permutations([.. order]).Min(each => Backward(each, flows)), true), (Backward(order, flows), isProven));
    });

    [Fact]
    public void The_subset_program_alone_matches_one_that_prunes_nothing() => Assert.All(RandomProblems.Seeds(30), seed =>
    {
        var random = new Random(seed);
        int count = random.Next(8, 13);
        var flows = AnyFlows(random, count, density: 0.2 + (0.8 * random.NextDouble()));
        var least = new decimal[1 << count];
        for (int set = 1; set < least.Length; set++)
        {
            bool Has(int node) => (set >> node & 1) == 1;
            least[set] = Enumerable.Range(0, count).Where(Has).Min(
                last => least[set ^ (1 << last)]
                    + flows.Where(flow => flow.From == last && Has(flow.To)).Sum(flow => flow.Amount));
        }

        Assert.Equal(least[^1], Backward(SubsetProgram.Beat(NetFlows.Of(count, flows), long.MaxValue), flows));
    });

    [Theory]
    [InlineData(LinearOrdering.MostForProof, true)]
    [InlineData(LinearOrdering.MostForProof + 1, false)]
    [InlineData(60, false)]
    public void A_long_line_finds_a_planted_order_and_says_if_it_was_only_searched(int count, bool isProven)
    {
        // Everything flows forward, but for one light flow from the end to the start, which ties all into one component.
        int[] planted = [.. Enumerable.Range(0, count)];
        new Random(count).Shuffle(planted);
        List<LineFlow> flows =
        [
            .. from a in Enumerable.Range(0, count)
               from b in Enumerable.Range(a + 1, Math.Min(4, count - a - 1))
               select new LineFlow(planted[a], planted[b], 10),
            new(planted[^1], planted[0], 1),
        ];
        var found = LinearOrdering.Solve(count, flows);
        Assert.Equal(planted, found.Order);
        Assert.Equal(isProven, found.IsProven);
    }

    [Fact]
    public void A_line_counts_every_part_that_passes_through_the_cell_and_no_step_that_leaves_it()
    {
        var problem = Scenario.FromText("""
            instance s {
              machines C, B, A, X
              part P demand 10: A -> B -> B -> C; part Q demand 2.5: C -> A -> X -> B; part R demand 99: C -> X -> A
            }
            """);
        var layout = new Layout([0, 0, 0, 1], [0, 1, 1], [0, 0, 0]);
        var line = CellLine.AllOf(problem, layout, new(layout))[0];
        Assert.Equal(["A", "B", "C"], line.Order.Select(station => problem.Instance.Machines[station.Machine]));
        Assert.Equal((2.5m, 22.5m), (line.Backward, line.Total));
    }

    [Fact]
    public void Flows_too_large_for_their_decimals_give_an_order_but_no_proof()
    {
        var (order, isProven) = LinearOrdering.Solve(2, [new(1, 0, 400_000_000_000_000.000001m)]);
        Assert.Equal([1, 0], order);
        Assert.False(isProven);
    }

    private static List<LineFlow> AnyFlows(Random random, int count, double density)
    {
        // Few different amounts make many ties, and millionths test the scaling.
        int amounts = random.Next(2) == 0 ? 3 : 1_000;
        decimal unit = random.Next(3) == 0 ? 0.000001m : 1;
        return
        [
            .. from a in Enumerable.Range(0, count)
               from b in Enumerable.Range(0, count)
               where a != b && random.NextDouble() < density
               select new LineFlow(a, b, random.Next(1, amounts) * unit),
        ];
    }

    private static decimal Backward(int[] order, List<LineFlow> flows) =>
        flows.Where(flow => Array.IndexOf(order, flow.To) < Array.IndexOf(order, flow.From)).Sum(flow => flow.Amount);

    private static IEnumerable<int[]> Permutations(int[] nodes) => nodes.Length == 0 ? [[]] :
        from first in nodes
        from rest in Permutations(Array.FindAll(nodes, node => node != first))
        select (int[])[first, .. rest];
}
