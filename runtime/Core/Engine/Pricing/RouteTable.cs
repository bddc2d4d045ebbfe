using CellFormation.Placement;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// The routes laid out for vector instructions. The classes come in blocks of one vector. A block has a vector of slots for
/// its classes' first routes, one for their second routes, and so on. All entries are whole numbers, times <see cref="Scale"/>.
/// </summary>
internal sealed class RouteTable
{
    /// <summary>The gain in a slot without a route: lower than any real one under any prices.</summary>
    private const double Never = -(double)(1L << 60);

    public RouteTable(Shop shop, Gains gains)
    {
        (Shop, Gains) = (shop, gains);
        Scale = Math.Pow(2, Math.Max(0, Math.Floor(48 - Math.Log2(Magnitude(shop, gains)))));
        TypicalHit =
            gains.Hit * Math.Max(1, shop.Classes.Sum(kind => (double)kind.Weight * kind.Copies) / Math.Max(1, shop.PartCount));
        Copies = new double[Lanes.Pad(shop.Classes.Length)];
        BlockEnds = new int[Copies.Length / Lanes.Count];
        SlotOf = new int[shop.Routes.Length];
        for (int block = 0, start = 0; block < BlockEnds.Length; start = BlockEnds[block++])
        {
            BlockEnds[block] = start + 1;
            for (int c = block * Lanes.Count; c < Math.Min(shop.Classes.Length, (block + 1) * Lanes.Count); c++)
            {
                Copies[c] = shop.Classes[c].Copies;
                BlockEnds[block] = Math.Max(BlockEnds[block], start + shop.Classes[c].Routes.Length);
                for (int r = 0; r < shop.Classes[c].Routes.Length; r++)
                {
                    SlotOf[shop.FirstRoute[c] + r] = ((start + r) * Lanes.Count) + (c % Lanes.Count);
                }
            }
        }

        (HitGains, EmptyGains) = (new double[Slots], new double[Slots]);
        Array.Fill(EmptyGains, Never);
        for (int r = 0; r < SlotOf.Length; r++)
        {
            double weight = Scale * shop.Classes[shop.ClassOfRoute[r]].Weight;
            (HitGains[SlotOf[r]], EmptyGains[SlotOf[r]]) = (weight * gains.Hit, -weight * gains.Length * shop.Routes[r].Length);
        }
    }

    public Shop Shop { get; }

    public Gains Gains { get; }

    /// <summary>A power of two. It leaves room for fine prices, while every sum stays below 2^53 and so is exact.</summary>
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

    /// <summary>What each machine of a cell costs each of its parts. Where it is not 0, all weights are 1.</summary>
    public double SizeCost => Scale * Gains.Size;

    /// <summary>The gain of one hit of an average part, unscaled.</summary>
    public double TypicalHit { get; }

    /// <summary>How far below a target prices should total, so that they still do when they are rounded up.</summary>
    public double Margin => 0.01 + (1e-7 * TypicalHit);

    /// <summary>Whether the shop has gains, and every sum of them is exact, whatever the score to beat.</summary>
    public static bool Suits(Shop shop)
    {
        long pairs = shop.PartCount * (long)shop.MachineCount;
        return !shop.CountsLinks && Magnitude(shop, shop.ToBeat(new(pairs, pairs + 1)).Gains) <= 1L << 50;
    }

    private static double Magnitude(Shop shop, Gains gains)
    {
        double perHit = gains.Hit + gains.Length, perPart = (double)gains.Size * shop.MachineCount;
        return shop.MachineCount * (1 + shop.Classes.Sum(
            kind => (double)kind.Weight * kind.Copies * ((perHit * kind.Routes.Sum(route => route.Length)) + perPart)));
    }
}
