using CellFormation.Placement;

namespace CellFormation.Engine.Pairs;

/// <summary>
/// Bounds efficacy, or a sum of exceptions and voids, with the normalised relaxation over pairs. It does not branch.
/// </summary>
internal sealed class NormalisedPairBound(ReducedProblem reduced) : IProver
{
    /// <summary>Efficacies are tried as fractions over this.</summary>
    private const long Denominator = 1 << 16;

    private readonly PairSchedule schedule = new(reduced);
    private PairRelaxation? relaxation;
    private double trialEfficacy;

    public string Name => "normalised pair relaxation";

    public Score? Bound { get; private set; }

    public double Priority => schedule.Priority;

    public long Delay => schedule.Delay;

    public double[]? Guide => relaxation?.Values;

    public long Work => relaxation?.Work ?? 0;

    private Gains Gains
    {
        get
        {
            long numerator = (long)Math.Ceiling(trialEfficacy * Denominator);
            return reduced.LinearGains ?? new(numerator + Denominator, numerator, numerator);
        }
    }

    public static bool AppliesTo(ReducedProblem reduced) => !reduced.IgnoresVoids && PairModel.Fits(reduced);

    public Solution Advance(Solution incumbent, long work, CancellationToken stop)
    {
        long end = Work + work;
        relaxation ??= Begin(incumbent, stop);
        while (Work < end && Bound?.Beats(incumbent.Score) != false && !stop.IsCancellationRequested)
        {
            var gains = Gains;
            relaxation.RunRound(gains, stop);
            relaxation.Separate(stop);
            var shown = reduced.BoundFrom(gains, relaxation.Bound.Gain);
            Bound = Score.Lower(Bound ?? shown, shown);
            if (reduced.LinearGains is null)
            {
                // Dinkelbach's step, damped: the tightest bound is the efficacy under whose gains the relaxation totals 0.
                double step = Tuning.Pairs.EfficacyStep * relaxation.Bound.Value / Denominator / reduced.FewestOnes;
                trialEfficacy = Math.Clamp(trialEfficacy + step, incumbent.Score.Value, Math.Min(1, Bound.Value.Value));
            }

            schedule.Note(Bound.Value, incumbent, Work);
        }

        return incumbent;
    }

    private PairRelaxation Begin(Solution incumbent, CancellationToken stop)
    {
        trialEfficacy = incumbent.Score.Value;
        var model = new PairModel(reduced, reduced.LinearGains?.Hit ?? (2 * Denominator), stop);
        double cellSize = Math.Max(2, (double)reduced.MachineCount / incumbent.CellCount);
        return new(model, PairFixings.Of(model), PairSnapshot.First(model, cellSize), Gains);
    }
}
