namespace CellFormation.Evaluation.Lines;

/// <summary>
/// The linear ordering problem: an order of the nodes with the least backward flow. Strongly connected components can stand so
/// that no net flow runs back between them, so each is ordered by itself: exactly if it is small, and otherwise by search.
/// </summary>
internal static class LinearOrdering
{
    public const int MostForProof = 20;

    public static (int[] Order, bool IsProven) Solve(int count, List<LineFlow> flows)
    {
        var all = NetFlows.Of(count, flows);
        var order = new List<int>(count);
        bool isProven = all.IsExact;
        foreach (var component in StrongComponents(all))
        {
            if (component.Count == 1)
            {
                order.Add(component[0]);
                continue;
            }

            var within = all.Among(component);
            bool isSmall = component.Count <= MostForProof;
            var search = new InsertionSearch(within, isThorough: !isSmall);
            foreach (int node in (isSmall ? SubsetProgram.Beat(within, search.Backward) : null) ?? search.Order)
            {
                order.Add(component[node]);
            }

            isProven &= isSmall;
        }

        return ([.. order], isProven);
    }

    /// <summary>Tarjan's method on the reversed arcs, which gives each component after all those that feed it.</summary>
    private static List<List<int>> StrongComponents(NetFlows flows)
    {
        const int Done = int.MaxValue;
        var (visit, lowLink) = (new int[flows.Count], new int[flows.Count]);
        List<List<int>> components = [];
        List<int> open = [];
        int visits = 0;
        void Explore(int node)
        {
            int start = open.Count;
            open.Add(node);
            visit[node] = lowLink[node] = ++visits;
            foreach (var arc in flows.Arcs[node])
            {
                if (arc.Net < 0 && visit[arc.To] == 0)
                {
                    Explore(arc.To);
                }

                lowLink[node] = arc.Net < 0 ? Math.Min(lowLink[node], lowLink[arc.To]) : lowLink[node];
            }

            if (lowLink[node] == visit[node])
            {
                components.Add(open.GetRange(start, open.Count - start));
                open.RemoveRange(start, open.Count - start);
                components[^1].ForEach(member => lowLink[member] = Done);
            }
        }

        for (int node = 0; node < flows.Count; node++)
        {
            if (visit[node] == 0)
            {
                Explore(node);
            }
        }

        return components;
    }
}
