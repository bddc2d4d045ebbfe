namespace CellFormation.Engine.Allocation;

/// <summary>
/// Keeps the trees that work on a proof. The main one searches for anything below the incumbent. If that takes long, a ladder of
/// smaller trees with rising ceilings runs beside it, so that a run which is stopped still has a bound.
/// </summary>
internal sealed class TreeProof(AllocationModel model, Scoring scoring, List<CountDomain> roots)
{
    private BranchAndBound main = new(model, scoring, Costs.Zero(model), roots);
    private BranchAndBound? rung;
    private Incumbent? best;
    private long climbed = long.MinValue;
    private double rise = Tuning.FirstRise;
    private long workOfLastRung;
    private long overdrawn;

    /// <summary>Whether nothing is better than the incumbent. Without one, whether there is no layout at all.</summary>
    public bool IsFinished => main.IsFinished || (best is not null && Bound >= Cutoff);

    /// <summary>Under the costs that beat the incumbent, no layout totals less than both this and the incumbent.</summary>
    public long Bound => Math.Max(climbed, main.Bound);

    public long Work { get; private set; }

    private long Cutoff => scoring.IsEfficacy ? 0 : best!.Cost.Numerator;

    /// <summary>Takes the incumbent after a round, and any bound that is known from elsewhere.</summary>
    public void Update(Incumbent? incumbent, long known)
    {
        overdrawn += main.TakeOverrun() + (rung?.TakeOverrun() ?? 0);
        if (incumbent?.CostsLessThan(best) == true && (best is null || scoring.IsEfficacy))
        {
            (main, rung, climbed) = (new(model, scoring, scoring.ToBeat(incumbent).Costs, roots), null, long.MinValue);
        }

        (best, climbed) = (incumbent, Math.Max(climbed, known));
        if (rung is { IsFinished: true })
        {
            // The rungs should take about three times as long each, so that little of their work is repeated.
            bool wasQuick = rung.Work < 2 * workOfLastRung || rung.Work < Tuning.LaneWork;
            rise *= wasQuick ? Tuning.RiseFactor : rung.Work > 5 * workOfLastRung ? 1 / Tuning.RiseFactor : 1;
            (climbed, workOfLastRung, rung) = (Math.Max(climbed, rung.Ceiling), rung.Work, null);
        }
    }

    /// <param name="work">For all jobs together.</param>
    /// <param name="enough">A bound at which the run may end, if that is below the incumbent.</param>
    /// <param name="stop">Ends the jobs.</param>
    public List<Func<Incumbent?>> Jobs(long work, long? enough, CancellationToken stop)
    {
        // A node is never left half done, and on a large shop one can take many rounds' work. Later rounds make up for that.
        long repaid = Math.Min(overdrawn, work);
        (Work, overdrawn, work) = (Work + work, overdrawn - repaid, work - repaid);
        if (work == 0)
        {
            return [];
        }

        if (rung is null && best is not null && Bound > long.MinValue && (Work > Tuning.WorkBeforeLadder || enough is not null))
        {
            long ceiling = Bound + (long)Math.Ceiling(Math.Min(0.5, rise) * (Cutoff - Bound));
            ceiling = Math.Min(ceiling, enough ?? ceiling);
            rung = ceiling >= Cutoff ? null : new(model, scoring, main.Costs, roots) { Ceiling = ceiling };
        }

        long forRung = rung is null ? 0 : (long)(work * (enough is null ? Tuning.LadderShare : 1 - Tuning.LadderShare));
        return [.. main.Deal(best, work - forRung, stop), .. rung?.Deal(best, forRung, stop) ?? []];
    }
}
