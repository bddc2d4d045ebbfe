namespace CellFormation.Engine.Search;

/// <summary>
/// Average-linkage clustering of the machine groups by the routes that they share. It gives the search its first starts.
/// </summary>
internal sealed class Clustering
{
    private readonly ReducedProblem reduced;
    private readonly List<Merge> merges = [];

    public Clustering(ReducedProblem reduced, CancellationToken stop)
    {
        this.reduced = reduced;
        var similarity = Similarities(reduced, stop);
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

    /// <summary>Jaccard's coefficient, or minus infinity for groups that must stay apart.</summary>
    private static float[][] Similarities(ReducedProblem reduced, CancellationToken stop)
    {
        var routes = Array.ConvertAll(reduced.RoutesOf, uses => BitSet.Of(reduced.Routes.Length, uses));
        var similarity = Array.ConvertAll(routes, _ => new float[routes.Length]);
        for (int a = 0; a < routes.Length && !stop.IsCancellationRequested; a++)
        {
            for (int b = 0; b < a; b++)
            {
                int common = routes[a].CountCommon(routes[b]);
                similarity[a][b] =
                    similarity[b][a] = common / Math.Max(1f, reduced.RoutesOf[a].Length + reduced.RoutesOf[b].Length - common);
            }

            foreach (int rival in reduced.Apart[a])
            {
                similarity[a][rival] = similarity[rival][a] = float.NegativeInfinity;
            }
        }

        return similarity;
    }

    private sealed record Merge(int Kept, int Merged);
}
