using System.Numerics;
using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pricing;

/// <summary>A set of bundles that pricing is working on, and its exact reduced profit with the best parts.</summary>
internal sealed class TrialCell(PricingProblem pricing)
{
    private readonly PartChoice choice = new(pricing.Reduced);
    private readonly double[] profits = new double[pricing.Table.Copies.Length];
    private double cutoff;

    public bool[] Has { get; } = new bool[pricing.Sizes.Length];

    /// <summary>By slot: how many of the route's machines the set has.</summary>
    public double[] Hits { get; } = new double[pricing.Table.Slots];

    public int Size { get; private set; }

    /// <summary>The dual of the bundles.</summary>
    public double DualSum { get; private set; }

    public long Work { get; private set; }

    public void Clear()
    {
        Array.Clear(Has);
        Array.Clear(Hits);
        (Size, DualSum, cutoff) = (0, 0, 0);
    }

    public void Flip(int bundle)
    {
        int sign = (Has[bundle] = !Has[bundle]) ? 1 : -1;
        Lanes.AddTo(Hits, pricing.Uses[bundle], sign);
        Size += sign * pricing.Sizes[bundle];
        DualSum += sign * pricing.BundleDuals[bundle];
    }

    public double Profit() => ProfitIf(0, 0, double.NegativeInfinity);

    /// <summary>
    /// The profit if the bundle were flipped. If that is no more than <paramref name="floor"/>, neither is the result.
    /// </summary>
    public double ProfitIfFlipped(int bundle, double floor) => ProfitIf(bundle, Has[bundle] ? -1 : 1, floor);

    public Column ToColumn()
    {
        Profit();
        Work += 100 + (4 * profits.Length);
        return pricing.ColumnOf(Has, Hits, choice.Copies(profits, cutoff));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ProfitIf(int bundle, int sign, double floor)
    {
        var table = pricing.Table;
        var hits = Lanes.Of(Hits);
        Span<Vector<double>> uses =
            Lanes.Of(pricing.Uses[bundle]), empty = Lanes.Of(pricing.EmptyProfits), step = Lanes.Of(table.HitGains);
        Span<Vector<double>> copies = Lanes.Of(table.Copies), profit = Lanes.Of(profits);
        Vector<double> change =
            new(sign), sizeCost = new(table.SizeCost * (Size + (sign * pricing.Sizes[bundle]))), bar = new(cutoff);
        Vector<double> sum = default, positive = default;
        var kinks = Lanes.Of(table.KinkHits);
        double kinkGain = table.KinkGain;
        int[] ends = table.BlockEnds;
        for (int block = 0, v = 0; block < ends.Length; block++)
        {
            var best = new Vector<double>(double.NegativeInfinity);
            for (; v < ends[block]; v++)
            {
                var hit = Vector.MultiplyAddEstimate(uses[v], change, hits[v]);
                var own = Vector.MultiplyAddEstimate(step[v], hit, empty[v]);
                if (kinkGain != 0)
                {
                    own += kinkGain * Vector.MaxNative(hit - kinks[v], Vector<double>.Zero);
                }

                best = Vector.MaxNative(best, own);
            }

            profit[block] = best -= sizeCost;
            sum = Vector.MultiplyAddEstimate(copies[block], Vector.MaxNative(best - bar, Vector<double>.Zero), sum);
            positive += Vector.ConditionalSelect(
                Vector.GreaterThan(best, Vector<double>.Zero), copies[block], Vector<double>.Zero);
        }

        Work += 12 + (Hits.Length / 3);
        double dualSum = DualSum + (sign * pricing.BundleDuals[bundle]) + pricing.CellDual;
        double atMost = Vector.Sum(sum) + choice.Allowance(cutoff) - dualSum;
        if (atMost <= floor || choice.Cutoff(profits, Vector.Sum(positive)) is var exact && exact == cutoff)
        {
            return atMost;
        }

        (sum, bar) = (default, new(cutoff = exact));
        for (int block = 0; block < ends.Length; block++)
        {
            sum += copies[block] * Vector.MaxNative(profit[block] - bar, Vector<double>.Zero);
        }

        Work += 4 * profits.Length;
        return Vector.Sum(sum) + choice.Allowance(cutoff) - dualSum;
    }
}
