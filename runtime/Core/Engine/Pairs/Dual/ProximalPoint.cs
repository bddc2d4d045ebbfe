using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pairs.Dual;

/// <summary>One x(a,b) of the proximal problem. A pair that is fixed has a step of 0.</summary>
internal struct PairVariable
{
    /// <summary>The centre plus the step times the reduced profit.</summary>
    public double Unclipped;

    public double Step;

    public readonly double Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => double.MinNative(1, double.MaxNative(0, Unclipped));
    }
}

/// <summary>
/// The primal side of the proximal method of multipliers. Subtracting Σ (x − centre)² / (2 · step) from the objective makes
/// the best x under given duals unique, <c>x = clip(centre + step · reduced profit)</c>, and the dual function smooth. So
/// one dual can be improved at a time without stalling. Moving the centre to x removes the error that the square brings.
/// </summary>
internal sealed class ProximalPoint(PairModel model, double[] centres)
{
    public PairVariable[] Variables { get; } = new PairVariable[centres.Length];

    public double[] Centres => centres;

    /// <summary>Starts afresh from exact reduced profits, which also clears the rounding errors of the updates.</summary>
    public void Reset(DualBound bound, PairFixings fixings, double stepScale)
    {
        for (int pair = 0; pair < centres.Length; pair++)
        {
            double step = 0;
            if (fixings[pair] == Fixing.Open)
            {
                step = stepScale / (model.Stakes[pair] + model.MeanStake);
            }
            else
            {
                centres[pair] = fixings[pair] == Fixing.Together ? 1 : 0;
            }

            Variables[pair] = new() { Step = step, Unclipped = centres[pair] + (step * bound.ReducedProfit(pair)) };
        }
    }

    /// <summary>Moves the centre to x, and returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Recentre()
    {
        var variables = Variables;
        for (int pair = 0; pair < variables.Length; pair++)
        {
            double shift = variables[pair].Value - centres[pair];
            variables[pair].Unclipped += shift;
            centres[pair] += shift;
        }

        return 4L * variables.Length;
    }
}
