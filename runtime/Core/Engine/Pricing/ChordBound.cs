using System.Numerics;
using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// A linear bound on the profit of a partly chosen cell. A part adds max(0, its profit), which is convex in the number of its
/// machines that are still added, so the chord between the fewest and the most that can be added lies above it.
/// </summary>
internal sealed class ChordBound(PricingProblem pricing) : ICellBound
{
    private readonly PartChoice choice = new(pricing.Reduced);
    private readonly double[] lowest = new double[pricing.Table.Copies.Length];
    private readonly double[] highest = new double[pricing.Table.Copies.Length];

    // By slot: the most that each further machine of the route adds.
    private readonly double[] slopesBySlot = new double[pricing.Table.Slots];

    /// <summary>What the last fit charged each part on account of the part limits.</summary>
    public double Cutoff { get; private set; }

    public double Allowance => choice.Allowance(Cutoff);

    /// <summary>Fits the chords for a node, and returns the constant term.</summary>
    /// <param name="hits">By slot, the route's machines that are chosen.</param>
    /// <param name="reach">By slot, the route's machines that are still open.</param>
    /// <param name="size">The cell's final size.</param>
    /// <param name="wanted">How many of the open machines will be added.</param>
    /// <param name="spare">How many will not.</param>
    public double Fit(double[] hits, double[] reach, int size, int wanted, int spare)
    {
        double constant = Fit(hits, reach, size, wanted, spare, 0, out double certain, out double possible);
        var limits = pricing.Reduced.PartsPerCell;

        // Where a part limit must bind, a cutoff tightens the bound.
        Cutoff = certain > limits.Max ? choice.Cutoff(lowest, certain)
            : possible < limits.Min ? choice.Cutoff(highest, possible)
            : 0;
        return Cutoff == 0 ? constant : Fit(hits, reach, size, wanted, spare, Cutoff, out _, out _) + Allowance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Score(int bundle) => Lanes.Dot(pricing.Uses[bundle], slopesBySlot);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Fit(
        double[] hitsBySlot, double[] reachBySlot, int size, int wanted, int spare, double cutoff,
        out double certain, out double possible)
    {
        var table = pricing.Table;
        Span<Vector<double>> hits = Lanes.Of(hitsBySlot), reach = Lanes.Of(reachBySlot);
        Span<Vector<double>> empty = Lanes.Of(pricing.EmptyProfitBounds);
        Span<Vector<double>> step = Lanes.Of(table.HitGains), copies = Lanes.Of(table.Copies), slopes = Lanes.Of(slopesBySlot);
        Span<Vector<double>> low = Lanes.Of(lowest), high = Lanes.Of(highest);
        Vector<double> most = new(wanted), leftOut = new(spare), bar = new((table.SizeCost * size) + cutoff), zero = default;
        Vector<double> sum = default, sure = default, maybe = default;
        int[] ends = table.BlockEnds;
        for (int block = 0, first = 0; block < ends.Length; first = ends[block++])
        {
            // With several routes, the part makes its best certain route plus at most what each route can rise above that.
            Vector<double> floor = new(double.NegativeInfinity), top = floor;
            for (int v = first; v < ends[block]; v++)
            {
                floor =
                    Vector.MaxNative(floor, empty[v] - bar + (step[v] * (hits[v] + Vector.MaxNative(reach[v] - leftOut, zero))));
            }

            low[block] = floor;
            sure += Vector.ConditionalSelect(Vector.GreaterThan(floor, zero), copies[block], zero);
            var profit = floor = Vector.MaxNative(floor, zero);
            for (int v = first; v < ends[block]; v++)
            {
                Vector<double> fewest = Vector.MaxNative(reach[v] - leftOut, zero), furthest = Vector.MinNative(reach[v], most);
                var peak = empty[v] - bar + (step[v] * (hits[v] + furthest));
                var slope = Vector.Ceiling(
                    Vector.MaxNative(peak - floor, zero) / Vector.MaxNative(furthest - fewest, Vector<double>.One));
                top = Vector.MaxNative(top, peak);
                profit -= slope * fewest;
                slopes[v] = slope * copies[block];
            }

            high[block] = top;
            maybe += Vector.ConditionalSelect(Vector.GreaterThan(top, zero), copies[block], zero);
            sum += profit * copies[block];
        }

        (certain, possible) = (Vector.Sum(sure), Vector.Sum(maybe));
        return Vector.Sum(sum);
    }
}
