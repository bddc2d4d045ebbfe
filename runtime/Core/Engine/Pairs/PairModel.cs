using CellFormation.Engine.Pairs.Terms;

namespace CellFormation.Engine.Pairs;

/// <summary>
/// The total gain as a function of x(a,b), which is 1 if groups a and b share a cell:
/// <code>gain = Constant + Σ Profits[pair] · x(pair) + Σ over the terms of (the gain of the part's best open option)</code>
/// A step, or a route over two groups, costs its weight unless its pair shares a cell, and so is linear. Any other part is a
/// <see cref="PartTerm"/>. Of the part limits it has only the <see cref="HubHits"/>, which can only raise the gain.
/// <para>
/// Voids depend on the size of a cell. So where they count, the model is <em>normalised</em>, as in linear programmes for
/// k-means: x(a,b) is 1 divided by the size of the cell that a and b share, and x(a,a) is 1 divided by the size of a's cell.
/// </para>
/// </summary>
internal sealed class PairModel
{
    /// <summary>
    /// The scaled gains of all parts add up to less than 2 to this power, which leaves a long room for the duals.
    /// </summary>
    private const int ScaledBits = 52;

    private readonly List<PartTerm> terms = [];

    /// <param name="reduced">The problem.</param>
    /// <param name="hit">The highest <c>Gains.Hit</c> that the model will be used with. Without voids it is the only one.</param>
    /// <param name="stop">Once it is cancelled, the model lacks parts and must not be used.</param>
    public PairModel(ReducedProblem reduced, long hit, CancellationToken stop = default)
    {
        (Reduced, Hit, Hubs) = (reduced, hit, new(reduced));
        Profits = new long[Pair.CountAmong(reduced.GroupCount) + (IsNormalised ? reduced.GroupCount : 0)];
        foreach (var kind in reduced.Classes.Where(kind => kind.Weight > 0 && !stop.IsCancellationRequested))
        {
            Add(kind);
        }

        (Terms, Profits) = ([.. terms], [.. Profits, .. new long[Hubs.Count]]);
        Stakes = Array.ConvertAll(Profits, profit => (double)profit);
        foreach (var term in Terms)
        {
            Array.ForEach(term.Pairs, pair => Stakes[pair] += hit * term.StakePerPair);
        }

        MeanStake = Math.Max(1, Stakes.Sum()) / Math.Max(1, Stakes.Length);
        ScaleBits = Math.Max(0, ScaledBits - 1 - Math.ILogB(1 + reduced.GainRange(new(hit, IsNormalised ? hit : 0, hit))));
    }

    public ReducedProblem Reduced { get; }

    public long Hit { get; }

    public bool IsNormalised => !Reduced.IgnoresVoids;

    public HubHits Hubs { get; }

    public long Constant { get; private set; }

    /// <summary>By variable. The pairs of different groups come first.</summary>
    public long[] Profits { get; }

    public PartTerm[] Terms { get; }

    /// <summary>By pair: roughly how much of the gain hangs on it. It steers steps and branching, and proves nothing.</summary>
    public double[] Stakes { get; }

    public double MeanStake { get; }

    /// <summary>A proof rounds each dual to a whole multiple of 2 to the power of minus this.</summary>
    public int ScaleBits { get; }

    /// <summary>Whether the model is small enough to keep in memory.</summary>
    public static bool Fits(ReducedProblem reduced) => reduced.GroupCount > 1 && reduced.GroupCount <= Tuning.Pairs.MostGroups
        && reduced.Classes.Sum(MostSlotsOf) <= Tuning.Pairs.MostSlots;

    private static long MostSlotsOf(PartClass kind)
    {
        long slots =
            kind.Routes.Sum(route => route.Groups.Length * (1L + Math.Min(route.Groups.Length, SubsetTerm.LongestRoute)) / 2);
        return kind.Routes.Length > 1 ? Math.Min(slots, PartTerm.MostPairs) : slots;
    }

    private void Add(PartClass kind)
    {
        long weight = kind.Weight * kind.Copies;
        if (kind.Routes is not [var only])
        {
            AddTerm(kind, pieces: 1);
        }
        else if (Reduced.CountsLinks)
        {
            Array.ForEach(only.Links, link => AddLinear(link.First, link.Second, weight * link.Count));
        }
        else
        {
            // The hits of a long route are the sum of those of its pieces, and each piece may choose for itself.
            int longest = IsNormalised ? SizedTerm.LongestRoute : SubsetTerm.LongestRoute;
            Use[][] pieces = only.Groups.Length <= longest ? [only.Groups] : [.. only.Groups.Chunk(longest)];
            foreach (var piece in pieces)
            {
                if (piece is [var first, var second] && !IsNormalised && !Hubs.IsHub(first.Index) && !Hubs.IsHub(second.Index))
                {
                    AddLinear(first.Index, second.Index, weight * Math.Min(first.Count, second.Count));
                }
                else
                {
                    AddTerm(kind with { Routes = [new(piece, [])] }, pieces.Length);
                }
            }
        }
    }

    private void AddLinear(int first, int second, long cost)
    {
        Profits[Pair.Of(first, second)] += Hit * cost;
        Constant -= Hit * cost;
    }

    /// <summary>Routes are cut short until their pairs fit in one term. What is cut off then costs nothing.</summary>
    private void AddTerm(PartClass kind, int pieces)
    {
        PartTerm Keeping(int kept) => Reduced.CountsLinks ? LinkTerm.Of(kind, kept)
            : IsNormalised ? SizedTerm.Of(kind, kept, pieces, Reduced)
            : SubsetTerm.Of(kind, kept, Hubs);

        int kept = Reduced.CountsLinks ? PartTerm.MostPairs : SubsetTerm.LongestRoute;
        var term = Keeping(kept);
        while (term.Pairs.Length > PartTerm.MostPairs)
        {
            kept = kept * 7 / 8;
            term = Keeping(kept);
        }

        terms.Add(term);
    }
}
