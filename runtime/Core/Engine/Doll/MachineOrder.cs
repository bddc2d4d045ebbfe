namespace CellFormation.Engine.Doll;

/// <summary>Orders the groups so that each shares most with those before it, which makes costs show early in a search.</summary>
internal static class MachineOrder
{
    public static int[] Of(ReducedProblem reduced)
    {
        // The small start value breaks ties toward busy groups, and picks the first.
        var shared = new double[reduced.GroupCount];
        for (int route = 0; route < reduced.Routes.Length; route++)
        {
            Share(shared, reduced.Routes[route], 1e-6 * reduced.WeightOf(route) * (reduced.Routes[route].Groups.Length - 1));
        }

        var touched = new int[reduced.Routes.Length];
        var order = new int[reduced.GroupCount];
        for (int position = 0; position < order.Length; position++)
        {
            for (int group = 1; group < shared.Length; group++)
            {
                order[position] = shared[group] > shared[order[position]] ? group : order[position];
            }

            shared[order[position]] = double.NegativeInfinity;
            foreach (var (route, _) in reduced.RoutesOf[order[position]])
            {
                Share(shared, reduced.Routes[route], reduced.WeightOf(route) / Math.Pow(++touched[route], 2));
            }
        }

        return order;
    }

    private static void Share(double[] shared, Route route, double weight)
    {
        foreach (var use in route.Groups)
        {
            shared[use.Index] += weight;
        }
    }
}
