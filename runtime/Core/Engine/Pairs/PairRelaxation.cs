using CellFormation.Engine.Pairs.Dual;
using CellFormation.Placement;

namespace CellFormation.Engine.Pairs;

/// <summary>What a relaxation hands on to the nodes below it. Nothing changes it afterwards.</summary>
/// <param name="Rows">The rows and their duals.</param>
/// <param name="Terms">The duals of the terms.</param>
/// <param name="Values">By pair: x.</param>
/// <param name="CutLevel">Which of <see cref="Tuning.Pairs.CutLevels"/> has been reached.</param>
/// <param name="CellSize">Roughly 1/x for a pair that shares a cell. It scales the steps.</param>
internal sealed record PairSnapshot(RowDuals Rows, TermDuals Terms, double[] Values, int CutLevel, double CellSize)
{
    public long Bytes => Rows.Bytes + Terms.Bytes + (10L * Values.Length);

    public static PairSnapshot First(PairModel model, double cellSize) =>
        new(new(SizeRows.Of(model)), new(model, cellSize), new double[model.Profits.Length], CutLevel: 0, cellSize);
}

/// <summary>
/// The linear relaxation over pairs under one set of fixings. Each round improves the duals one at a time, and proves their
/// bound. It needs no matrix and no factoring, and every round gives a bound.
/// </summary>
internal sealed class PairRelaxation
{
    private readonly RowDuals rows;
    private readonly TermDuals terms;
    private readonly ProximalPoint point;
    private readonly StarCuts stars;
    private readonly double cellSize;
    private int cutLevel;

    public PairRelaxation(PairModel model, PairFixings fixings, PairSnapshot start, Gains gains)
    {
        (Fixings, cutLevel, cellSize) = (fixings, start.CutLevel, start.CellSize);
        (rows, terms, point) = (start.Rows.Copy(), start.Terms.Copy(), new(model, [.. start.Values]));
        (stars, Bound) = (new(model), new(model));
        Work = Bound.Prove(gains, rows, terms, fixings);
    }

    public PairFixings Fixings { get; }

    /// <summary>The bound of the latest duals. It may be worse than an earlier one.</summary>
    public DualBound Bound { get; }

    /// <summary>By pair: x.</summary>
    public double[] Values => point.Centres;

    public long Work { get; private set; }

    /// <summary>The relaxation must not be used after this.</summary>
    public PairSnapshot ToSnapshot() => new(rows, terms, point.Centres, cutLevel, cellSize);

    public void RunRound(Gains gains, CancellationToken stop)
    {
        // In the normalised form x is smaller by the size of a cell, and the duals are larger by it.
        point.Reset(Bound, Fixings, Tuning.Pairs.ProximalStep / (cellSize * cellSize));
        for (int sweep = 0; sweep < Tuning.Pairs.SweepsPerRound && !stop.IsCancellationRequested; sweep++)
        {
            bool isEven = sweep % 2 == 0;
            Work += terms.Sweep(point.Variables, gains, Tuning.Pairs.TermDamping / cellSize, seeksOptions: isEven);
            Work += rows.Sweep(point.Variables);
            Work += isEven ? 0 : point.Recentre();
        }

        Work += Bound.Prove(gains, rows, terms, Fixings);
    }

    /// <summary>Adds cuts that x breaks. Short ones that are badly broken do most for their cost, so they come first.</summary>
    public void Separate(CancellationToken stop)
    {
        long before = stars.Work;
        int added = rows.Renew(stars.Separate(point.Centres, Tuning.Pairs.CutLevels[cutLevel], stop));
        Work += stars.Work - before + (80L * rows.Rows.Length);
        if (added < Tuning.Pairs.FewNewCuts * rows.Rows.Length)
        {
            cutLevel = Math.Min(cutLevel + 1, Tuning.Pairs.CutLevels.Length - 1);
        }
    }
}
