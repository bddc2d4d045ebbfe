namespace CellFormation.Engine;

/// <summary>Gives a prover a high priority while it closes the gap, and lets that fade once it has stopped.</summary>
internal sealed class GapWatch
{
    private double gapAtLastGain = double.PositiveInfinity;
    private long workAtLastGain;

    public double Priority { get; private set; } = 1;

    /// <summary>Records where the prover stands after so much work in all.</summary>
    public void Note(Score bound, Solution incumbent, long work)
    {
        double gap = bound.Value - incumbent.Score.Value;
        if (gap <= (1 - Tuning.Portfolio.NotableGain) * gapAtLastGain)
        {
            (gapAtLastGain, workAtLastGain) = (gap, work);
        }

        double recency = (1.0 + workAtLastGain) / (1.0 + work);
        Priority =
            Math.Clamp(Math.Pow(Tuning.Portfolio.Grace * recency, Tuning.Portfolio.Fading), Tuning.Portfolio.LeastPriority, 1);
    }
}
