using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pairs;

/// <summary>How hard to look for cuts.</summary>
/// <param name="LeastViolation">A cut must be broken by this much, and each of its leaves must add as much.</param>
/// <param name="MostLeaves">The largest set T.</param>
internal readonly record struct CutLevel(float LeastViolation, int MostLeaves);

/// <summary>
/// Finds broken 2-partition inequalities (Grötschel and Wakabayashi) between one group, the hub, and a set T of leaves:
/// <code>Σ x(hub, t) over T  −  Σ x(t, u) over the pairs of T  ≤  x(hub, hub)</code>
/// If k leaves share the hub's cell, the left side is at most (k − k(k − 1)/2) · x(hub, hub), and that factor is never above 1.
/// Unless the model is normalised, x(hub, hub) is 1. With two leaves this is the triangle inequality.
/// </summary>
internal sealed class StarCuts(PairModel model)
{
    private readonly int groups = model.Reduced.GroupCount;
    private readonly float[][] x = Array.ConvertAll(model.Reduced.Sizes, _ => new float[model.Reduced.GroupCount]);
    private readonly int[] neighbours = new int[model.Reduced.GroupCount];
    private readonly float[] rises = new float[model.Reduced.GroupCount];
    private readonly List<int> leaves = [];

    public long Work { get; private set; }

    /// <summary>For each hub and each of its neighbours, grows T greedily from that neighbour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<PairRow> Separate(double[] values, CutLevel level, CancellationToken stop)
    {
        for (int a = 0, pair = 0; a < groups; a++)
        {
            for (int b = 0; b < a; b++, pair++)
            {
                x[a][b] = x[b][a] = (float)values[pair];
            }
        }

        List<PairRow> cuts = [];
        for (int hub = 0; hub < groups && !stop.IsCancellationRequested; hub++)
        {
            float own = model.IsNormalised ? (float)values[Pair.WithItself(hub, groups)] : 1;
            float least = level.LeastViolation * Math.Max(own, 1f / groups);
            int count = 0;
            for (int other = 0; other < groups; other++)
            {
                neighbours[count] = other;
                count += x[hub][other] > least ? 1 : 0;
            }

            // Of very many neighbours only some start a cut, which bounds the time and the number of cuts.
            for (int first = 0; first < count; first += 1 + (count / Tuning.Pairs.MostCutsPerHub))
            {
                if (Grow(hub, first, neighbours.AsSpan(0, count), least, level.MostLeaves) > own + least)
                {
                    cuts.Add(RowOf(hub));
                }
            }
        }

        Work += 4L * groups * groups;
        return cuts;
    }

    /// <summary>Chooses the leaves, and returns the left side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Grow(int hub, int first, ReadOnlySpan<int> candidates, float leastRise, int mostLeaves)
    {
        // What each candidate would add to the left side.
        var rise = rises.AsSpan(0, candidates.Length);
        for (int i = 0; i < rise.Length; i++)
        {
            rise[i] = x[hub][candidates[i]];
        }

        leaves.Clear();
        float leftSide = 0;
        for (int next = first; rise[next] > leastRise && leaves.Count < mostLeaves;)
        {
            leaves.Add(candidates[next]);
            leftSide += rise[next];
            rise[next] = 0;
            float[] row = x[candidates[next]];
            float highest = 0;
            for (int i = 0; i < rise.Length; i++)
            {
                rise[i] -= row[candidates[i]];
                if (rise[i] > highest)
                {
                    (next, highest) = (i, rise[i]);
                }
            }

            Work += 30 + (3 * rise.Length);
        }

        return leftSide;
    }

    private PairRow RowOf(int hub)
    {
        var entries = new RowEntry[Pair.CountAmong(leaves.Count + 1) + (model.IsNormalised ? 1 : 0)];
        for (int i = 0, filled = 0; i < leaves.Count; i++)
        {
            entries[filled++] = new(Pair.Of(hub, leaves[i]), 1);
            for (int k = 0; k < i; k++)
            {
                entries[filled++] = new(Pair.Of(leaves[k], leaves[i]), -1);
            }
        }

        if (model.IsNormalised)
        {
            entries[^1] = new(Pair.WithItself(hub, groups), -1);
        }

        Work += 150 + (8 * entries.Length);
        return new(entries, model.IsNormalised ? 0 : 1);
    }
}
