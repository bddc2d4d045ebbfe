using System.Numerics;
using System.Runtime.CompilerServices;
using CellFormation.Engine.Pairs.Terms;
using CellFormation.Placement;

namespace CellFormation.Engine.Pairs.Dual;

/// <summary>The options that one part is mixed from, with shares that add up to 1.</summary>
internal readonly ref struct Mixture
{
    private readonly Span<(PartOption Option, double Share)> items;
    private readonly ref int count;
    private readonly Span<double> duals;
    private readonly ReadOnlySpan<double> stiffness;
    private readonly Span<double> usages;

    /// <param name="items">The room for the options.</param>
    /// <param name="count">How much of it is in use.</param>
    /// <param name="duals">By slot, before those below 0 are raised to it. They follow the usages.</param>
    /// <param name="stiffness">By slot, how fast the dual follows the usage.</param>
    /// <param name="usages">By slot, how much the mixture uses of the pair.</param>
    public Mixture(
        Span<(PartOption, double)> items, ref int count, Span<double> duals, ReadOnlySpan<double> stiffness, Span<double> usages)
    {
        this.items = items;
        this.count = ref count;
        this.duals = duals;
        this.stiffness = stiffness;
        this.usages = usages;
    }

    /// <summary>Drops the options that have no share, and adds this one if it is new and there is room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(PartOption option)
    {
        if (count == 0)
        {
            items[count++] = (option, 0);
            AddShare(0, 1);
            return;
        }

        bool isKnown = false;
        for (int i = count - 1; i >= 0; i--)
        {
            if (items[i].Option == option)
            {
                isKnown = true;
            }
            else if (items[i].Share <= 0)
            {
                items[i] = items[--count];
            }
        }

        if (!isKnown && count < items.Length)
        {
            items[count++] = (option, 0);
        }
    }

    /// <summary>Shifts share from the worst option to the best (pairwise Frank–Wolfe steps), and returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Improve(Gains gains)
    {
        int work = 0;
        for (int step = 0; step < Tuning.Pairs.MixtureSteps && count > 1; step++)
        {
            var (best, worst, highest, lowest) = (0, 0, double.NegativeInfinity, double.PositiveInfinity);
            for (int i = 0; i < count; i++)
            {
                var option = items[i].Option;
                double paid = 0;
                for (ulong rest = option.Needs; rest != 0; rest &= rest - 1)
                {
                    paid += double.MaxNative(0, duals[BitOperations.TrailingZeroCount(rest)]);
                }

                double value = gains.Of(option.Hits, option.Size, option.Length) - (option.Usage * paid);
                (best, highest) = value > highest ? (i, value) : (best, highest);
                (worst, lowest) = value < lowest && items[i].Share > 0 ? (i, value) : (worst, lowest);
                work += 20 + BitOperations.PopCount(option.Needs);
            }

            if (highest <= lowest)
            {
                break;
            }

            double curvature = Curvature(items[best].Option, items[worst].Option);
            double shift = double.MinNative(items[worst].Share, (highest - lowest) / curvature);
            AddShare(best, shift);
            AddShare(worst, -shift);
            work += 50 + (4 * BitOperations.PopCount(items[best].Option.Needs | items[worst].Option.Needs));
        }

        return work;
    }

    /// <summary>How fast the lead of one option over the other shrinks, at most, as share is shifted to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Curvature(PartOption first, PartOption second)
    {
        double curvature = 0, firstUsage = first.Usage, secondUsage = second.Usage;
        for (ulong rest = first.Needs | second.Needs; rest != 0; rest &= rest - 1)
        {
            int slot = BitOperations.TrailingZeroCount(rest);
            double change = ((int)((first.Needs >> slot) & 1) * firstUsage) - ((int)((second.Needs >> slot) & 1) * secondUsage);
            curvature += stiffness[slot] * change * change;
        }

        return curvature;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddShare(int item, double share)
    {
        items[item].Share += share;
        double change = share * items[item].Option.Usage;
        for (ulong rest = items[item].Option.Needs; rest != 0; rest &= rest - 1)
        {
            int slot = BitOperations.TrailingZeroCount(rest);
            usages[slot] += change;
            duals[slot] += stiffness[slot] * change;
        }
    }
}
