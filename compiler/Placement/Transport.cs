using System.Runtime.CompilerServices;

namespace CellFormation.Placement;

/// <summary>
/// Gives each item a cell so that the total gain is highest and every cell holds between min and max items. It is a
/// min-cost flow by successive shortest paths, over the cells and a sink only. The prices and cells of the last solve are
/// the start of the next, which a general flow library cannot do, and the search solves it millions of times.
/// </summary>
/// <remarks>The caller ensures that cells × min ≤ items ≤ cells × max.</remarks>
internal sealed class Transport(GainTable table, int[] kindOf, int min, int max)
{
    private readonly int sink = table.Rows.Length;
    private readonly double[] offsets = new double[table.Rows.Length];
    private readonly double[] best = new double[table.Width];
    private readonly int[] quota = new int[table.Rows.Length];
    private readonly int[] excess = new int[table.Rows.Length + 1];
    private readonly int[] previous = new int[table.Rows.Length + 1];
    private readonly double[] distance = new double[table.Rows.Length + 1];
    private readonly bool[] settled = new bool[table.Rows.Length + 1];

    // By cell and other cell: the least that any item of the first loses in the table by going to the second.
    private readonly double[]?[] losses = new double[table.Rows.Length][];
    private readonly bool[] knowsLosses = new bool[table.Rows.Length];
    private double dualBound;

    public int[] CellOf { get; } = new int[kindOf.Length];

    /// <summary>What any item gains in a cell on top of the table's entry.</summary>
    public double[] Bonuses { get; } = new double[table.Rows.Length];

    /// <summary>The dual prices: above 0 for a cell held at min, below 0 for one held at max.</summary>
    public double[] Prices { get; } = new double[table.Rows.Length];

    /// <summary>A count of the steps taken so far.</summary>
    public long Work { get; private set; }

    /// <summary>Under any prices, the items' best priced gains less this sum bound the optimum from above.</summary>
    public double PriceOfLimits()
    {
        double total = 0;
        foreach (double price in Prices)
        {
            total += price * (price > 0 ? min : max);
        }

        return total;
    }

    /// <summary>Fills <see cref="CellOf"/> and returns the total gain.</summary>
    /// <param name="floor">Once the total is sure to be below this, it stops, and returns a value that is below it too.</param>
    public double Solve(double floor = double.NegativeInfinity)
    {
        PlaceByPrice();
        while (excess.AsSpan().ContainsAnyExcept(0))
        {
            int end = ShortestPath();
            if (dualBound < floor)
            {
                return dualBound;
            }

            Push(end);
        }

        Centre();

        double total = 0;
        for (int item = 0; item < CellOf.Length; item++)
        {
            total += table.Rows[CellOf[item]][kindOf[item]] + Bonuses[CellOf[item]];
        }

        return total;
    }

    /// <summary>
    /// If every cell is at the same limit, all prices can shift together at no cost. Over many solves they would drift out of
    /// the range in which doubles are exact, so the one nearest to 0 is put back there.
    /// </summary>
    private void Centre()
    {
        double lowest = double.PositiveInfinity, highest = double.NegativeInfinity;
        foreach (double price in Prices)
        {
            (lowest, highest) = (Math.Min(lowest, price), Math.Max(highest, price));
        }

        double shift = Math.Clamp(0, lowest, highest);
        for (int cell = 0; cell < sink; cell++)
        {
            Prices[cell] -= shift;
        }
    }

    private double Priced(int item, int cell) => table.Rows[cell][kindOf[item]] + offsets[cell];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceByPrice()
    {
        for (int cell = 0; cell < sink; cell++)
        {
            offsets[cell] = Bonuses[cell] + Prices[cell];
        }

        table.FindBest(offsets, best);
        Array.Clear(excess);
        Array.Clear(knowsLosses);
        double pricedGains = 0;
        for (int item = 0; item < CellOf.Length; item++)
        {
            // An item stays where it is on a tie, so that little is left to mend.
            int cell = CellOf[item];
            while (Priced(item, cell) < best[kindOf[item]])
            {
                cell = cell + 1 == sink ? 0 : cell + 1;
            }

            excess[CellOf[item] = cell]++;
            pricedGains += best[kindOf[item]];
        }

        dualBound = pricedGains - PriceOfLimits();

        for (int cell = 0; cell < sink; cell++)
        {
            quota[cell] = Prices[cell] > 0 ? min : Prices[cell] < 0 ? max : Math.Clamp(excess[cell], min, max);
            excess[cell] -= quota[cell];
            excess[sink] -= excess[cell];
        }

        Work += (5L * CellOf.Length) + ((long)sink * table.Width / 4) + 50;
    }

