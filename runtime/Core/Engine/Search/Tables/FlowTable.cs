using System.Runtime.CompilerServices;
using CellFormation.Placement;

namespace CellFormation.Engine.Search.Tables;

/// <summary>
/// Moves as the cut of a graph: an entry is the flow between a group and a cell. A part with several plans keeps the one that
/// was cheapest at the last rebuild.
/// </summary>
internal sealed class FlowTable(ReducedProblem reduced, int cellCount, FlowGraph? fixedGraph) : MoveTable(reduced, cellCount)
{
    private FlowGraph graph = null!;

    public override void Rebuild(Gains gains)
    {
        graph = fixedGraph ?? new(Reduced, CellOf);
        Array.Clear(Entries);
        for (int group = 0; group < CellOf.Length; group++)
        {
            foreach (var (other, flow) in graph.Edges[group])
            {
                Entries[(group * Stride) + CellOf[other]] += flow;
            }

            Work += 20 + (2 * graph.Edges[group].Length);
        }

        Work += fixedGraph is null ? 300L * Reduced.Routes.Length : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int group, int to)
    {
        var (entries, from, stride) = (Entries, CellOf[group], Stride);
        foreach (var (other, flow) in graph.Edges[group])
        {
            entries[(other * stride) + from] -= flow;
            entries[(other * stride) + to] += flow;
        }

        CellOf[group] = to;
        Work += 40 + (3 * graph.Edges[group].Length / 2);
    }

    /// <summary>Each move alone would bring the two together, but the swap leaves them apart.</summary>
    public override float Overlap(int first, int second) => 2 * graph.FlowBetween(first, second);
}
