using System.Runtime.CompilerServices;
using CellFormation.Placement;

namespace CellFormation.Engine.Search.Tables;

/// <summary>
/// Any objective with gains. A part gains <c>hit · its machines in a cell + the cell's offset</c> in its best cell. So a group's
/// entry for a cell is what its parts gain with the group there, above what they gain without the group. The offsets stand for
/// the cells' sizes and for the duals of the part limits. They and the parts' plans are those of the last rebuild.
/// </summary>
internal abstract class HitTable(ReducedProblem reduced, GainState exact) : MoveTable(reduced, exact.Load.Length)
{
    private readonly Part[] parts = new Part[reduced.Classes.Length];
    private readonly double[] duals = new double[exact.Load.Length];
    private int rebuilds;

    /// <summary>By cell. The padding after the last cell is never a part's best.</summary>
    protected float[] Offsets { get; } = new float[StrideFor(exact.Load.Length)];

    /// <summary>By cell: the gain of the part in hand. Between parts it holds the offsets.</summary>
    protected float[] GainIn { get; } = new float[StrideFor(exact.Load.Length)];

    /// <summary>What each machine of a cell costs each of its parts.</summary>
    protected float SizeCost { get; private set; }

    protected int CellWithBestOffset { get; private set; }

    protected float WorstOffset { get; private set; }

    public static HitTable For(ReducedProblem reduced, GainState exact) =>
        VectorHitTable.Suits(exact.Load.Length) ? new VectorHitTable(reduced, exact) : new SparseHitTable(reduced, exact);

    public override void Rebuild(Gains gains)
    {
        if (Reduced.HasPartLimits || Reduced.HasAlternatives)
        {
            exact.Reset(CellOf, gains);
        }

        for (int part = 0; part < Reduced.PartCount; part++)
        {
            int c = Reduced.ClassOfPart[part], route = Reduced.HasAlternatives ? exact.RouteOfPart(part) : c;
            parts[c] = new(Reduced.Routes[route].Groups, (float)Reduced.Classes[c].Weight * gains.Hit, Reduced.Classes[c].Copies);
        }

        SizeCost = gains.Size;
        Array.Fill(Offsets, float.MinValue);

        // The exact duals jump by whole hits as the groups move, and the groups would chase them, so they are averaged.
        double share = Math.Max(1.0 / ++rebuilds, Tuning.Search.NewDualShare);
        for (int cell = 0; cell < CellCount; cell++)
        {
            duals[cell] += share * (exact.Duals[cell] - duals[cell]);
            Offsets[cell] = (float)duals[cell];
        }

        for (int group = 0; group < CellOf.Length; group++)
        {
            Offsets[CellOf[group]] -= SizeCost * Reduced.Sizes[group];
        }

        CellWithBestOffset = Array.IndexOf(Offsets, Offsets.Max());
        WorstOffset = Offsets[..CellCount].Min();
        Offsets.CopyTo(GainIn, 0);
        Array.Clear(Entries);
        Array.Clear(SizeCosts);
        foreach (var part in parts)
        {
            Enter(part, 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Move(int group, int to)
    {
        int from = CellOf[group];
        bool hasAlternatives = Reduced.HasAlternatives;
        foreach (var (route, _) in Reduced.RoutesOf[group])
        {
            ref var part = ref parts[Reduced.ClassOfRoute[route]];
            if (!hasAlternatives || part.Uses == Reduced.Routes[route].Groups)
            {
                CellOf[group] = from;
                Enter(part, -1);
                CellOf[group] = to;
                Enter(part, 1);
            }
        }

        CellOf[group] = to;
    }

    /// <summary>
    /// Only the parts that use both groups make a difference. Their lists of routes are in order, and are merged.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override float Overlap(int first, int second)
    {
        var (left, right) = (Reduced.RoutesOf[first], Reduced.RoutesOf[second]);
        float overlap = 0;
        Work += 2 * (left.Length + right.Length);
        for (int i = 0, k = 0; i < left.Length && k < right.Length;)
        {
            var (one, other) = (left[i], right[k]);
            i += one.Index <= other.Index ? 1 : 0;
            k += one.Index >= other.Index ? 1 : 0;
            if (one.Index == other.Index && parts[Reduced.ClassOfRoute[one.Index]] is var part
                && part.Uses == Reduced.Routes[one.Index].Groups)
            {
                overlap += OverlapIn(part, CellOf[first], CellOf[second], one.Count, other.Count);
            }
        }

        return overlap;
    }

    /// <summary>
    /// Adds a part's share to the entries of its groups, or with a sign of −1 takes it back. Without a group, the part gains
    /// <c>max(second best, best − the group's step if it is in the best cell)</c>. The step is the group's hits, less the voids
    /// that it brings. As those voids are counted here, they are given back for the cell whose size costs include this part.
    /// </summary>
    protected abstract void Enter(in Part part, float sign);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float OverlapIn(Part part, int from, int to, int going, int coming)
    {
        float elsewhere = float.MinValue;
        foreach (var (group, count) in part.Uses)
        {
            int cell = CellOf[group];
            GainIn[cell] += count * part.Hit;
            elsewhere = cell == from || cell == to ? elsewhere : float.MaxNative(elsewhere, GainIn[cell]);
        }

        var (here, there) = (GainIn[from], GainIn[to]);
        foreach (var use in part.Uses)
        {
            GainIn[CellOf[use.Index]] = Offsets[CellOf[use.Index]];
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        float GainAfter(int shifted) =>
            float.MaxNative(elsewhere, float.MaxNative(here - (shifted * part.Hit), there + (shifted * part.Hit)));

        Work += 30 + (4 * part.Uses.Length);
        return part.Copies * (GainAfter(going) + GainAfter(-coming) - GainAfter(0) - GainAfter(going - coming));
    }

    /// <summary>A class on its present route, and what each of its machines in its cell gains it.</summary>
    protected readonly record struct Part(Use[] Uses, float Hit, int Copies);
}
