using System.Numerics;
using System.Runtime.CompilerServices;
using CellFormation.Engine.Pricing;

namespace CellFormation.Engine.Relaxation;

/// <summary>
/// Looks for prices of a given total under which none of the known machine sets is worth anything, by the relaxation method
/// of Agmon, Motzkin and Schoenberg: step past each violated limit in turn. It needs no matrix, so it suits many parts.
/// </summary>
internal sealed class PriceRelaxation
{
    private const double Overshoot = 1.5;

    /// <summary>How fast the price of a machine or a cell moves, against that of the parts that it serves.</summary>
    private const double MachineRate = 0.3;

    private readonly Shop shop;
    private readonly RouteTable table;
    private readonly RowLayout rows;
    private readonly PartChoice choice;
    private readonly double[] groupPrices;
    private readonly double[] classPrices;
    private readonly double[] worths;

    // How far a step moves each price.
    private readonly double[] groupRates;
    private readonly double[] classRates;
    private readonly double[] takenRates;
    private readonly double cellRate;
    private readonly double totalRate;
    private double cellPrice;

    public PriceRelaxation(RouteTable table, double[] duals, double total)
    {
        (this.table, shop, rows, choice) = (table, table.Shop, RowLayout.Of(table.Shop), new(table.Shop));
        int width = table.Copies.Length;
        (classPrices, classRates, takenRates, worths) =
            (new double[width], new double[width], new double[width], new double[width]);
        Array.Copy(duals, rows.Groups, classPrices, 0, rows.Classes);
        for (int c = 0; c < rows.Classes; c++)
        {
            classRates[c] = Math.Max(1, shop.Classes[c].Weight);
        }

        (groupPrices, groupRates) = (new double[rows.Groups], new double[rows.Groups]);
        totalRate = Lanes.Dot(classRates, table.Copies);
        double excess = Lanes.Dot(classPrices, table.Copies) - total;
        for (int group = 0; group < rows.Groups; group++)
        {
            totalRate += groupRates[group] = MachineRate * (1 + shop.LoadOf(group));
            excess += groupPrices[group] = duals[group];
        }

        cellRate = MachineRate * totalRate / ((double)shop.Cells.Max * shop.Cells.Max);
        Lower(excess / totalRate);
    }

    public long Work { get; private set; }

    private double CellsTotal => cellPrice * (cellPrice > 0 ? shop.Cells.Max : shop.Cells.Min);

    public double[] Duals()
    {
        var duals = new double[rows.Count];
        groupPrices.CopyTo(duals, 0);
        Array.Copy(classPrices, 0, duals, rows.Groups, rows.Classes);
        duals[rows.MostCells] = cellPrice;
        return duals;
    }

    /// <summary>If the set is worth more than the tolerance, moves the prices against it. Returns what it was worth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Press(MachineSet set, double tolerance)
    {
        Span<Vector<double>> gains = Lanes.Of(set.Gains), prices = Lanes.Of(classPrices), copies = Lanes.Of(table.Copies);
        Span<Vector<double>> worth = Lanes.Of(worths), rates = Lanes.Of(classRates), raised = Lanes.Of(takenRates);
        Vector<double> sum = default, positive = default, zero = default;
        for (int v = 0; v < gains.Length; v++)
        {
            var own = worth[v] = gains[v] - prices[v];
            var taken = Vector.ConditionalSelect(Vector.GreaterThan(own, zero), copies[v], zero);
            positive += taken;
            sum = Vector.MultiplyAddEstimate(taken, own, sum);
        }

        double price = cellPrice, rate = 0;
        foreach (int group in set.Members)
        {
            price += groupPrices[group];
            rate += groupRates[group];
        }

        Work += 20 + (worths.Length / 3);
        double count = Vector.Sum(positive), excess = Vector.Sum(sum) - price;
        if (excess <= tolerance && count >= shop.PartsPerCell.Min)
        {
            return excess;
        }

        double cutoff = choice.Cutoff(worths, count);
        Vector<double> bar = new(cutoff), moved = sum = default;
        for (int v = 0; v < gains.Length; v++)
        {
            sum += copies[v] * Vector.MaxNative(worth[v] - bar, zero);
            raised[v] = Vector.ConditionalSelect(Vector.GreaterThanOrEqual(worth[v], bar), rates[v], zero);
            moved += raised[v] * copies[v];
        }

        Work += cutoff == 0 ? worths.Length : 5 * worths.Length;
        if ((excess = Vector.Sum(sum) + choice.Allowance(cutoff) - price) <= tolerance)
        {
            return excess;
        }

        Raise(set, excess, rate + Vector.Sum(moved));
        return excess;
    }

    /// <summary>
    /// Raises the prices of the set, its parts and a cell by more than the excess, and lowers all so that the total stays.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Raise(MachineSet set, double excess, double rate)
    {
        var (fewest, most) = shop.Cells;
        double cells = cellPrice > 0 ? most : cellPrice < 0 ? fewest : Math.Clamp(totalRate / (rate + 1e-9), fewest, most);
        double along = rate + (cellRate * cells), all = totalRate + (cellRate * cells * cells);
        double step = Overshoot * excess / Math.Max(rate + cellRate - (along * along / all), 0.01 * (rate + cellRate));
        double before = CellsTotal, next = cellPrice + (step * cellRate * (1 - (cells * along / all)));
        cellPrice = next * cellPrice < 0 && fewest < most ? 0 : next;
        Lanes.AddTo(classPrices, takenRates, step);
        foreach (int group in set.Members)
        {
            groupPrices[group] += step * groupRates[group];
        }

        Lower(((step * rate) + CellsTotal - before) / totalRate);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Lower(double step)
    {
        Lanes.AddTo(classPrices, classRates, -step);
        for (int group = 0; group < groupPrices.Length; group++)
        {
            groupPrices[group] -= step * groupRates[group];
        }
    }
}
