using System.Numerics;
using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// A tighter and dearer bound than <see cref="ChordBound"/>. It lays a parabola α·h + γ·h·(h − 1) over what a route gains
/// from h more of its machines. That makes the profit a sum over pairs of machines, and each machine can count on no more
/// than its best few partners (as in Gilmore and Lawler's bound).
/// </summary>
internal sealed class ParabolaBound(PricingProblem pricing) : ICellBound
{
    /// <summary>As a size, this keeps a bundle from counting as a partner.</summary>
    private const double NoPartner = 1L << 60;

    private readonly double[] slopes = new double[pricing.Table.Slots];
    private readonly double[] bends = new double[pricing.Table.Slots];

    // By bundle and bundle: the sum of γ over their pairs of machines. Few routes change from one node to the next.
    private readonly double[][] pairs = Array.ConvertAll(pricing.Sizes, _ => new double[Lanes.Pad(pricing.Sizes.Length)]);
    private readonly double[] appliedBends = new double[pricing.Table.Slots];

    private readonly double[] partnerSizes = new double[Lanes.Pad(pricing.Sizes.Length)];
    private readonly double[] thresholds = new double[pricing.Sizes.Length];
    private int wanted;

    public long Work { get; private set; }

    /// <summary>
    /// Whether the table of pairs is small enough to keep, and the routes are many and short enough to repay it.
    /// </summary>
    public static bool Suits(PricingProblem pricing) => pricing.Sizes.Length <= 300
        && pricing.Reduced.Routes.Length >= 4 * pricing.Sizes.Length
        && pricing.Reduced.PairsOnRoutes <= 4L * pricing.Reduced.MachineCount * pricing.Reduced.Routes.Length;

    /// <summary>
    /// Fits the parabolas for a node, as <c>ChordBound.Fit</c> does its chords, and returns the constant term.
    /// </summary>
    public double Fit(double[] hits, double[] reach, int size, int wanted, double cutoff, ReadOnlySpan<int> open)
    {
        this.wanted = wanted;
        Array.Fill(partnerSizes, NoPartner);
        foreach (int bundle in open)
        {
            partnerSizes[bundle] = pricing.Sizes[bundle];
        }

        double constant = FitParabolas(hits, reach, (pricing.Table.SizeCost * size) + cutoff);
        UpdatePairs();
        Work += 2 * slopes.Length;
        return constant;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Score(int bundle)
    {
        // For any threshold θ ≥ 0, partners with k machines in all bring at most k·θ plus what each has above θ per machine.
        double room = wanted - pricing.Sizes[bundle], best = double.PositiveInfinity, threshold = Math.Max(1, thresholds[bundle]);
        (double own, partnerSizes[bundle]) = (partnerSizes[bundle], NoPartner);
        Span<Vector<double>> row = Lanes.Of(pairs[bundle]), sizes = Lanes.Of(partnerSizes);
        double low = 0, high = double.PositiveInfinity;
        for (int step = 0; step < Tuning.Pricing.ThresholdSteps && room > 0; step++)
        {
            Vector<double> above = default, count = default, bar = new(threshold);
            for (int v = 0; v < row.Length; v++)
            {
                var excess = row[v] - (bar * sizes[v]);
                above += Vector.MaxNative(excess, Vector<double>.Zero);
                count += Vector.ConditionalSelect(Vector.GreaterThan(excess, Vector<double>.Zero), sizes[v], Vector<double>.Zero);
            }

            double sum = Vector.Sum(above), taken = Vector.Sum(count), total = sum + (room * threshold);
            Work += 8 + row.Length;
            (best, thresholds[bundle]) = total < best ? (total, threshold) : (best, thresholds[bundle]);
            if (taken == room)
            {
                break;
            }

            (low, high) = taken > room ? (threshold, high) : (low, threshold);
            threshold = Math.Ceiling(high == double.PositiveInfinity ? threshold + (sum / taken * (taken - room) / taken)
                : low == 0 ? threshold * (taken + 1) / (room + 1) * 0.9 : (low + high) / 2);
        }

        partnerSizes[bundle] = own;
        Work += slopes.Length / 8;
        return Lanes.Dot(pricing.Uses[bundle], slopes) + pairs[bundle][bundle] + (room > 0 ? best : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FitParabolas(double[] hitsBySlot, double[] reachBySlot, double partCost)
    {
        var table = pricing.Table;
        Span<Vector<double>> hits = Lanes.Of(hitsBySlot), reach = Lanes.Of(reachBySlot);
        Span<Vector<double>> empty = Lanes.Of(pricing.EmptyProfitBounds);
        Span<Vector<double>> steps = Lanes.Of(table.HitGains), copies = Lanes.Of(table.Copies);
        Span<Vector<double>> slope = Lanes.Of(slopes), bend = Lanes.Of(bends);
        Vector<double> most = new(wanted), bar = new(partCost), zero = default, one = Vector<double>.One, sum = default;
        int[] ends = table.BlockEnds;
        for (int block = 0, first = 0; block < ends.Length; first = ends[block++])
        {
            var floor = zero;
            for (int v = first; v < ends[block]; v++)
            {
                floor = Vector.MaxNative(floor, empty[v] - bar + (steps[v] * hits[v]));
            }

            sum += floor * copies[block];
            for (int v = first; v < ends[block]; v++)
            {
                // With h more machines the route rises above the floor by max(0, step·h − gap).
                Vector<double> step = steps[v], gap = floor - (empty[v] - bar + (step * hits[v]));
                var furthest = Vector.MinNative(reach[v], most);
                var isLive = Vector.GreaterThan(step * furthest, gap);

                // Any γ is valid. This one makes the parabola touch where the part is likely to end up.
                var likely = (Tuning.Pricing.LikelyHits * gap / step) + ((Tuning.Pricing.LikelyHits - 1) * hits[v]);
                var touch = Vector.MinNative(furthest, Vector.Ceiling(likely));
                var gamma = Vector.Floor(Vector.MinNative(gap, (step * touch) - gap) / (touch * (touch - one)));
                var isBent = isLive & Vector.GreaterThan(touch, one) & Vector.GreaterThan(gamma, zero);
                gamma = Vector.ConditionalSelect(isBent, gamma, zero);

                // The least α is step + γ − min(gap/h + γ·h) over h. That is convex, and least next to the root of gap/γ.
                var near = Vector.ConditionalSelect(isBent, Vector.Floor(Vector.SquareRoot(gap / gamma)), furthest);
                var below = Vector.MaxNative(one, Vector.MinNative(near, furthest));
                var above = Vector.MinNative(below + one, furthest);
                var least = Vector.MinNative(
                    Vector.Floor(gap / below) + (gamma * below), Vector.Floor(gap / above) + (gamma * above));
                slope[v] = Vector.ConditionalSelect(isLive, Vector.MaxNative(step + gamma - least, zero) * copies[block], zero);
                bend[v] = gamma * copies[block];
            }
        }

        return Vector.Sum(sum);
    }

    private void UpdatePairs()
    {
        var bundlesBySlot = pricing.BundlesBySlot;
        for (int slot = 0; slot < bends.Length; slot++)
        {
            double change = bends[slot] - appliedBends[slot];
            if (change == 0)
            {
                continue;
            }

            // A bundle is listed once for each of its machines. A machine is no partner of itself.
            int[] members = bundlesBySlot[slot];
            foreach (int member in members)
            {
                double[] row = pairs[member];
                foreach (int other in members)
                {
                    row[other] += change;
                }

                row[member] -= change;
            }

            appliedBends[slot] = bends[slot];
            Work += members.Length * members.Length;
        }
    }
}
