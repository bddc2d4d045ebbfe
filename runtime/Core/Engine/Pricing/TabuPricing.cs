using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pricing;

/// <summary>Looks for a cell of positive worth by adding and dropping bundles. It is quick, and proves nothing.</summary>
internal sealed class TabuPricing(PricedCells cells)
{
    private readonly TrialCell trial = new(cells);
    private readonly int[] flippedAt = new int[cells.Sizes.Length];
    private readonly bool[] best = new bool[cells.Sizes.Length];
    private readonly Interval limits = cells.Shop.MachinesPerCell;

    public long Work => trial.Work;

    /// <summary>
    /// Walks from these groups until so many steps bring nothing better. Returns the best cell if it is worth more than 0.
    /// </summary>
    public Column? Walk(BitSet start, int patience)
    {
        trial.Clear();
        for (int group = 0; group < cells.Shop.GroupCount; group++)
        {
            int bundle = cells.Restrictions.BundleOf[group];
            if (start[group] && !trial.Has[bundle] && !cells.Restrictions.Clashes(bundle, trial.Has))
            {
                trial.Flip(bundle);
            }
        }

        Array.Fill(flippedAt, int.MinValue);
        double record = double.NegativeInfinity, worth = trial.Worth();
        for (int step = 0, lastRecord = limits.Min + Math.Max(0, trial.Size - limits.Max); ; step++)
        {
            if (worth > record && limits.Contains(trial.Size))
            {
                (record, lastRecord) = (worth, step);
                trial.Has.CopyTo(best, 0);
            }

            if (step - lastRecord > patience || BestFlip(step - 1 - (patience / 2), out worth) is not (>= 0 and var bundle))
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
    private int BestFlip(int tabuFrom, out double worth)
    {
        int chosen = -1;
        worth = double.NegativeInfinity;
        for (int bundle = 0; bundle < flippedAt.Length; bundle++)
        {
            bool isAllowed = trial.Has[bundle]
                ? trial.Size >= limits.Min
                : trial.Size <= limits.Max && !cells.Restrictions.Clashes(bundle, trial.Has);
            if (isAllowed && flippedAt[bundle] < tabuFrom && trial.WorthIfFlipped(bundle, worth) is var after && after > worth)
            {
                (chosen, worth) = (bundle, after);
            }
        }

        return chosen;
    }
}
