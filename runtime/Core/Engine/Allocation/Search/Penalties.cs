using System.Runtime.CompilerServices;

namespace CellFormation.Engine.Allocation;

/// <summary>
/// The search may break the limits on the parts, at a price for each second or part too many or too few. A price rises while
/// its limit is broken and falls while it is kept, so the search stays near the edge, where the best layouts are.
/// </summary>
internal sealed class Penalties
{
    private readonly AllocationModel model;
    private readonly FloorState floor;
    private readonly FamilyState families;
    private readonly (double Min, double Max) share;

    // Each price is a factor of these: a typical cost for a typical part's load, or for one part.
    private readonly double perSecond;
    private readonly double perPart;
    private readonly double[] workFactor;
    private readonly double[] countFactor;
    private readonly double[] overloadFactor;

    public Penalties(AllocationModel model, FloorState floor, FamilyState families, double typicalCost)
    {
        (this.model, this.floor, this.families) = (model, floor, families);
        share = ((double)model.Problem.WorkPerCell.Min, (double)model.Problem.WorkPerCell.Max);
        (perPart, perSecond) = (typicalCost, typicalCost / Math.Max(1, model.Routings.PlanLoad.Average()));
        (workFactor, countFactor) = (Ones(model.BalancesWork ? floor.Cells : 0), Ones(floor.Cells));
        overloadFactor = Ones(model.Overloadable.Length);
    }

    /// <summary>It is 0 if the limits are kept, but for rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Total()
    {
        double total = 0;
        for (int cell = 0; cell < countFactor.Length; cell++)
        {
            total += OfCell(cell, 0, 0);
        }

        for (int i = 0; i < overloadFactor.Length; i++)
        {
            total += overloadFactor[i] * perSecond * Overload(i);
        }

        return total;
    }

    /// <summary>The change if a part went to another cell on its present plan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double OfMoving(int part, int to)
    {
        int from = families.CellOf[part];
        long load = model.Routings.PlanLoad[families.PlanOf[part]];
        return from == to ? 0 : OfCell(from, -1, -load) - OfCell(from, 0, 0) + OfCell(to, 1, load) - OfCell(to, 0, 0);
    }

    public void Adapt()
    {
        for (int cell = 0; cell < countFactor.Length; cell++)
        {
            Adapt(ref countFactor[cell], CountExcess(families.PartsIn[cell]) > 0);
        }

        for (int cell = 0; cell < workFactor.Length; cell++)
        {
            Adapt(ref workFactor[cell], WorkExcess(families.Work[cell]) > 0);
        }

        for (int i = 0; i < overloadFactor.Length; i++)
        {
            Adapt(ref overloadFactor[i], Overload(i) > 0);
        }
    }

    private static double[] Ones(int count) => [.. Enumerable.Repeat(1.0, count)];

    private static void Adapt(ref double factor, bool isBroken) => factor = Math.Clamp(
        factor * (isBroken ? Tuning.PenaltyRise : Tuning.PenaltyFall), Tuning.LeastPenalty, Tuning.MostPenalty);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OfCell(int cell, int moreParts, long moreWork) =>
        (countFactor[cell] * perPart * CountExcess(families.PartsIn[cell] + moreParts))
        + (workFactor.Length == 0 ? 0 : workFactor[cell] * perSecond * WorkExcess(families.Work[cell] + moreWork));

    private int CountExcess(int parts) => Math.Max(0, Math.Max(parts - model.PartsPerCell.Max, model.PartsPerCell.Min - parts));

    /// <summary>Loads are whole seconds and shares have four decimals, so a true excess is well above this allowance.</summary>
    private double WorkExcess(long work) => double.MaxNative(
        0, double.MaxNative(work - (share.Max * families.TotalWork), (share.Min * families.TotalWork) - work) - 5e-5);

    private long Overload(int i)
    {
        int center = model.Overloadable[i];
        return Math.Max(0, families.TotalLoad[center] - model.Seconds(center, floor.Totals[center]));
    }
}
