using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pricing;

/// <summary>
/// Picks a cell's parts by their profit, within the part limits. For any cutoff, their profits total at most
/// <c>Σ max(0, profit − cutoff) + Allowance(cutoff)</c>, and at <see cref="Cutoff"/> exactly that.
/// </summary>
internal sealed class PartChoice(ReducedProblem reduced)
{
    private readonly double[] scratch = new double[reduced.PartCount];
    private readonly Interval limits = reduced.PartsPerCell;

    public double Allowance(double cutoff) => cutoff * (cutoff > 0 ? limits.Max : limits.Min);

    /// <summary>0 if the parts of positive profit, of which there are so many, keep the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Cutoff(double[] profits, double positive)
    {
        if (positive >= limits.Min && positive <= limits.Max)
        {
            return 0;
        }

        // Only the side of 0 on which the limit falls needs to be searched.
        bool isOver = positive > limits.Max;
        int count = 0;
        foreach (int c in reduced.ClassOfPart)
        {
            scratch[count] = profits[c];
            count += profits[c] > 0 == isOver ? 1 : 0;
        }

        return Selection.Largest(scratch.AsSpan(0, count), isOver ? limits.Max : limits.Min - 1 - (int)positive);
    }

    /// <summary>How many copies of each class make the best choice.</summary>
    public int[] Copies(double[] profits, double cutoff)
    {
        var copies = new int[reduced.Classes.Length];
        int missing = cutoff > 0 ? limits.Max : limits.Min;
        for (int c = 0; c < copies.Length; c++)
        {
            missing -= copies[c] = profits[c] > cutoff ? reduced.Classes[c].Copies : 0;
        }

        for (int c = 0; c < copies.Length && missing > 0; c++)
        {
            if (profits[c] == cutoff)
            {
                missing -= copies[c] = Math.Min(missing, reduced.Classes[c].Copies);
            }
        }

        return copies;
    }
}
