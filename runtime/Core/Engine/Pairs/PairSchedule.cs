namespace CellFormation.Engine.Pairs;

/// <summary>
/// Schedules a prover over pairs. Its priority is high while it closes the gap, and fades once that has stopped.
/// </summary>
internal sealed class PairSchedule(ReducedProblem reduced)
{
    private double gapAtLastGain = double.PositiveInfinity;
    private long workAtLastGain;
    private double momentum = 1;

    public long Delay => reduced.IsSmall ? Tuning.Portfolio.PairsDelayIfSmall : Tuning.Portfolio.PairsDelay;

    public double Priority =>
        Math.Max(Tuning.Portfolio.LeastPriority, momentum * (reduced.IsSmall ? Tuning.Portfolio.PairsShareIfSmall : 1));

    /// <summary>Records where the prover stands after so much work in all.</summary>
    public void Note(Score bound, Solution incumbent, long work)
    {
        double gap = bound.Value - incumbent.Score.Value;
        if (gap <= (1 - Tuning.Portfolio.NotableGain) * gapAtLastGain)
        {
            (gapAtLastGain, workAtLastGain) = (gap, work);
        }

        double recency = (1.0 + workAtLastGain) / (1.0 + work);
        momentum = Math.Min(1, Math.Pow(Tuning.Portfolio.Grace * recency, Tuning.Portfolio.Fading));
    }
}
