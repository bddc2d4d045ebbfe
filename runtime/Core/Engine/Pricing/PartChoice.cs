using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// Picks a cell's parts by their worth, within the part limits. For any cutoff, the parts are worth at most
/// <c>Σ max(0, worth − cutoff) + Allowance(cutoff)</c>, and at <see cref="Cutoff"/> exactly that.
/// </summary>
internal sealed class PartChoice(Shop shop)
{
    private readonly double[] scratch = new double[shop.PartCount];
    private readonly Interval limits = shop.PartsPerCell;

    public double Allowance(double cutoff) => cutoff * (cutoff > 0 ? limits.Max : limits.Min);

    /// <summary>0 if the parts of positive worth, of which there are so many, keep the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Cutoff(double[] worths, double positive)
    {
        if (positive >= limits.Min && positive <= limits.Max)
        {
            return 0;
        }

        // Only the side of 0 on which the limit falls needs to be searched.
        bool isOver = positive > limits.Max;
        int count = 0;
        foreach (int c in shop.ClassOfPart)
        {
            scratch[count] = worths[c];
            count += worths[c] > 0 == isOver ? 1 : 0;
        }

        return Selection.Largest(scratch.AsSpan(0, count), isOver ? limits.Max : limits.Min - 1 - (int)positive);
    }

    /// <summary>How many copies of each class make the best choice.</summary>
    public int[] Copies(double[] worths, double cutoff)
    {
        var copies = new int[shop.Classes.Length];
        int missing = cutoff > 0 ? limits.Max : limits.Min;
        for (int c = 0; c < copies.Length; c++)
        {
            missing -= copies[c] = worths[c] > cutoff ? shop.Classes[c].Copies : 0;
        }

        for (int c = 0; c < copies.Length && missing > 0; c++)
        {
            if (worths[c] == cutoff)
            {
                missing -= copies[c] = Math.Min(missing, shop.Classes[c].Copies);
            }
        }

        return copies;
    }
}
