using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// The machines' part of the relaxation. Each work centre sends the machines that a node leaves free to where an hour is dearest,
/// and buys more as long as their hours are worth their price. The gain of each is the same as that of the one before in its
/// cell, so taking the best first is exact.
/// </summary>
internal sealed class MachinePricing(AllocationModel model, Costs costs, CouplingRows rows, int cells)
{
    private readonly int[] tight = [.. Enumerable.Range(0, model.Centers).Where(model.IsTight)];
    private readonly int[] counts = new int[cells];

    /// <summary>The purchases, less what the machines' hours are worth. It sets the upper sides of their rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Price(CountDomain domain, double[] multipliers)
    {
        double total = 0;
        for (int w = 0; w < model.Centers; w++)
        {
            total += (double)costs.Purchase[w] * (domain.Min[domain.TotalOf(w)] - model.Owned[w]);
        }

        foreach (int w in tight)
        {
            int row = w * cells, fewest = domain.Min[domain.TotalOf(w)], placed = 0;
            for (int cell = 0; cell < cells; cell++)
            {
                placed += counts[cell] = domain.Min[row + cell];
                rows.Upper[row + cell] = Math.Max(0, model.Seconds(w, counts[cell]));
            }

            // Seconds are rounded down for each count, so one machine adds at most one second more than the first has.
            double each = model.Seconds(w, 1) + 1;
            rows.Upper[rows.OfTotals + w] = model.Seconds(w, fewest);
            for (; placed < domain.Max[domain.TotalOf(w)] && DearestCell(w, domain, multipliers) is >= 0 and var cell; placed++)
            {
                bool isOptional = placed >= fewest;
                if (isOptional && (multipliers[row + cell] + multipliers[rows.OfTotals + w]) * each < costs.Purchase[w])
                {
                    break;
                }

                counts[cell]++;
                rows.Upper[row + cell] += each;
                rows.Upper[rows.OfTotals + w] += isOptional ? each : 0;
                total += isOptional ? costs.Purchase[w] : 0;
            }

            total -= multipliers[rows.OfTotals + w] * rows.Upper[rows.OfTotals + w];
            for (int at = row; at < row + cells; at++)
            {
                total -= multipliers[at] * rows.Upper[at];
            }
        }

        return total;
    }

    /// <summary>Among the cells that can take one more machine. A tie goes to the one that is most short of hours.</summary>
    private int DearestCell(int center, CountDomain domain, double[] multipliers)
    {
        int row = center * cells, best = -1;
        for (int at = row; at < row + cells; at++)
        {
            bool isDearer = best < 0 || multipliers[at] > multipliers[best]
                || (multipliers[at] == multipliers[best] && rows.Subgradient(at, 1) > rows.Subgradient(best, 1));
            best = isDearer && counts[at - row] < domain.Max[at] ? at : best;
        }

        return best < 0 ? best : best - row;
    }
}
