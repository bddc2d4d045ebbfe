using System.Runtime.CompilerServices;
using CellFormation.Engine.Pairs.Terms;
using CellFormation.Placement;

namespace CellFormation.Engine.Pairs.Dual;

/// <summary>
/// The duals μ of the part terms. Each part is made by a mixture of options, and what the mixture uses of a pair may not exceed
/// that pair's x. As in the method of multipliers, μ becomes <c>max(0, μ + stiffness · (usage − x))</c>, where the mixture is
/// the best one under that same μ.
/// </summary>
internal sealed class TermDuals
{
    /// <summary>A mixture has room for one option for each of its term's pairs, and for this many more.</summary>
    private const int SpareOptions = 2;

    private readonly PairModel model;

    // The first three go term by term, and within a term by slot.
    private readonly double[] duals;
    private readonly double[] usages;
    private readonly (PartOption Option, double Share)[] mixtures;
    private readonly int[] mixtureSizes;

    /// <summary>Starts from duals under which a part is about as well off with all of its machines as with one.</summary>
    public TermDuals(PairModel model, double cellSize)
    {
        this.model = model;
        duals = [.. model.Terms.SelectMany(term => term.Pairs.Select(_ => model.Hit * term.StakePerPair * cellSize))];
        (usages, mixtureSizes) = (new double[duals.Length], new int[model.Terms.Length]);
        mixtures = new (PartOption, double)[duals.Length + (SpareOptions * model.Terms.Length)];
    }

    private TermDuals(TermDuals other) => (model, duals, usages, mixtures, mixtureSizes) =
        (other.model, [.. other.duals], [.. other.usages], [.. other.mixtures], [.. other.mixtureSizes]);

    /// <summary>Term by term, and within a term by slot.</summary>
    public ReadOnlySpan<double> Duals => duals;

    public long Bytes => (16L * duals.Length) + (24L * mixtures.Length);

    public TermDuals Copy() => new(this);

    /// <summary>Rounds a dual down to the whole number that <see cref="PartTerm.Best"/> takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Scaled(double dual, double scale) =>
        dual > 0 ? (long)double.MinNative(dual * scale, PartTerm.LargestDual) : 0;

    /// <summary>Improves the duals of each term in turn, and returns the work.</summary>
    /// <param name="variables">They follow each change of a dual.</param>
    /// <param name="gains">The objective.</param>
    /// <param name="damping">Keeps a light part from taking steps that suit the heavy pairs that it is on.</param>
    /// <param name="seeksOptions">Whether to look for new options, which is the dearest step. The first sweep must.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Sweep(PairVariable[] variables, Gains gains, double damping, bool seeksOptions)
    {
        Span<double> stiffness = stackalloc double[PartTerm.MostPairs], trial = stackalloc double[PartTerm.MostPairs];
        Span<long> scaled = stackalloc long[PartTerm.MostPairs], scratch = stackalloc long[PartTerm.ScratchLength];
        double scale = Math.ScaleB(1, model.ScaleBits);
        long work = 0;
        for (int t = 0, first = 0; t < model.Terms.Length; first += model.Terms[t++].Pairs.Length)
        {
            var term = model.Terms[t];
            int[] pairs = term.Pairs;
            var own = duals.AsSpan(first, pairs.Length);
            var usage = usages.AsSpan(first, pairs.Length);
            double ownDamping = damping / (term.Weight * gains.Hit);
            for (int s = 0; s < pairs.Length; s++)
            {
                var variable = variables[pairs[s]];
                stiffness[s] = 1 / (variable.Step + ownDamping);
                trial[s] = own[s] + (stiffness[s] * (usage[s] - variable.Value));
            }

            var room = mixtures.AsSpan(first + (SpareOptions * t), pairs.Length + SpareOptions);
            var mixture = new Mixture(room, ref mixtureSizes[t], trial, stiffness, usage);
            if (seeksOptions)
            {
                for (int s = 0; s < pairs.Length; s++)
                {
                    scaled[s] = Scaled(trial[s], scale);
                }

                mixture.Offer(term.Best(term.Scale(gains, model.ScaleBits), scaled, scratch).Option);
                work += term.Work;
            }

            work += mixture.Improve(term.Scale(gains, 0)) + 40 + (10 * pairs.Length);
            for (int s = 0; s < pairs.Length; s++)
            {
                ref var variable = ref variables[pairs[s]];
                double dual = double.MaxNative(0, trial[s]);
                variable.Unclipped += variable.Step * (dual - own[s]);
                own[s] = dual;
            }
        }

        return work;
    }
}
