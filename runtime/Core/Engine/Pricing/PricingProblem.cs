namespace CellFormation.Engine.Pricing;

/// <summary>
/// The cells that the restrictions allow, under one set of whole-number duals. A cell's reduced profit is its gain less the duals
/// of its machines, of its parts and of a cell. If no cell has a positive reduced profit, no layout gains more than
/// <see cref="Total"/>.
/// </summary>
internal sealed class PricingProblem
{
    private readonly RowLayout rows;
    private readonly double[] classDuals;
    private int[][]? bundlesBySlot;

    public PricingProblem(RouteTable table, Restrictions restrictions)
    {
        (Table, Restrictions, rows) = (table, restrictions, RowLayout.Of(table.Reduced));
        (Sizes, BundleDuals, Uses) =
            (new int[restrictions.BundleCount], new double[restrictions.BundleCount], new double[restrictions.BundleCount][]);
        for (int group = 0; group < rows.Groups; group++)
        {
            int bundle = restrictions.BundleOf[group];
            Sizes[bundle] += Reduced.Sizes[group];
            Uses[bundle] ??= new double[table.Slots];
            foreach (var (route, count) in Reduced.RoutesOf[group])
            {
                Uses[bundle][table.SlotOf[route]] += count;
            }
        }

        (EmptyProfits, EmptyProfitBounds, classDuals) = ([.. table.EmptyGains], [.. table.EmptyGains], new double[rows.Classes]);
    }

    public RouteTable Table { get; }

    public Restrictions Restrictions { get; }

    public ReducedProblem Reduced => Table.Reduced;

    /// <summary>By bundle.</summary>
    public int[] Sizes { get; }

    /// <summary>By bundle and slot: how many of its machines the route uses.</summary>
    public double[][] Uses { get; }

    /// <summary>By slot: the bundle of each of the route's machines.</summary>
    public int[][] BundlesBySlot => LazyInitializer.EnsureInitialized(ref bundlesBySlot, ListBundles);

    /// <summary>By bundle.</summary>
    public double[] BundleDuals { get; }

    public double CellDual { get; private set; }

    /// <summary>By slot: the route's gain in a cell without machines, less its part's dual.</summary>
    public double[] EmptyProfits { get; }

    /// <summary>The same with all that a kink can add, so that bounds may take the profit to be linear in the hits.</summary>
    public double[] EmptyProfitBounds { get; }

    /// <summary>The most that the duals of a whole layout can add up to, unscaled. It is exact.</summary>
    public double Total { get; private set; }

    /// <summary>
    /// Takes any duals at all, rounds them up to whole numbers, and keeps them small enough to be summed exactly.
    /// </summary>
    public void SetDuals(double[] duals)
    {
        var cells = Restrictions.Cells;
        double most = Math.Floor((1L << 51) / (1.0 + Reduced.MachineCount + Reduced.PartCount + cells.Max));
        double Whole(double dual) => double.IsNaN(dual) ? most : Math.Clamp(Math.Ceiling(dual * Table.Scale), -most, most);

        CellDual = Whole(duals[rows.MostCells] + duals[rows.FewestCells]);
        double total = CellDual * (CellDual > 0 ? cells.Max : cells.Min);

        // Joined groups are summed first: only their sum matters, so their duals may drift far apart.
        Array.Clear(BundleDuals);
        for (int group = 0; group < rows.Groups; group++)
        {
            BundleDuals[Restrictions.BundleOf[group]] += duals[group];
        }

        for (int bundle = 0; bundle < BundleDuals.Length; bundle++)
        {
            total += BundleDuals[bundle] = Whole(BundleDuals[bundle]);
        }

        for (int c = 0; c < rows.Classes; c++)
        {
            total += Table.Copies[c] * (classDuals[c] = Whole(duals[rows.Groups + c]));
            for (int route = Reduced.FirstRoute[c]; route < Reduced.FirstRoute[c + 1]; route++)
            {
                int slot = Table.SlotOf[route];
                EmptyProfits[slot] = Table.EmptyGains[slot] - classDuals[c];
                EmptyProfitBounds[slot] = EmptyProfits[slot] + (Table.KinkGain * Reduced.Classes[c].Kink);
            }
        }

        Total = total / Table.Scale;
    }

    /// <summary>The column of these bundles with so many copies of each class, each on its best route.</summary>
    public Column ColumnOf(bool[] bundles, double[] hits, int[] copies)
    {
        var groups = new BitSet(rows.Groups);
        Span<int> used = rows.Count <= 2048 ? stackalloc int[rows.Count] : new int[rows.Count];
        int count = 0, size = 0;
        for (int group = 0; group < rows.Groups; group++)
        {
            if (bundles[Restrictions.BundleOf[group]])
            {
                groups.Add(used[count++] = group);
                size += Reduced.Sizes[group];
            }
        }

        double gain = 0;
        for (int c = 0; c < rows.Classes; c++)
        {
            if (copies[c] > 0)
            {
                used[count++] = rows.Groups + c;
                gain += copies[c] * (BestGain(c, hits) - (Table.SizeCost * size));
            }
        }

        (used[count++], used[count++]) = (rows.MostCells, rows.FewestCells);
        var entries = new double[count];
        for (int i = 0; i < count; i++)
        {
            entries[i] = used[i] >= rows.Groups && used[i] < rows.MostCells ? copies[used[i] - rows.Groups] : 1;
        }

        return new(groups, used[..count].ToArray(), entries, gain / Table.Scale);
    }

    public double BestGain(int c, double[] hits)
    {
        double best = double.NegativeInfinity;
        for (int route = Reduced.FirstRoute[c]; route < Reduced.FirstRoute[c + 1]; route++)
        {
            int slot = Table.SlotOf[route];
            double kink = Table.KinkGain * double.MaxNative(0, hits[slot] - Table.KinkHits[slot]);
            best = double.MaxNative(best, Table.EmptyGains[slot] + (Table.HitGains[slot] * hits[slot]) + kink);
        }

        return best;
    }

    private int[][] ListBundles()
    {
        var lists = new int[Table.Slots][];
        for (int route = 0; route < Reduced.Routes.Length; route++)
        {
            int[] list = lists[Table.SlotOf[route]] = new int[Reduced.Routes[route].Length];
            int filled = 0;
            foreach (var (group, count) in Reduced.Routes[route].Groups)
            {
                Array.Fill(list, Restrictions.BundleOf[group], filled, count);
                filled += count;
            }
        }

        return lists;
    }
}
