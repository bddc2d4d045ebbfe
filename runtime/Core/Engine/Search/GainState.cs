using System.Numerics;
using System.Runtime.CompilerServices;
using CellFormation.Placement;

namespace CellFormation.Engine.Search;

/// <summary>
/// The total with every part in its best cell. Under part limits, the prices of the current placement give a cheap upper
/// bound that rejects most moves, and only the rest are placed exactly.
/// </summary>
internal sealed class GainState : SearchState
{
    private readonly GainTable table;

    // By cell and route, without the term for the cell's size. With one route per class these are the table's own rows.
    private readonly double[][] routeGains;
    private readonly Transport transport;
    private readonly double[] hitGain;
    private readonly double[] copies;
    private readonly double[] offsets;
    private readonly double[] prices;
    private readonly double[] changedBest;
    private readonly int[] changed;
    private readonly bool[] isChanged;

    // Each class's best priced gain, and their sum.
    private double[] best;
    private double[] trialBest;
    private double pricedTotal;
    private double sizeCost;

    public GainState(ReducedProblem reduced, int cellCount)
        : base(reduced, cellCount)
    {
        table = new(cellCount, reduced.Classes.Length);
        routeGains = reduced.HasAlternatives ? new GainTable(cellCount, reduced.Routes.Length).Rows : table.Rows;
        transport = new(table, reduced.ClassOfPart, reduced.PartsPerCell.Min, reduced.PartsPerCell.Max);
        (hitGain, offsets, prices) = (new double[reduced.Routes.Length], new double[cellCount], new double[cellCount]);
        (copies, best, trialBest) = (new double[table.Width], new double[table.Width], new double[table.Width]);
        (changedBest, changed, isChanged) = (new double[table.Width], new int[table.Width], new bool[table.Width]);
        for (int c = 0; c < reduced.Classes.Length; c++)
        {
            copies[c] = reduced.Classes[c].Copies;
        }
    }

    /// <summary>By cell: the dual of its part limits at the last reset.</summary>
    public double[] Duals => prices;

    /// <summary>Where the part went at the last reset.</summary>
    public int CellOfPart(int part) => transport.CellOf[part];

    public int RouteOfPart(int part)
    {
        var (cell, c) = (CellOfPart(part), Reduced.ClassOfPart[part]);
        return Array.IndexOf(routeGains[cell], table.Rows[cell][c], Reduced.FirstRoute[c]);
    }

    public int ExceptionsOfPart(int part)
    {
        var (route, cell) = (Reduced.Routes[RouteOfPart(part)], CellOfPart(part));
        return route.Groups.Sum(use => CellOf[use.Index] == cell ? 0 : use.Count);
    }

    public override Solution Solve(int[] cellOf, Score guess)
    {
        if (Reduced.LinearGains is not null)
        {
            return base.Solve(cellOf, guess);
        }

        // Dinkelbach: place the parts against the last ratio until that gives no higher one.
        for (Score? known = null; ;)
        {
            var gains = Reduced.ToBeat(known ?? guess).Gains;
            Reset(cellOf, gains);
            var score = Efficacy(gains);
            if (known is { } last && !score.Beats(last))
            {
                return new([.. cellOf], Load.Length, last);
            }

            known = score;
        }
    }

    protected override double Rebuild(Gains gains)
    {
        sizeCost = gains.Size;
        for (int r = 0; r < hitGain.Length; r++)
        {
            long weight = Reduced.Classes[Reduced.ClassOfRoute[r]].Weight;
            hitGain[r] = weight * gains.Hit;
            routeGains[0][r] = -weight * gains.Length * Reduced.Routes[r].Length;
        }

        for (int cell = 1; cell < Load.Length; cell++)
        {
            routeGains[0].CopyTo(routeGains[cell], 0);
        }

        for (int group = 0; group < CellOf.Length; group++)
        {
            Add(group, CellOf[group], 1);
        }

        for (int cell = 0; cell < Load.Length && Reduced.HasAlternatives; cell++)
        {
            for (int c = 0; c < Reduced.Classes.Length; c++)
            {
                ChooseRoute(cell, c);
            }
        }

        Work += (long)Load.Length * hitGain.Length;
        return Place(double.NegativeInfinity);
    }

