using System.Numerics;
using System.Runtime.CompilerServices;
using CellFormation.Engine.Pricing;

namespace CellFormation.Engine.Lagrangian;

/// <summary>
/// Looks for duals of a given total under which none of the known machine sets has a positive reduced profit, by the relaxation
/// method of Agmon, Motzkin and Schoenberg: step past each violated limit in turn. It needs no matrix, so it suits many parts.
/// </summary>
internal sealed class RelaxationMethod
{
    private readonly ReducedProblem reduced;
    private readonly RouteTable table;
    private readonly RowLayout rows;
    private readonly PartChoice choice;
    private readonly double[] groupDuals;
    private readonly double[] classDuals;
    private readonly double[] profits;

    // How far a step moves each dual.
    private readonly double[] groupRates;
    private readonly double[] classRates;
    private readonly double[] takenRates;
    private readonly double cellRate;
    private readonly double totalRate;
    private double cellDual;

    public RelaxationMethod(RouteTable table, double[] duals, double total)
    {
        (this.table, reduced, rows, choice) = (table, table.Reduced, RowLayout.Of(table.Reduced), new(table.Reduced));
        int width = table.Copies.Length;
        (classDuals, classRates, takenRates, profits) =
            (new double[width], new double[width], new double[width], new double[width]);
        Array.Copy(duals, rows.Groups, classDuals, 0, rows.Classes);
        for (int c = 0; c < rows.Classes; c++)
        {
            classRates[c] = Math.Max(1, reduced.Classes[c].Weight);
        }

        (groupDuals, groupRates) = (new double[rows.Groups], new double[rows.Groups]);
        totalRate = Lanes.Dot(classRates, table.Copies);
        double excess = Lanes.Dot(classDuals, table.Copies) - total;
        for (int group = 0; group < rows.Groups; group++)
        {
            totalRate += groupRates[group] = Tuning.Lagrangian.MachineRate * (1 + reduced.LoadOf(group));
            excess += groupDuals[group] = duals[group];
        }

        cellRate = Tuning.Lagrangian.MachineRate * totalRate / ((double)reduced.Cells.Max * reduced.Cells.Max);
        Lower(excess / totalRate);
    }

    public long Work { get; private set; }

    private double CellsTotal => cellDual * (cellDual > 0 ? reduced.Cells.Max : reduced.Cells.Min);

    public double[] Duals()
    {
        var duals = new double[rows.Count];
        groupDuals.CopyTo(duals, 0);
        Array.Copy(classDuals, 0, duals, rows.Groups, rows.Classes);
        duals[rows.MostCells] = cellDual;
        return duals;
    }

    /// <summary>If the set's reduced profit is above the tolerance, moves the duals against it. Returns that profit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Project(MachineSet set, double tolerance)
    {
        Span<Vector<double>> gains = Lanes.Of(set.Gains), duals = Lanes.Of(classDuals), copies = Lanes.Of(table.Copies);
        Span<Vector<double>> profit = Lanes.Of(profits), rates = Lanes.Of(classRates), raised = Lanes.Of(takenRates);
        Vector<double> sum = default, positive = default, zero = default;
        for (int v = 0; v < gains.Length; v++)
        {
            var own = profit[v] = gains[v] - duals[v];
            var taken = Vector.ConditionalSelect(Vector.GreaterThan(own, zero), copies[v], zero);
            positive += taken;
            sum = Vector.MultiplyAddEstimate(taken, own, sum);
        }

        double dualSum = cellDual, rate = 0;
        foreach (int group in set.Members)
        {
            dualSum += groupDuals[group];
            rate += groupRates[group];
        }

        Work += 20 + (profits.Length / 3);
        double count = Vector.Sum(positive), excess = Vector.Sum(sum) - dualSum;
        if (excess <= tolerance && count >= reduced.PartsPerCell.Min)
        {
            return excess;
        }

        double cutoff = choice.Cutoff(profits, count);
        Vector<double> bar = new(cutoff), moved = sum = default;
        for (int v = 0; v < gains.Length; v++)
        {
            sum += copies[v] * Vector.MaxNative(profit[v] - bar, zero);
            raised[v] = Vector.ConditionalSelect(Vector.GreaterThanOrEqual(profit[v], bar), rates[v], zero);
            moved += raised[v] * copies[v];
        }

        Work += cutoff == 0 ? profits.Length : 5 * profits.Length;
        if ((excess = Vector.Sum(sum) + choice.Allowance(cutoff) - dualSum) <= tolerance)
        {
            return excess;
        }

        Raise(set, excess, rate + Vector.Sum(moved));
        return excess;
    }

    /// <summary>
    /// Raises the duals of the set, its parts and a cell by more than the excess, and lowers all so that the total stays.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Raise(MachineSet set, double excess, double rate)
    {
        var (fewest, most) = reduced.Cells;
        double cells = cellDual > 0 ? most : cellDual < 0 ? fewest : Math.Clamp(totalRate / (rate + 1e-9), fewest, most);
        double along = rate + (cellRate * cells), all = totalRate + (cellRate * cells * cells);
        double step =
            Tuning.Lagrangian.Overshoot * excess / Math.Max(rate + cellRate - (along * along / all), 0.01 * (rate + cellRate));
        double before = CellsTotal, next = cellDual + (step * cellRate * (1 - (cells * along / all)));
        cellDual = next * cellDual < 0 && fewest < most ? 0 : next;
        Lanes.AddTo(classDuals, takenRates, step);
        foreach (int group in set.Members)
        {
            groupDuals[group] += step * groupRates[group];
        }

        Lower(((step * rate) + CellsTotal - before) / totalRate);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Lower(double step)
    {
        Lanes.AddTo(classDuals, classRates, -step);
        for (int group = 0; group < groupDuals.Length; group++)
        {
            groupDuals[group] -= step * groupRates[group];
        }
    }
}
