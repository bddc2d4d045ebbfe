using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pricing;

/// <summary>Looks for a cell of positive profit by adding and dropping bundles. It is quick, and proves nothing.</summary>
internal sealed class TabuPricing(PricingProblem pricing)
{
    private readonly TrialCell trial = new(pricing);
    private readonly int[] flippedAt = new int[pricing.Sizes.Length];
    private readonly bool[] best = new bool[pricing.Sizes.Length];
    private readonly Interval limits = pricing.Reduced.MachinesPerCell;

    public long Work => trial.Work;

    /// <summary>
    /// Walks from these groups until so many steps bring nothing better. Returns the best cell if it has a positive reduced
    /// profit.
    /// </summary>
    public Column? Walk(BitSet start, int patience)
    {
        trial.Clear();
        for (int group = 0; group < pricing.Reduced.GroupCount; group++)
        {
            int bundle = pricing.Restrictions.BundleOf[group];
            if (start[group] && !trial.Has[bundle] && !pricing.Restrictions.Clashes(bundle, trial.Has))
            {
                trial.Flip(bundle);
            }
        }

        Array.Fill(flippedAt, int.MinValue);
        double record = double.NegativeInfinity, profit = trial.Profit();
        for (int step = 0, lastRecord = limits.Min + Math.Max(0, trial.Size - limits.Max); ; step++)
        {
            if (profit > record && limits.Contains(trial.Size))
            {
                (record, lastRecord) = (profit, step);
                trial.Has.CopyTo(best, 0);
            }

            if (step - lastRecord > patience || BestFlip(step - 1 - (patience / 2), out profit) is not (>= 0 and var bundle))
            {
                break;
            }

            trial.Flip(bundle);
            flippedAt[bundle] = step;
        }

        for (int bundle = 0; record > 0 && bundle < best.Length; bundle++)
        {
            if (trial.Has[bundle] != best[bundle])
            {
                trial.Flip(bundle);
            }
        }

        return record > 0 ? trial.ToColumn() : null;
    }

    /// <summary>The walk may step past a size limit, and must then turn back. That is how it swaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestFlip(int tabuFrom, out double profit)
    {
        int chosen = -1;
        profit = double.NegativeInfinity;
        for (int bundle = 0; bundle < flippedAt.Length; bundle++)
        {
            bool isAllowed = trial.Has[bundle]
                ? trial.Size >= limits.Min
                : trial.Size <= limits.Max && !pricing.Restrictions.Clashes(bundle, trial.Has);
            if (isAllowed && flippedAt[bundle] < tabuFrom && trial.ProfitIfFlipped(bundle, profit) is var after && after > profit)
            {
                (chosen, profit) = (bundle, after);
            }
        }

        return chosen;
    }
}