    protected override void Shift(int group, int from, int to)
    {
        Add(group, from, -1);
        Add(group, to, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Judge(int group, int partner, int from, int to, double threshold)
    {
        // Only the classes of the moved groups change, unless the sizes of the two cells count and have changed.
        bool isLocal = sizeCost == 0 || (partner >= 0 && Reduced.Sizes[partner] == Reduced.Sizes[group]);
        int count = 0;
        double priced = !isLocal ? PriceAll(trialBest)
            : pricedTotal + Reprice(group, from, to, ref count) + (partner < 0 ? 0 : Reprice(partner, from, to, ref count));
        for (int i = 0; i < count; i++)
        {
            isChanged[changed[i]] = false;
        }

        double bound = priced - transport.PriceOfLimits();
        if (bound >= threshold && Reduced.HasPartLimits)
        {
            bound = Place(threshold);
        }
        else if (bound >= threshold)
        {
            (best, trialBest) = isLocal ? (best, trialBest) : (trialBest, best);
            for (int i = 0; i < count; i++)
            {
                best[changed[i]] = changedBest[i];
            }

            pricedTotal = priced;
        }

        if (bound < threshold && !isLocal)
        {
            // The caller takes the move back.
            int moved = Reduced.Sizes[group] - (partner < 0 ? 0 : Reduced.Sizes[partner]);
            offsets[from] -= sizeCost * moved;
            offsets[to] += sizeCost * moved;
        }

        return bound;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int group, int cell, int sign)
    {
        var (uses, row) = (Reduced.RoutesOf[group], routeGains[cell]);
        foreach (var (route, count) in uses)
        {
            row[route] += sign * count * hitGain[route];
        }

        for (int i = 0; routeGains != table.Rows && i < uses.Length; i++, Work += 4)
        {
            ChooseRoute(cell, Reduced.ClassOfRoute[uses[i].Index]);
        }

        Work += uses.Length + 10;
    }

    private void ChooseRoute(int cell, int c)
    {
        double most = double.NegativeInfinity;
        for (int r = Reduced.FirstRoute[c]; r < Reduced.FirstRoute[c + 1]; r++)
        {
            most = double.MaxNative(most, routeGains[cell][r]);
        }

        table.Rows[cell][c] = most;
    }

    /// <summary>The change in the priced total over one group's classes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Reprice(int group, int from, int to, ref int count)
    {
        double change = 0;
        var rows = table.Rows;
        foreach (var use in Reduced.RoutesOf[group])
        {
            int c = Reduced.ClassOfRoute[use.Index];
            if (isChanged[c])
            {
                continue;
            }

            // No other cell's gain has changed, so none is above the old best, and the first to equal it ends the scan.
            double most = double.MaxNative(rows[from][c] + offsets[from], rows[to][c] + offsets[to]);
            for (int cell = 0; most < best[c] && cell < rows.Length; cell++)
            {
                most = double.MaxNative(most, rows[cell][c] + offsets[cell]);
            }

            change += copies[c] * (most - best[c]);
            (isChanged[c], changed[count], changedBest[count++]) = (true, c, most);
        }

        Work += Reduced.RoutesOf[group].Length * (6L + rows.Length);
        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PriceAll(double[] into)
    {
        for (int cell = 0; cell < offsets.Length; cell++)
        {
            offsets[cell] = prices[cell] - (sizeCost * Load[cell]);
        }

        table.FindBest(offsets, into);
        var (gains, counts) = (into, copies);
        var sum = Vector<double>.Zero;
        for (int c = 0; c < gains.Length; c += Vector<double>.Count)
        {
            sum += new Vector<double>(gains, c) * new Vector<double>(counts, c);
        }

        Work += (Load.Length + 2L) * (Reduced.Classes.Length + 24) / 5;
        return Vector.Sum(sum);
    }

    /// <summary>Places the parts exactly. At or above the threshold, the new prices are kept.</summary>
    private double Place(double threshold)
    {
        for (int cell = 0; cell < Load.Length; cell++)
        {
            transport.Bonuses[cell] = -sizeCost * Load[cell];
        }

        long before = transport.Work;
        double total = transport.Solve(threshold);
        Work += transport.Work - before;
        if (total < threshold)
        {
            prices.CopyTo(transport.Prices, 0);
            return total;
        }

        transport.Prices.CopyTo(prices, 0);
        pricedTotal = PriceAll(best);
        return total;
    }

    /// <summary>The efficacy of the placement just made.</summary>
    private Score Efficacy(Gains gains)
    {
        long inside = 0, total = 0;
        for (int part = 0; part < Reduced.PartCount; part++)
        {
            var (cell, route) = (CellOfPart(part), RouteOfPart(part));
            int length = Reduced.Routes[route].Length;
            long hits = ((long)routeGains[cell][route] + (gains.Length * length)) / gains.Hit;
            inside += hits;
            total += length + Load[cell] - hits;
        }

        return new(inside, Math.Max(1, total));
    }
}
