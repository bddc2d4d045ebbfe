namespace CellFormation.Engine.Pairs;

/// <summary>
/// The upper limit on parts, as far as the relaxation over pairs can see it. A hub is a group that more parts use than one cell
/// can hold. For each part on a hub there is one more variable, the share of its copies that have the hub in their cell, and
/// <code>Σ copies · that share  ≤  the most parts in a cell</code>
/// since all those parts are in the hub's cell.
/// </summary>
/// <param name="reduced">It counts no voids.</param>
internal sealed class HubHits(ReducedProblem reduced)
{
    private readonly List<RowEntry>?[] entries = Array.ConvertAll(
        reduced.RoutesOf,
        uses => uses.Sum(use => (long)reduced.Classes[reduced.ClassOfRoute[use.Index]].Copies) > reduced.PartsPerCell.Max
            ? new List<RowEntry>()
            : null);

    /// <summary>How many variables have been added. They are numbered after the pairs.</summary>
    public int Count { get; private set; }

    public IEnumerable<PairRow> Rows =>
        entries.Where(own => own?.Count > 0).Select(own => new PairRow([.. own!], reduced.PartsPerCell.Max));

    public bool IsHub(int group) => reduced.HasPartLimits && entries[group] is not null;

    /// <summary>A new variable for a class with so many copies on this hub.</summary>
    public int Add(int hub, int copies)
    {
        int variable = Pair.CountAmong(reduced.GroupCount) + Count++;
        entries[hub]!.Add(new(variable, copies));
        return variable;
    }
}
