namespace CellFormation.Engine.Doll;

/// <summary>Orders the groups so that each shares most with those before it, which makes costs show early in a search.</summary>
internal static class MachineOrder
{
    public static int[] Of(Shop shop)
    {
        double Weight(Use use) => shop.WeightOf(use.Index);

        // The small start value breaks ties toward busy groups, and picks the first.
        double[] shared = Array.ConvertAll(
            shop.RoutesOf, uses => 1e-6 * uses.Sum(use => Weight(use) * (shop.Routes[use.Index].Groups.Length - 1)));
        var touched = new int[shop.Routes.Length];
        var order = new int[shop.GroupCount];
        for (int position = 0; position < order.Length; position++)
        {
            int group = order[position] = Array.IndexOf(shared, shared.Max());
            shared[group] = double.NegativeInfinity;
            foreach (var use in shop.RoutesOf[group])
            {
                double weight = Weight(use) / Math.Pow(++touched[use.Index], 2);
                foreach (var other in shop.Routes[use.Index].Groups)
                {
                    shared[other.Index] += weight;
                }
            }
        }

        return order;
    }
}
