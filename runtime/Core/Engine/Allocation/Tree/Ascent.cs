namespace CellFormation.Engine.Allocation;

/// <summary>
/// A way to raise a node's Lagrangian bound. It only proposes multipliers, and all multipliers give a valid bound, so no proof
/// rests on how well it does that.
/// </summary>
internal abstract class Ascent(Relaxation relaxation)
{
    private bool isAtBest;
    private bool ownsBest;

    /// <summary>The best multipliers of the last run. The relaxation is left evaluated at them, unless it was cut off.</summary>
    public double[] Best { get; private set; } = [];

    /// <summary>The bound that they give, less the margin for rounding.</summary>
    public double Value { get; private set; }

    public long Evaluations { get; private set; }

    protected Relaxation Relaxation => relaxation;

    protected CouplingRows Rows => relaxation.Rows;

    protected double[] Trial { get; } = new double[relaxation.Rows.Count];

    /// <param name="start">It is never changed. If it is empty, all multipliers start at 0.</param>
    protected void Begin(double[] start)
    {
        (Best, isAtBest, ownsBest) = (start.Length > 0 ? start : new double[Trial.Length], true, false);
        Best.CopyTo(Trial, 0);
        Value = Evaluate();
    }

    /// <summary>Evaluates the trial, and keeps it if it is the best so far.</summary>
    protected double Try()
    {
        double value = Evaluate();
        isAtBest = value > Value;
        if (isAtBest)
        {
            (Best, Value, ownsBest) = (ownsBest ? Best : new double[Trial.Length], value, true);
            Trial.CopyTo(Best, 0);
        }

        return value;
    }

    protected void End(double cutoff)
    {
        if (!isAtBest && Value <= cutoff - 1)
        {
            Best.CopyTo(Trial, 0);
            Evaluate();
        }
    }

    private double Evaluate()
    {
        Evaluations++;
        double total = relaxation.Evaluate(Trial);
        return double.IsPositiveInfinity(total) ? total : total - relaxation.Margin;
    }
}
