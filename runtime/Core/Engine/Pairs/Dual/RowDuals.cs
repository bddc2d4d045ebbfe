using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CellFormation.Engine.Pairs.Dual;

/// <summary>The rows in use, each with its dual. The size rows stay; a cut is forgotten when its dual is 0.</summary>
internal sealed class RowDuals
{
    /// <summary>In a longer row most variables rest at 0, and counting them all would make the steps far too short.</summary>
    private const int ShortRow = 12;

    private readonly List<(PairRow Row, double Dual)> rows;
    private readonly int sizeRows;

    public RowDuals(IEnumerable<PairRow> sizeRows)
    {
        rows = [.. sizeRows.Select(row => (row, 0.0))];
        this.sizeRows = rows.Count;
    }

    private RowDuals(RowDuals other) => (rows, sizeRows) = ([.. other.rows], other.sizeRows);

    public ReadOnlySpan<(PairRow Row, double Dual)> Rows => CollectionsMarshal.AsSpan(rows);

    public long Bytes => rows.Skip(sizeRows).Sum(cut => 50 + (8L * cut.Row.Entries.Length));

    public RowDuals Copy() => new(this);

    /// <summary>Forgets the cuts that are idle, and takes the new ones that it lacks. Returns how many those are.</summary>
    public int Renew(List<PairRow> cuts)
    {
        var kept = rows.Skip(sizeRows).Where(cut => cut.Dual > 0).ToList();
        var known = kept.Select(cut => cut.Row.Fingerprint()).ToHashSet();
        rows.RemoveRange(sizeRows, rows.Count - sizeRows);
        rows.AddRange(kept);
        rows.AddRange(cuts.Where(cut => known.Add(cut.Fingerprint())).Select(cut => (cut, 0.0)));
        return rows.Count - sizeRows - kept.Count;
    }

    /// <summary>
    /// Improves each dual in turn (Hildreth's method), and returns the work. The slope of the dual function is the row's
    /// violation, and its curvature at most Σ step · coefficient², so their quotient is a step that never overshoots.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Sweep(PairVariable[] variables)
    {
        long work = 0;
        foreach (ref var item in CollectionsMarshal.AsSpan(rows))
        {
            var entries = item.Row.Entries;
            double violation = -item.Row.RightSide, curvature = 0;
            foreach (var (pair, coefficient) in entries)
            {
                ref var variable = ref variables[pair];
                violation += coefficient * variable.Value;
                curvature += variable.Step * coefficient * coefficient;
            }

            work += 6 + (3 * entries.Length);
            if (violation <= 0 && item.Dual == 0)
            {
                continue;
            }

            if (curvature == 0)
            {
                // All its pairs are fixed. If they break the row, a dual without limit proves that no layout is left.
                item.Dual = violation > 0 ? double.PositiveInfinity : item.Dual;
                continue;
            }

            double change = double.MaxNative(-item.Dual, violation / curvature);
            if (entries.Length > ShortRow)
            {
                change = double.MaxNative(-item.Dual, LongStep(entries, variables, violation, curvature));
                work += 5 * entries.Length;
            }

            item.Dual += change;
            foreach (var (pair, coefficient) in entries)
            {
                ref var variable = ref variables[pair];
                variable.Unclipped -= variable.Step * coefficient * change;
            }

            work += 6 + entries.Length;
        }

        return work;
    }

    /// <summary>Takes Newton's step as a limit, and counts only the curvature of the variables that move within it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LongStep(RowEntry[] entries, PairVariable[] variables, double violation, double fullCurvature)
    {
        double least = fullCurvature / entries.Length;
        double limit = violation / Math.Max(least, CurvatureWithin(entries, variables, 0));
        return violation / Math.Max(least, CurvatureWithin(entries, variables, limit));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double CurvatureWithin(RowEntry[] entries, PairVariable[] variables, double change)
    {
        double curvature = 0;
        foreach (var (pair, coefficient) in entries)
        {
            var variable = variables[pair];
            double after = variable.Unclipped - (variable.Step * coefficient * change);
            bool moves = double.MaxNative(after, variable.Unclipped) >= 0 & double.MinNative(after, variable.Unclipped) <= 1;
            curvature += variable.Step * (coefficient * (long)coefficient * (moves ? 1 : 0));
        }

        return curvature;
    }
}
