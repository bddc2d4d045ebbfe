using System.Diagnostics;
using CellFormation.Problems;
using CellFormation.Tests.Support;
using Needs = CellFormation.Tests.Support.Needs;

namespace CellFormation.Benchmarks.Harness;

/// <summary>
/// The peer for moves: KaHIP's <c>kaffpa</c> if it is on the PATH, and otherwise METIS. Neither has a lower size limit.
/// </summary>
internal static class GraphPartitioner
{
    public static string? Name { get; } =
        Needs.Find("kaffpa") is not null ? "KaHIP" : Needs.Find("gpmetis") is not null ? "METIS" : null;

    /// <summary>
    /// The fewest moves within the upper size limit that it finds, in one process for each core, each started again with a new
    /// seed until the time is up. Null if it finds no such partition.
    /// </summary>
    public static double? FewestMoves(Problem problem, int seconds)
    {
        var flows = FlowsOf(problem.Instance);
        var clock = Stopwatch.StartNew();
        var found = new double?[Environment.ProcessorCount];
        Parallel.For(0, found.Length, core =>
        {
            using var folder = new TemporaryFolder();
            string graph = folder.Write("flows.graph", InMetisFormat(flows));
            for (int seed = core; seed == core || clock.Elapsed.TotalSeconds < seconds; seed += found.Length)
            {
                int[] cellOf = Partition(graph, problem, seed);
                if (cellOf.CountBy(cell => cell).All(cell => cell.Value <= problem.MachinesPerCell.Max))
                {
                    double cut = flows.Index()
                        .Sum(own => own.Item.Where(edge => cellOf[edge.Key] != cellOf[own.Index]).Sum(edge => edge.Value));
                    found[core] = Math.Min(found[core] ?? double.MaxValue, cut / 2);
                }
            }
        });

        return found.Min();
    }

    private static int[] Partition(string graph, Problem problem, int seed)
    {
        int cells = problem.Cells.Min;
        double mean = (double)problem.MachineCount / cells, largest = problem.MachinesPerCell.Max!.Value + 0.01;
        string output = $"{graph}.part.{cells}";
        var outcome = Name == "KaHIP"
            ? ChildProcess.Run("kaffpa", [graph, $"--k={cells}", $"--imbalance={100 * ((largest / Math.Ceiling(mean)) - 1)}",
                "--preconfiguration=strong", $"--seed={seed}", $"--output_filename={output}"])
            : ChildProcess.Run("gpmetis", [graph, $"{cells}", $"-ufactor={(int)(1000 * ((largest / mean) - 1))}",
                "-ncuts=10", $"-seed={seed}"]);
        return outcome.ExitCode == 0
            ? [.. File.ReadLines(output).Select(int.Parse)]
            : throw new InvalidOperationException(outcome.Out);
    }

    private static Dictionary<int, long>[] FlowsOf(Instance instance)
    {
        Dictionary<int, long>[] flows = [.. instance.Machines.Select(_ => new Dictionary<int, long>())];
        foreach (var part in instance.Parts)
        {
            var operations = part.Plans.Single().Operations;
            foreach (var (from, to) in operations.Zip(operations.Skip(1)).Where(step => step.First != step.Second))
            {
                flows[from][to] = flows[to][from] = flows[from].GetValueOrDefault(to) + (long)part.Demand;
            }
        }

        return flows;
    }

    private static string InMetisFormat(Dictionary<int, long>[] flows) => $"{flows.Length} {flows.Sum(own => own.Count) / 2} 1\n"
        + string.Concat(flows.Select(own => string.Join(' ', own.Select(edge => $"{edge.Key + 1} {edge.Value}")) + "\n"));
}
