using System.Numerics;
using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pricing;

/// <summary>A set of bundles that pricing is working on, and its exact worth with the best parts.</summary>
internal sealed class TrialCell(PricedCells cells)
{
    private readonly PartChoice choice = new(cells.Shop);
    private readonly double[] worths = new double[cells.Table.Copies.Length];
    private double cutoff;

    public bool[] Has { get; } = new bool[cells.Sizes.Length];

    /// <summary>By slot: how many of the route's machines the set has.</summary>
    public double[] Hits { get; } = new double[cells.Table.Slots];

    public int Size { get; private set; }

    /// <summary>The price of the bundles.</summary>
    public double Price { get; private set; }

    public long Work { get; private set; }

    public void Clear()
    {
        Array.Clear(Has);
        Array.Clear(Hits);
        (Size, Price, cutoff) = (0, 0, 0);
    }

    public void Flip(int bundle)
    {
        int sign = (Has[bundle] = !Has[bundle]) ? 1 : -1;
        Lanes.AddTo(Hits, cells.Uses[bundle], sign);
        Size += sign * cells.Sizes[bundle];
        Price += sign * cells.Prices[bundle];
    }

    public double Worth() => WorthIf(0, 0, double.NegativeInfinity);

    /// <summary>
    /// The worth if the bundle were flipped. If that is no more than <paramref name="floor"/>, neither is the result.
    /// </summary>
    public double WorthIfFlipped(int bundle, double floor) => WorthIf(bundle, Has[bundle] ? -1 : 1, floor);

    public Column ToColumn()
    {
        Worth();
        Work += 100 + (4 * worths.Length);
        return cells.ColumnOf(Has, Hits, choice.Copies(worths, cutoff));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double WorthIf(int bundle, int sign, double floor)
    {
        var table = cells.Table;
        var hits = Lanes.Of(Hits);
        Span<Vector<double>> uses =
            Lanes.Of(cells.Uses[bundle]), empty = Lanes.Of(cells.EmptyWorths), step = Lanes.Of(table.HitGains);
        Span<Vector<double>> copies = Lanes.Of(table.Copies), worth = Lanes.Of(worths);
        Vector<double> change =
            new(sign), sizeCost = new(table.SizeCost * (Size + (sign * cells.Sizes[bundle]))), bar = new(cutoff);
        Vector<double> sum = default, positive = default;
        int[] ends = table.BlockEnds;
        for (int block = 0, v = 0; block < ends.Length; block++)
        {
            var best = Vector.MultiplyAddEstimate(step[v], Vector.MultiplyAddEstimate(uses[v], change, hits[v]), empty[v]);
            while (++v < ends[block])
            {
                best = Vector.MaxNative(best, empty[v] + (step[v] * (hits[v] + (uses[v] * change))));
            }

            worth[block] = best -= sizeCost;
            sum = Vector.MultiplyAddEstimate(copies[block], Vector.MaxNative(best - bar, Vector<double>.Zero), sum);
            positive += Vector.ConditionalSelect(
                Vector.GreaterThan(best, Vector<double>.Zero), copies[block], Vector<double>.Zero);
        }

        Work += 12 + (Hits.Length / 3);
        double price = Price + (sign * cells.Prices[bundle]) + cells.CellPrice;
        double atMost = Vector.Sum(sum) + choice.Allowance(cutoff) - price;
        if (atMost <= floor || choice.Cutoff(worths, Vector.Sum(positive)) is var exact && exact == cutoff)
        {
            return atMost;
        }

        (sum, bar) = (default, new(cutoff = exact));
        for (int block = 0; block < ends.Length; block++)
        {
            sum += copies[block] * Vector.MaxNative(worth[block] - bar, Vector<double>.Zero);
        }

        Work += 4 * worths.Length;
        return Vector.Sum(sum) + choice.Allowance(cutoff) - price;
    }
}
