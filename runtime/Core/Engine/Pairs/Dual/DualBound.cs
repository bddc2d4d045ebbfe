using System.Runtime.CompilerServices;
using CellFormation.Engine.Pairs.Terms;
using CellFormation.Placement;

namespace CellFormation.Engine.Pairs.Dual;

/// <summary>
/// The Lagrangian bound of a set of duals, in whole numbers. With duals y ≥ 0 on the rows A·x ≤ b, and μ ≥ 0 in the terms,
/// <code>
/// gain(x) ≤ Constant + y·b + Σ (each term's best option under μ) + Σ r(pair) · x(pair),   r = Profits + Σ μ − y·A
/// </code>
/// for every layout x. The last sum is highest if each open pair with a reduced profit r above 0 has x = 1. This holds for any
/// duals at all, so they are simply rounded down, and no error in finding them can make the bound wrong.
/// </summary>
internal sealed class DualBound(PairModel model)
{
    /// <summary>A scaled dual times a coefficient or a right side, summed over all rows, stays far within 128 bits.</summary>
    private const long LargestDual = 1L << 62;

    private readonly int scaleBits = model.ScaleBits;
    private readonly double unit = Math.ScaleB(1, -model.ScaleBits);
    private readonly Int128[] reducedProfits = new Int128[model.Profits.Length];
    private Int128 total;
    private long work;

    /// <summary>No layout that keeps the fixings gains more. Gains are whole numbers, so it is rounded down.</summary>
    public long Gain => (long)Int128.Clamp(total >> scaleBits, -LargestDual, LargestDual);

    /// <summary>The bound before it is rounded down, to measure progress by.</summary>
    public double Value => (double)total * unit;

    public double ReducedProfit(int pair) => (double)reducedProfits[pair] * unit;

    /// <summary>Computes the bound of these duals, and returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Prove(Gains gains, RowDuals rows, TermDuals terms, PairFixings fixings)
    {
        Array.Clear(reducedProfits);
        work = 20L * reducedProfits.Length;
        total = ((Int128)model.Constant << scaleBits) + AddRows(rows) + AddTerms(gains, terms);
        for (int pair = 0; pair < reducedProfits.Length; pair++)
        {
            var profit = reducedProfits[pair] += model.Profits[pair] << scaleBits;
            if (fixings[pair] == Fixing.Together || (fixings[pair] == Fixing.Open && profit > 0))
            {
                total += profit;
            }
        }

        return work;
    }

    /// <summary>
    /// Reduced-cost fixing: giving an open pair its other value lowers the bound by |r|. If that takes it below the target,
    /// every layout that reaches the target has the pair as the bound has it. Returns whether any pair was fixed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fix(PairFixings fixings, long target)
    {
        var slack = total - ((Int128)target << scaleBits);
        bool hasFixed = false;

        // The variables after the pairs are shares, which need not be 0 or 1.
        for (int pair = Pair.CountAmong(model.Reduced.GroupCount) - 1; pair >= 0; pair--)
        {
            if (fixings[pair] == Fixing.Open && Int128.Abs(reducedProfits[pair]) > slack)
            {
                fixings[pair] = reducedProfits[pair] > 0 ? Fixing.Together : Fixing.Apart;
                hasFixed = true;
            }
        }

        return hasFixed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Int128 AddRows(RowDuals rows)
    {
        Int128 sum = 0;
        foreach (var (row, dual) in rows.Rows)
        {
            if (dual > 0)
            {
                long scaled = (long)Math.Min(dual / unit, LargestDual);
                sum += Math.BigMul(scaled, row.RightSide);
                foreach (var (pair, coefficient) in row.Entries)
                {
                    reducedProfits[pair] -= Math.BigMul(scaled, (long)coefficient);
                }

                work += 10 + (4 * row.Entries.Length);
            }
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Int128 AddTerms(Gains gains, TermDuals terms)
    {
        Span<long> scaled = stackalloc long[PartTerm.MostPairs], scratch = stackalloc long[PartTerm.ScratchLength];
        Int128 sum = 0;
        var duals = terms.Duals;
        foreach (var term in model.Terms)
        {
            for (int s = 0; s < term.Pairs.Length; s++)
            {
                scaled[s] = TermDuals.Scaled(duals[s], 1 / unit);
                reducedProfits[term.Pairs[s]] += scaled[s];
            }

            sum += term.Best(term.Scale(gains, scaleBits), scaled, scratch).Value;
            duals = duals[term.Pairs.Length..];
            work += term.Work + (6 * term.Pairs.Length);
        }

        return sum;
    }
}
