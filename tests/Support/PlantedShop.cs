using System.Text;
using CellFormation.Problems;

namespace CellFormation.Tests.Support;

/// <summary>A generated shop of work centres with tight hours, and the layout that it was generated around.</summary>
/// <param name="Problem">The shop, with its number of cells, their size, and exceptions to minimize.</param>
/// <param name="Floor">The planted machines.</param>
/// <param name="Exceptions">The planted layout's value.</param>
internal sealed record PlantedShop(Problem Problem, Floor Floor, long Exceptions)
{
    /// <summary>The hours are this much more than the planted layout needs.</summary>
    private const decimal Slack = 1.02m;

    /// <summary>
    /// The machines are dealt out evenly. A part has three to eight operations. Each is on a machine of the part's own cell, or
    /// with the chance <paramref name="noise"/> on any work centre.
    /// </summary>
    public static PlantedShop Generate(int centers, int machines, int parts, int cells, double noise, int seed)
    {
        var random = new Random(seed);
        int[] kinds = [.. Enumerable.Range(0, machines).Select(i => i < centers ? i : random.Next(centers))];
        random.Shuffle(kinds);
        var dealt = kinds.Select((kind, i) => (Kind: kind, Cell: i % cells)).ToList();
        var floor = new Floor([.. dealt.OrderBy(m => m.Kind).GroupBy(m => m.Kind, m => m.Cell).Select(own => own.ToArray())]);
        int[][] members = [.. dealt.GroupBy(m => m.Cell, m => m.Kind).Select(own => own.ToArray())];
        int[] partCells = [.. Enumerable.Range(0, parts).Select(j => j % cells)];
        random.Shuffle(partCells);

        var (loads, exceptions) = (new decimal[centers, cells], 0L);
        Part NewPart(int cell, int j)
        {
            random.Shuffle(members[cell]);
            int[] route = [.. members[cell].Take(random.Next(3, 9))
                .Select(own => random.NextDouble() < noise ? random.Next(centers) : own).Distinct()];
            var times = Array.ConvertAll(route, _ => new OperationTime { Piece = 60 * random.Next(10, 600) });
            for (int i = 0; i < route.Length; i++)
            {
                loads[route[i], cell] += times[i].Piece;
                exceptions += floor.CountIn(cell, route[i]) == 0 ? 1 : 0;
            }

            return new($"P{j + 1}", 1, [new("1", [.. route], isOrdered: true) { Times = [.. times] }]);
        }

        WorkCenter NewCenter(int[] own, int center)
        {
            decimal inAll = Enumerable.Range(0, cells).Sum(cell => loads[center, cell]) / own.Length;
            decimal inBusiest = own.Max(cell => loads[center, cell] / floor.CountIn(cell, center));
            return new() { Count = own.Length, Hours = Math.Floor(Slack * Math.Max(inAll, inBusiest) / 3600) + 1 };
        }

        var names = Enumerable.Range(1, centers).Select(i => $"W{i}");
        var instance = new Instance("plant", [.. names], [.. partCells.Select(NewPart)]);
        var problem = new Problem(instance with { WorkCenters = [.. floor.CellsOf.Select(NewCenter)] })
        {
            Cells = CountRange.Exactly(cells),
            MachinesPerCell = new(2, members.Max(own => own.Length)),
            Objective = Objective.Exceptions,
        };
        return new(problem, floor, exceptions);
    }

    public NamedLayout AsBaseline() =>
        new("today", [.. Enumerable.Range(1, Floor.CellCount).Select(cell => $"C{cell}")], Floor.FirstCells)
        {
            FurtherMachines = Floor.FurtherMachines,
        };

    /// <summary>The shop as an instance that is written out.</summary>
    public string ToScenario()
    {
        var (shop, text) = (Problem.Instance, new StringBuilder("instance plant {\n"));
        foreach (var (name, center) in shop.Machines.Zip(shop.WorkCenters))
        {
            text.Append(FormattableString.Invariant($"work center {name} count {center.Count} hours {center.Hours}\n"));
        }

        foreach (var (name, plan) in shop.Parts.Select(part => (part.Name, part.Plans[0])))
        {
            var steps = plan.Operations.Zip(plan.Times, (center, time) => $"{shop.Machines[center]}({(long)time.Piece}s)");
            text.Append("part ").Append(name).Append(": ").AppendJoin(" -> ", steps).Append('\n');
        }

        return text.Append("}\n").ToString();
    }
}
