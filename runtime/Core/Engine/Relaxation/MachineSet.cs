using CellFormation.Engine.Pricing;

namespace CellFormation.Engine.Relaxation;

/// <summary>A set of machine groups, with what each class would gain in a cell of them.</summary>
internal sealed class MachineSet
{
    public MachineSet(PricedCells cells, BitSet groups)
    {
        var trial = new TrialCell(cells);
        Groups = groups;
        Members = [.. Enumerable.Range(0, cells.Shop.GroupCount).Where(group => groups[group])];
        foreach (int group in Members)
        {
            trial.Flip(group);
        }

        Gains = new double[cells.Table.Copies.Length];
        for (int c = 0; c < cells.Shop.Classes.Length; c++)
        {
            Gains[c] = (cells.BestGain(c, trial.Hits) - (cells.Table.SizeCost * trial.Size)) / cells.Table.Scale;
        }
    }

    public BitSet Groups { get; }

    public int[] Members { get; }

    public double[] Gains { get; }

    /// <summary>For how many sweeps it has been worth nothing.</summary>
    public int Idle { get; set; }
}
