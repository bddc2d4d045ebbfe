using CellFormation.Models;
using CellFormation.Problems;

namespace CellFormation.Formulations.WorkCenters;

/// <summary>The floor: how many machines of each work centre are bought, and how many stand in each cell.</summary>
internal sealed class MachineCounts
{
    private readonly Problem problem;
    private readonly LinearModelBuilder model;
    private readonly OpenCells cells;
    private readonly int[] priced;
    private readonly ColumnBlock bought;

    public MachineCounts(Problem problem, OpenCells cells, LinearModelBuilder model)
    {
        (this.problem, this.cells, this.model) = (problem, cells, model);
        var names = problem.Instance.Machines;
        MostInOneCell = problem.MostUsefulInOneCell();
        priced = [.. Enumerable.Range(0, problem.MachineCount).Where(i => problem.MayBuy(i))];
        Count = model.Integers("n", MostInOneCell.Max(), names, cells.Names);
        Has = model.Binaries("x", names, cells.Names);
        bought = model.Integers("buy", priced.Select(MostBought).DefaultIfEmpty().Max(), Labels.Of(priced, i => names[i]));

        model.Rows("machines", null, names, i =>
        {
            model.TermsAlong(Count, i);
            model.Terms(Bought(i), -1);
            model.EqualTo(problem.Instance.CenterOf(i).Count);
        });
        model.Rows("present", null, names, cells.Names, (i, k) => model.NoMoreThan(Has[i, k], Count[i, k]));
        model.Rows("absent", null, names, cells.Names, (i, k) => model.NoMoreThan(Count[i, k], Has[i, k], MostInOneCell[i]));

        var size = problem.MachinesPerCell;
        int most = size.MaxOf(MostInOneCell.Sum());
        cells.AddSizeRows("machines", problem.SpanOf(Setting.MachinesPerCell), size.Min, most, k => model.TermsDown(Count, k));
        AddBudget();
    }

    /// <summary>By work centre and cell: its machines there, bought ones included.</summary>
    public ColumnBlock Count { get; }

    /// <summary>By work centre and cell: whether the count is above 0.</summary>
    public ColumnBlock Has { get; }

    public int[] MostInOneCell { get; }

    /// <summary>The column of a work centre's purchases, or none if it cannot grow.</summary>
    public int[] Bought(int machine) => Array.BinarySearch(priced, machine) is >= 0 and var index ? [bought[index]] : [];

    public int MostBought(int machine) => Math.Min(problem.MostToBuy(machine), MostInOneCell[machine] * cells.Count);

    public Floor Decode(double[] values) => Floor.OfCounts(
    [
        .. Enumerable.Range(0, problem.MachineCount)
            .Select(i => Enumerable.Range(0, cells.Count).Select(k => (int)Math.Round(values[Count[i, k]])).ToArray()),
    ]);

    public void Encode(Floor floor, double[] values)
    {
        for (int i = 0; i < problem.MachineCount; i++)
        {
            for (int k = 0; k < cells.Count; k++)
            {
                values[Count[i, k]] = floor.CountIn(k, i);
                values[Has[i, k]] = Math.Sign(floor.CountIn(k, i));
            }
        }
    }

    /// <summary>The prices are whole numbers in lowest terms, so that the row is exact.</summary>
    private void AddBudget()
    {
        long[] prices = Array.ConvertAll(priced, i => (long)(problem.Instance.CenterOf(i).Price!.Value * 1_000_000));
        long divisor = CommonUnit.Of(prices);
        if (problem.PurchaseLimit is { } budget && Array.Exists(prices, price => price > 0))
        {
            model.BeginRows("budget", problem.SpanOf(Setting.Budget));
            foreach (var (index, price) in prices.Index())
            {
                model.Term(bought[index], price / divisor);
            }

            model.AtMost((long)(budget * 1_000_000) / divisor);
        }
    }
}
