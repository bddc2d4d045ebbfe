namespace CellFormation.Engine.Search;

/// <summary>
/// Average-linkage clustering of the machine groups, within the upper size limit. It gives the search good starts.
/// </summary>
internal sealed class Clustering
{
    private readonly ReducedProblem reduced;
    private readonly List<Merge> merges = [];

    private Clustering(ReducedProblem reduced, float[][] similarity, CancellationToken stop)
    {
        this.reduced = reduced;
        for (int group = 0; group < similarity.Length; group++)
        {
            Array.ForEach(reduced.Apart[group], rival => similarity[group][rival] = float.NegativeInfinity);
        }

        int[] sizes = [.. reduced.Sizes];
        var alive = Enumerable.Range(0, reduced.GroupCount).ToList();
        int Closest(int group)
        {
            int closest = -1;
            foreach (int other in alive)
            {
                if (other != group && sizes[group] + sizes[other] <= reduced.MachinesPerCell.Max
                    && similarity[group][other] > (closest < 0 ? float.NegativeInfinity : similarity[group][closest]))
                {
                    closest = other;
                }
            }

            return closest;
        }

        int[] closest = Array.ConvertAll(alive.ToArray(), Closest);
        int MostAlike()
        {
            var (most, record) = (-1, float.NegativeInfinity);
            foreach (int group in alive)
            {
                if (closest[group] >= 0 && similarity[group][closest[group]] > record)
                {
                    (most, record) = (group, similarity[group][closest[group]]);
                }
            }

            return most;
        }

        while (!stop.IsCancellationRequested && MostAlike() is >= 0 and var kept)
        {
            int merged = closest[kept];
            merges.Add(new(kept, merged));
            alive.Remove(merged);
            float share = (float)sizes[kept] / (sizes[kept] + sizes[merged]);
            foreach (int other in alive)
            {
                similarity[kept][other] =
                    similarity[other][kept] = (share * similarity[kept][other]) + ((1 - share) * similarity[merged][other]);
            }

            sizes[kept] += sizes[merged];
            foreach (int group in alive.FindAll(group => group == kept || closest[group] == kept || closest[group] == merged))
            {
                closest[group] = Closest(group);
            }
        }
    }

    /// <summary>
    /// Each group's cluster once this many are left, or as few as the limits allow. Larger clusters come first.
    /// </summary>
    public int[] Cut(int clusters)
    {
        var sets = new DisjointSets(reduced.GroupCount);
        foreach (var (kept, merged) in merges.Take(reduced.GroupCount - clusters))
        {
            sets.Join(kept, merged);
        }

        int[] labels = sets.Labels();
        int[] sizes = DisjointSets.SizesOf(labels), ranks = new int[sizes.Length];
        for (int a = 0; a < sizes.Length; a++)
        {
            for (int b = 0; b < a; b++)
            {
                ranks[sizes[a] > sizes[b] ? b : a]++;
            }
        }

        return Array.ConvertAll(labels, label => ranks[label]);
    }

    /// <summary>Clusters by Jaccard's coefficient of the routes that two groups share.</summary>
    public static Clustering ByRoutes(ReducedProblem reduced, CancellationToken stop)
    {
        var routes = Array.ConvertAll(reduced.RoutesOf, uses => BitSet.Of(reduced.Routes.Length, uses));
        float Jaccard(int a, int b)
        {
            int common = routes[a].CountCommon(routes[b]);
            return common / Math.Max(1f, reduced.RoutesOf[a].Length + reduced.RoutesOf[b].Length - common);
        }

        return By(Jaccard, reduced, stop);
    }

    /// <param name="similarity">Is asked about each group and each one before it.</param>
    /// <param name="reduced">The groups and limits.</param>
    /// <param name="stop">Ends it early, with fewer merges.</param>
    public static Clustering By(Func<int, int, float> similarity, ReducedProblem reduced, CancellationToken stop)
    {
        var table = Array.ConvertAll(reduced.Sizes, _ => new float[reduced.GroupCount]);
        for (int a = 0; a < table.Length && !stop.IsCancellationRequested; a++)
        {
            for (int b = 0; b < a; b++)
            {
                table[a][b] = table[b][a] = similarity(a, b);
            }
        }

        return new(reduced, table, stop);
    }

    private sealed record Merge(int Kept, int Merged);
}
