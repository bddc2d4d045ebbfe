using CellFormation.Engine.Pricing;

namespace CellFormation.Engine.Lagrangian;

/// <summary>A set of machine groups, with what each class would gain in a cell of them.</summary>
internal sealed class MachineSet
{
    public MachineSet(PricingProblem pricing, BitSet groups)
    {
        var trial = new TrialCell(pricing);
        Groups = groups;
        Members = [.. Enumerable.Range(0, pricing.Reduced.GroupCount).Where(group => groups[group])];
        foreach (int group in Members)
        {
            trial.Flip(group);
        }

        Gains = new double[pricing.Table.Copies.Length];
        for (int c = 0; c < pricing.Reduced.Classes.Length; c++)
        {
            Gains[c] = (pricing.BestGain(c, trial.Hits) - (pricing.Table.SizeCost * trial.Size)) / pricing.Table.Scale;
        }
    }

    public BitSet Groups { get; }

    public int[] Members { get; }

    public double[] Gains { get; }

    /// <summary>For how many sweeps its reduced profit has not been positive.</summary>
    public int Idle { get; set; }
}
