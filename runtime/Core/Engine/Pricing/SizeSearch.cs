using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Pricing;

/// <summary>Branch and bound over all cells of one size: it finds one of positive profit, or shows that there is none.</summary>
internal sealed class SizeSearch(PricingProblem pricing)
{
    private readonly TrialCell trial = new(pricing);
    private readonly ChordBound chord = new(pricing);
    private readonly double[] reach = new double[pricing.Table.Slots];
    private readonly double[] scores = new double[pricing.Sizes.Length];
    private readonly double[] perMachine = new double[pricing.Reduced.MachineCount];

    // The open bundles come first. The rest are decided, the latest first; a branch is one that is yet to be left out.
    private readonly int[] bundles = [.. Enumerable.Range(0, pricing.Sizes.Length)];
    private readonly bool[] isBranch = new bool[pricing.Sizes.Length];
    private int open;
    private int openMachines;
    private int size;
    private int favourite;
    private ParabolaBound? parabolas;

    public bool IsDone { get; private set; }

    public bool HasUsedParabolas => parabolas is not null;

    public Column? Found { get; private set; }

    public long Work { get; private set; }

    public void Restart(int cellSize)
    {
        trial.Clear();
        Array.Clear(reach);
        Array.Clear(isBranch);
        foreach (double[] uses in pricing.Uses)
        {
            Lanes.AddTo(reach, uses, 1);
        }

        (size, open, openMachines, IsDone, Found) = (cellSize, bundles.Length, pricing.Reduced.MachineCount, false, null);
        Work += bundles.Length * (long)reach.Length / 4;
    }

    public void Run(long work)
    {
        for (long end = Work + work; !IsDone && Work < end;)
        {
            if (!Narrow())
            {
                Backtrack();
            }
        }
    }

    /// <summary>Decides at least one more bundle, or returns false if nothing below this node is left to find.</summary>
    private bool Narrow()
    {
        int wanted = size - trial.Size, before = open;
        Work += 60 + (open * 12) + ((open + 12) * reach.Length / 8);
        if (wanted <= 0 || wanted > openMachines)
        {
            Found = wanted == 0 && trial.Profit() > 0 ? trial.ToColumn() : null;
            IsDone = Found is not null;
            return false;
        }

        double dualSum = trial.DualSum + pricing.CellDual;
        if (!Apply(chord, chord.Fit(trial.Hits, reach, size, wanted, openMachines - wanted) - dualSum, wanted))
        {
            return false;
        }

        // Parabolas repay their cost where there is much left to choose.
        if (open == before && wanted >= 3 && open >= 2 * wanted && ParabolaBound.Suits(pricing))
        {
            long work = (parabolas ??= new(pricing)).Work;
            double constant = parabolas.Fit(trial.Hits, reach, size, wanted, chord.Cutoff, bundles.AsSpan(0, open));
            bool isAlive = Apply(parabolas, constant + chord.Allowance - dualSum, wanted);
            Work += parabolas.Work - work;
            if (!isAlive)
            {
                return false;
            }
        }

        if (open == before)
        {
            Close(Array.IndexOf(bundles, favourite), isTaken: true);
            isBranch[favourite] = true;
        }

        return true;
    }

    /// <summary>
    /// Adds the best machines' scores to the constant. Returns false if no cell here can have a positive reduced profit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Apply(ICellBound fitted, double constant, int wanted)
    {
        int machines = 0;
        for (int i = 0; i < open; i++)
        {
            int bundle = bundles[i], count = pricing.Sizes[bundle];
            double score = fitted.Score(bundle) - pricing.BundleDuals[bundle];
            scores[bundle] = count == 1 ? score : Math.Ceiling(score / count);
            for (; count > 0; count--)
            {
                perMachine[machines++] = scores[bundle];
            }
        }

        double lastIn = Selection.Largest(perMachine.AsSpan(0, machines), wanted - 1);
        double bound = constant, firstOut = double.NegativeInfinity;
        for (int i = 0; i < machines; i++)
        {
            (bound, firstOut) = i < wanted
                ? (bound + perMachine[i], firstOut)
                : (bound, double.MaxNative(firstOut, perMachine[i]));
        }

        return bound > 0 && Decide(bound, lastIn, firstOut, wanted);
    }

    /// <summary>The last machine in the bound and the first one out tell what forcing any other in or out would cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Decide(double bound, double lastIn, double firstOut, int wanted)
    {
        double mostLead = double.NegativeInfinity;
        for (int i = open - 1; i >= 0; i--)
        {
            int bundle = bundles[i], count = pricing.Sizes[bundle];
            double lead = (scores[bundle] - lastIn) * count;
            bool isBarred = count > wanted || -lead >= bound || pricing.Restrictions.Clashes(bundle, trial.Has);
            bool isNeeded = (scores[bundle] - firstOut) * count >= bound;
            if (isBarred && isNeeded)
            {
                return false;
            }

            if (isBarred || isNeeded)
            {
                Close(i, isNeeded);
            }

            (favourite, mostLead) = lead > mostLead ? (bundle, lead) : (favourite, mostLead);
        }

        return true;
    }

    private void Close(int index, bool isTaken)
    {
        int bundle = bundles[index];
        (bundles[index], bundles[open - 1]) = (bundles[open - 1], bundle);
        open--;
        openMachines -= pricing.Sizes[bundle];
        Lanes.AddTo(reach, pricing.Uses[bundle], -1);
        if (isTaken)
        {
            trial.Flip(bundle);
        }
    }

    /// <summary>Reopens bundles up to the latest branch, and leaves that one out.</summary>
    private void Backtrack()
    {
        for (; open < bundles.Length; open++)
        {
            int bundle = bundles[open];
            if (trial.Has[bundle])
            {
                trial.Flip(bundle);
            }

            if (isBranch[bundle])
            {
                isBranch[bundle] = false;
                return;
            }

            openMachines += pricing.Sizes[bundle];
            Lanes.AddTo(reach, pricing.Uses[bundle], 1);
        }

        IsDone = true;
    }
}
