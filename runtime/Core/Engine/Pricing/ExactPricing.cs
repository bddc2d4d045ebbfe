namespace CellFormation.Engine.Pricing;

/// <summary>Searches every cell size side by side, until one has a cell of positive worth or all are shown to have none.</summary>
internal sealed class ExactPricing(PricedCells cells)
{
    private const long FirstSlice = 20_000;
    private const long LongestSlice = 4_000_000;

    private readonly SizeSearch[] searches = [.. Sizes(cells).Select(size => new SizeSearch(cells, size))];
    private long slice;

    public long Work => searches.Sum(search => search.Work);

    public List<Column> Found => [.. searches.Select(search => search.Found).OfType<Column>()];

    public void Restart()
    {
        Array.ForEach(searches, search => search.Restart());
        slice = FirstSlice;
    }

    /// <summary>Works for a moment, and returns whether the answer is known.</summary>
    public bool Advance(int threads, CancellationToken stop)
    {
        var running = Array.FindAll(searches, search => !search.IsDone);
        Cores.ForEach(running.Length, slice > 8 * FirstSlice ? threads : 1, i => running[i].Run(stop.IsCancellationRequested ? 0 : slice));
        slice = Math.Min(2 * slice, LongestSlice);
        return Array.Exists(searches, search => search.Found is not null) || Array.TrueForAll(searches, search => search.IsDone);
    }

    /// <summary>The other cells must be able to take the other machines.</summary>
    private static IEnumerable<int> Sizes(PricedCells cells)
    {
        var (size, count, machines) = (cells.Shop.MachinesPerCell, cells.Restrictions.Cells, cells.Shop.MachineCount);
        return Enumerable.Range(size.Min, size.Max - size.Min + 1)
            .Where(own => own + ((count.Min - 1L) * size.Min) <= machines && own + ((count.Max - 1L) * size.Max) >= machines);
    }
}
