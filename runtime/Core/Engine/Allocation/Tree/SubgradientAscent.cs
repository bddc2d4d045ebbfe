using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// Takes a few subgradient steps of Polyak's length, which aim at the cutoff. Each direction keeps some of the one before, after
/// Camerini, Fratta and Maffioli, so that it zigzags less.
/// </summary>
internal sealed class SubgradientAscent(Relaxation relaxation) : Ascent(relaxation)
{
    private readonly double[] direction = new double[relaxation.Rows.Count];
    private readonly double[] slopes = new double[relaxation.Rows.Count];

    /// <param name="start">Empty for all 0.</param>
    /// <param name="cutoff">A bound above one less than this ends the run.</param>
    /// <param name="patience">How many steps in a row may bring no progress worth having.</param>
    /// <param name="stop">Ends the run early.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(double[] start, double cutoff, int patience, CancellationToken stop)
    {
        Begin(start);
        Array.Clear(direction);
        double value = Value, length = Tuning.FirstStep;
        for (int idle = 0; Value <= cutoff - 1 && idle < patience && !stop.IsCancellationRequested;)
        {
            double before = Value, target = cutoff + (Tuning.Overshoot * (cutoff - before));
            if (!Step(length * (target - value)))
            {
                break;
            }

            value = Try();
            idle = value - before > Tuning.WorthwhileGain * (cutoff - before) ? 0 : idle + 1;
            length *= value > before ? 1 : Tuning.StepShrink;
        }

        End(cutoff);
    }

    /// <summary>False if no row is broken or priced with slack, so that the multipliers are the best.</summary>
    private bool Step(double rise)
    {
        double along = 0, before = 0, own = 0, squares = 0;
        foreach (int row in Rows.Active)
        {
            slopes[row] = Rows.Subgradient(row, Trial[row]);
            along += slopes[row] * direction[row] * Rows.Scale[row];
            before += direction[row] * direction[row] * Rows.Scale[row];
            own += Math.Abs(slopes[row]);
        }

        double kept = along < 0 ? -Tuning.Deflection * along / before : 0;
        foreach (int row in Rows.Active)
        {
            // A multiplier at 0 stays there while its row is kept.
            direction[row] = Trial[row] == 0 && slopes[row] == 0 ? 0 : slopes[row] + (kept * direction[row]);
            squares += direction[row] * direction[row] * Rows.Scale[row];
        }

        if (own == 0 || squares < 1e-30)
        {
            return false;
        }

        foreach (int row in Rows.Active)
        {
            // The slope changes at 0, so a multiplier stops there.
            double moved = Trial[row] + (rise / squares * direction[row] * Rows.Scale[row]);
            double side = Trial[row] != 0 ? Trial[row] : slopes[row];
            Trial[row] = moved * side > 0 && double.IsFinite(moved) ? moved : 0;
        }

        return true;
    }
}
