using CellFormation.Placement;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// The routes laid out for vector instructions. The classes come in blocks of one vector. A block has a vector of slots for
/// its classes' first routes, one for their second routes, and so on. All entries are whole numbers, times <see cref="Scale"/>.
/// </summary>
internal sealed class RouteTable
{
    /// <summary>The gain in a slot without a route: lower than any real one under any duals.</summary>
    private const double Never = -(double)(1L << 60);

    /// <summary>Doubles are exact up to 2^53. The duals may take 2^51 of that.</summary>
    private const double LargestMagnitude = 1L << 50;

    /// <summary>Scaling stops here, so that the duals have room to be larger than the gains.</summary>
    private const double ScaledMagnitude = 1L << 48;

    public RouteTable(ReducedProblem reduced, Gains gains)
    {
        (Reduced, Gains) = (reduced, gains);
        if (!IsExact(reduced, gains))
        {
            throw new InvalidOperationException("The gains are too large to be summed exactly.");
        }

        (Scale, TypicalHit, Margin) = (ScaleOf(reduced, gains), TypicalHitOf(reduced, gains), MarginOf(reduced, gains));
        Copies = new double[Lanes.Pad(reduced.Classes.Length)];
        BlockEnds = new int[Copies.Length / Lanes.Count];
        SlotOf = new int[reduced.Routes.Length];
        for (int block = 0, start = 0; block < BlockEnds.Length; start = BlockEnds[block++])
        {
            BlockEnds[block] = start + 1;
            for (int c = block * Lanes.Count; c < Math.Min(reduced.Classes.Length, (block + 1) * Lanes.Count); c++)
            {
                Copies[c] = reduced.Classes[c].Copies;
                BlockEnds[block] = Math.Max(BlockEnds[block], start + reduced.Classes[c].Routes.Length);
                for (int r = 0; r < reduced.Classes[c].Routes.Length; r++)
                {
                    SlotOf[reduced.FirstRoute[c] + r] = ((start + r) * Lanes.Count) + (c % Lanes.Count);
                }
            }
        }

        (HitGains, EmptyGains, KinkHits) = (new double[Slots], new double[Slots], new double[Slots]);
        Array.Fill(EmptyGains, Never);
        for (int r = 0; r < SlotOf.Length; r++)
        {
            var (kind, length, slot) = (reduced.Classes[reduced.ClassOfRoute[r]], reduced.Routes[r].Length, SlotOf[r]);
            HitGains[slot] = Scale * kind.Weight * gains.Hit;
            EmptyGains[slot] = -Scale * kind.Weight * gains.Length * length;
            KinkHits[slot] = length - kind.Kink;
            KinkGain = kind.Kink > 0 ? Scale * gains.Hit : KinkGain;
        }
    }

    public ReducedProblem Reduced { get; }

    public Gains Gains { get; }

    /// <summary>A power of two. It leaves room for fine duals, while every sum stays below 2^53 and so is exact.</summary>
    public double Scale { get; }

    /// <summary>By class.</summary>
    public double[] Copies { get; }

    /// <summary>For each block, the vector of slots after its last.</summary>
    public int[] BlockEnds { get; }

    public int[] SlotOf { get; }

    public int Slots => BlockEnds[^1] * Lanes.Count;

    /// <summary>By slot: what each of the route's machines in the cell adds.</summary>
    public double[] HitGains { get; }

    /// <summary>By slot: the route's gain in a cell without machines.</summary>
    public double[] EmptyGains { get; }

    /// <summary>By slot: each hit beyond this many adds <see cref="KinkGain"/> as well.</summary>
    public double[] KinkHits { get; }

    /// <summary>It is 0 unless the weights are <see cref="CoarseWeights"/>.</summary>
    public double KinkGain { get; }

    /// <summary>What each machine of a cell costs each of its parts. Where it is not 0, all weights are 1.</summary>
    public double SizeCost => Scale * Gains.Size;

    /// <summary>The gain of one hit of an average part, unscaled.</summary>
    public double TypicalHit { get; }

    /// <summary>How far below a target duals should total, so that they still do when they are rounded up.</summary>
    public double Margin { get; }

    /// <summary>Whether the problem has gains, and every sum of them is exact, whatever the score to beat.</summary>
    public static bool Suits(ReducedProblem reduced)
    {
        long pairs = reduced.PartCount * (long)reduced.MachineCount;
        return !reduced.CountsLinks && IsExact(reduced, reduced.ToBeat(new(pairs, pairs + 1)).Gains);
    }

    public static bool IsExact(ReducedProblem reduced, Gains gains) => Magnitude(reduced, gains) <= LargestMagnitude;

    /// <summary>Each dual may be rounded up by one step of the scale, and the methods that find them have a tolerance.</summary>
    public static double MarginOf(ReducedProblem reduced, Gains gains) => Tuning.Pricing.LeastMargin
        + (Tuning.Pricing.MarginPerHit * TypicalHitOf(reduced, gains))
        + ((reduced.GroupCount + reduced.PartCount) * Magnitude(reduced, gains) / (ScaledMagnitude / 2));

    private static double ScaleOf(ReducedProblem reduced, Gains gains) =>
        Math.ScaleB(1, Math.Max(0, Math.ILogB(ScaledMagnitude / Magnitude(reduced, gains))));

    private static double TypicalHitOf(ReducedProblem reduced, Gains gains) =>
        gains.Hit * Math.Max(1, reduced.Classes.Sum(kind => (double)kind.Weight * kind.Copies) / Math.Max(1, reduced.PartCount));

    /// <summary>More than any sum of gains in pricing, where each machine may count a share of every part.</summary>
    private static double Magnitude(ReducedProblem reduced, Gains gains)
    {
        double perHit = gains.Hit + gains.Length, perPart = (double)gains.Size * reduced.MachineCount;
        double OfClass(PartClass kind) => (kind.Weight + (double)Math.Sign(kind.Kink)) * kind.Copies
            * ((perHit * kind.Routes.Sum(route => route.Length)) + perPart);

        return reduced.MachineCount * (1 + reduced.Classes.Sum(OfClass));
    }
}
