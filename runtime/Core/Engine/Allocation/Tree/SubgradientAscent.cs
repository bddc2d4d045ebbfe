using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Raises a node's Lagrangian bound by subgradient steps of Polyak's length, which aim at the cutoff. Each direction keeps
/// some of the one before, after Camerini, Fratta and Maffioli, so that it zigzags less. No proof rests on any of this, since
/// all multipliers give a valid bound.
/// </summary>
internal sealed class SubgradientAscent(Relaxation relaxation)
{
    private readonly double[] trial = new double[relaxation.Scale.Length];
    private readonly double[] direction = new double[relaxation.Scale.Length];
    private readonly double[] slopes = new double[relaxation.Scale.Length];

    /// <summary>The best multipliers of the last run. The relaxation is left evaluated at them, unless it was cut off.</summary>
    public double[] Best { get; private set; } = [];

    /// <summary>The bound that they give, less the margin for rounding.</summary>
    public double Value { get; private set; }

    public long Evaluations { get; private set; }

    /// <param name="start">Empty for all 0.</param>
    /// <param name="cutoff">A bound above one less than this ends the run.</param>
    /// <param name="patience">How many steps in a row may bring no progress worth having.</param>
    /// <param name="watch">Called after each evaluation.</param>
    /// <param name="stop">Ends the run early.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(double[] start, double cutoff, int patience, Action? watch, CancellationToken stop)
    {
        Best = start.Length > 0 ? start : new double[trial.Length];
        Best.CopyTo(trial, 0);
        Array.Clear(direction);
        double value = Value = Evaluate(), length = Tuning.FirstStep;
        bool isAtBest = true, ownsBest = false;
        for (int idle = 0; Value <= cutoff - 1 && idle < patience && !stop.IsCancellationRequested;)
        {
            watch?.Invoke();
            double target = cutoff + (Tuning.Overshoot * (cutoff - Value));
            if (!Step(length * (target - value)))
            {
                break;
            }

            value = Evaluate();
            idle = value - Value > Tuning.WorthwhileGain * (cutoff - Value) ? 0 : idle + 1;
            isAtBest = value > Value;
            length *= isAtBest ? 1 : Tuning.StepShrink;
            if (isAtBest)
            {
                (Best, Value, ownsBest) = (ownsBest ? Best : new double[trial.Length], value, true);
                trial.CopyTo(Best, 0);
            }
        }

        if (!isAtBest)
        {
            Best.CopyTo(trial, 0);
            Evaluate();
        }
    }

    private double Evaluate()
    {
        Evaluations++;
        double total = relaxation.Evaluate(trial);
        return double.IsPositiveInfinity(total) ? total : total - relaxation.Margin;
    }

    /// <summary>False if no row is broken or priced with slack, so that the multipliers are the best.</summary>
    private bool Step(double rise)
    {
        double along = 0, before = 0, own = 0, squares = 0;
        foreach (int row in relaxation.Rows)
        {
            slopes[row] = relaxation.Subgradient(row, trial[row]);
            along += slopes[row] * direction[row] * relaxation.Scale[row];
            before += direction[row] * direction[row] * relaxation.Scale[row];
            own += Math.Abs(slopes[row]);
        }

        double kept = along < 0 ? -Tuning.Deflection * along / before : 0;
        foreach (int row in relaxation.Rows)
        {
            // A multiplier at 0 stays there while its row is kept.
            direction[row] = trial[row] == 0 && slopes[row] == 0 ? 0 : slopes[row] + (kept * direction[row]);
            squares += direction[row] * direction[row] * relaxation.Scale[row];
        }

        if (own == 0 || squares < 1e-30)
        {
            return false;
        }

        foreach (int row in relaxation.Rows)
        {
            // The slope changes at 0, so a multiplier stops there.
            double moved = trial[row] + (rise / squares * direction[row] * relaxation.Scale[row]);
            double side = trial[row] != 0 ? trial[row] : slopes[row];
            trial[row] = moved * side > 0 && double.IsFinite(moved) ? moved : 0;
        }

        return true;
    }
}
