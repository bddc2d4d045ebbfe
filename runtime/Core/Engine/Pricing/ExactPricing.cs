namespace CellFormation.Engine.Pricing;

/// <summary>
/// Searches the cell sizes side by side, until one has a cell of positive profit or all are shown to have none.
/// </summary>
internal sealed class ExactPricing(PricingProblem pricing)
{
    private readonly List<SizeSearch> searches = [];
    private readonly Queue<int> sizes = [];
    private long slice;

    public long Work => searches.Sum(search => search.Work);

    public bool HasUsedParabolas => searches.Exists(search => search.HasUsedParabolas);

    public List<Column> Found => [.. searches.Select(search => search.Found).OfType<Column>()];

    public void Restart()
    {
        var (size, count, machines) = (pricing.Reduced.MachinesPerCell, pricing.Restrictions.Cells, pricing.Reduced.MachineCount);
        sizes.Clear();
        for (int own = size.Min; own <= size.Max; own++)
        {
            // The other cells must be able to take the other machines.
            if (own + ((count.Min - 1L) * size.Min) <= machines && own + ((count.Max - 1L) * size.Max) >= machines)
            {
                sizes.Enqueue(own);
            }
        }

        while (searches.Count < Math.Min(Tuning.Pricing.SizesAtOnce, sizes.Count))
        {
            searches.Add(new(pricing));
        }

        searches.ForEach(search => search.Restart(sizes.Dequeue()));
        slice = Tuning.Pricing.FirstSlice;
    }

    /// <summary>Works for a moment, and returns whether the answer is known.</summary>
    public bool Advance(int threads)
    {
        foreach (var search in searches)
        {
            if (search.IsDone && sizes.Count > 0)
            {
                search.Restart(sizes.Dequeue());
            }
        }

        var running = searches.FindAll(search => !search.IsDone);
        bool isWorthSharing = slice > 8 * Tuning.Pricing.FirstSlice;
        Cores.ForEach(running.Count, isWorthSharing ? threads : 1, i => running[i].Run(slice));
        slice = Math.Min(2 * slice, Tuning.Pricing.LongestSlice);
        return searches.Exists(search => search.Found is not null)
            || (sizes.Count == 0 && searches.TrueForAll(search => search.IsDone));
    }
}