    /// <summary>
    /// Dijkstra from every node with an excess to the nearest with a shortfall. It reprices so that the path costs nothing.
    /// </summary>
    private int ShortestPath()
    {
        for (int node = 0; node <= sink; node++)
        {
            (distance[node], previous[node], settled[node]) = (excess[node] > 0 ? 0 : double.PositiveInfinity, -1, false);
        }

        int nearest;
        while (excess[nearest = NearestOpen()] >= 0)
        {
            settled[nearest] = true;
            RelaxFrom(nearest);
        }

        // Every item in excess has to go at least this far.
        double reach = distance[nearest];
        foreach (int surplus in excess)
        {
            dualBound -= reach * Math.Max(0, surplus);
        }

        for (int cell = 0; cell < sink; cell++)
        {
            Prices[cell] += Math.Min(distance[cell], reach) - Math.Min(distance[sink], reach);
            offsets[cell] = Bonuses[cell] + Prices[cell];
        }

        return nearest;
    }

    private int NearestOpen()
    {
        int nearest = -1;
        for (int node = 0; node <= sink; node++)
        {
            if (!settled[node] && (nearest < 0 || distance[node] < distance[nearest]
                || (distance[node] == distance[nearest] && excess[node] < 0)))
            {
                nearest = node;
            }
        }

        return double.IsFinite(distance[nearest])
            ? nearest
            : throw new InvalidOperationException("The cells cannot hold the items.");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RelaxFrom(int node)
    {
        if (node == sink)
        {
            for (int cell = 0; cell < sink; cell++)
            {
                Relax(node, cell, quota[cell] > min ? -Prices[cell] : double.PositiveInfinity);
            }

            return;
        }

        Relax(node, sink, quota[node] < max ? Prices[node] : double.PositiveInfinity);
        double[] loss = losses[node] ??= new double[sink];
        if (!knowsLosses[node])
        {
            Array.Fill(loss, double.PositiveInfinity);
            for (int item = -1; (item = Array.IndexOf(CellOf, node, item + 1)) >= 0; Work += (2 * sink) + 5)
            {
                int kind = kindOf[item];
                double here = table.Rows[node][kind];
                for (int cell = 0; cell < sink; cell++)
                {
                    loss[cell] = double.MinNative(loss[cell], here - table.Rows[cell][kind]);
                }
            }

            knowsLosses[node] = true;
        }

        for (int cell = 0; cell < sink; cell++)
        {
            Relax(node, cell, loss[cell] + (offsets[node] - offsets[cell]));
        }

        Work += 4 * sink;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relax(int from, int to, double cost)
    {
        if (distance[from] + cost < distance[to])
        {
            (distance[to], previous[to]) = (distance[from] + cost, from);
        }
    }

    /// <summary>Sends as many items along the path as can go at no cost.</summary>
    private void Push(int end)
    {
        int amount = -excess[end], start = end;
        for (; previous[start] >= 0; start = previous[start])
        {
            amount = Send(previous[start], start, amount, isTrial: true);
        }

        amount = Math.Min(amount, excess[start]);
        if (amount == 0)
        {
            throw new InvalidOperationException("The gains are too large to be compared exactly.");
        }

        for (int node = end; node != start; node = previous[node])
        {
            Send(previous[node], node, amount, isTrial: false);
        }

        excess[start] -= amount;
        excess[end] += amount;
    }

    /// <summary>Returns how many of the wanted items can take this step.</summary>
    private int Send(int from, int to, int wanted, bool isTrial)
    {
        if (from == sink || to == sink)
        {
            int room = Math.Min(wanted, to == sink ? max - quota[from] : quota[to] - min);
            quota[Math.Min(from, to)] += isTrial ? 0 : to == sink ? room : -room;
            return room;
        }

        if (!isTrial)
        {
            knowsLosses[from] = knowsLosses[to] = false;
        }

        int sent = 0;
        for (int item = -1; sent < wanted && (item = Array.IndexOf(CellOf, from, item + 1)) >= 0; Work += 6)
        {
            if (Priced(item, from) == Priced(item, to))
            {
                sent++;
                CellOf[item] = isTrial ? from : to;
            }
        }

        return sent;
    }
}
