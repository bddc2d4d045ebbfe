using CellFormation.Engine.Search;
using CellFormation.Problems;

namespace CellFormation.Engine.Reductions;

/// <summary>A shop that can be solved by itself. <paramref name="Groups"/> are its groups' numbers in the whole shop.</summary>
internal sealed record Block(ReducedProblem Reduced, int[] Groups);

/// <summary>
/// Splits a shop into blocks of machines that share no part and no rule, where the limits let each have its own cells.
/// </summary>
internal static class IndependentBlocks
{
    public static Block[] Split(Problem problem, ReducedProblem reduced)
    {
        return MaySplitCells(problem, reduced) && Components(reduced) is { Length: > 1 } blocks
            ? blocks
            : [new(reduced, [.. Enumerable.Range(0, reduced.GroupCount)])];
    }

    /// <summary>The blocks' solutions side by side.</summary>
    public static Solution Join(ReducedProblem reduced, Block[] blocks, Solution[] solutions)
    {
        if (solutions is [var only])
        {
            return only;
        }

        var cellOf = new int[reduced.GroupCount];
        int cells = 0;
        for (int b = 0; b < blocks.Length; cells += solutions[b++].CellCount)
        {
            for (int own = 0; own < blocks[b].Groups.Length; own++)
            {
                cellOf[blocks[b].Groups[own]] = cells + solutions[b].CellOf[own];
            }
        }

        // Until the blocks are proven, a part may do better in another block's cell.
        return SearchState.For(reduced, cells).Solve(cellOf, new(0));
    }

    /// <summary>Only costs are split, and they add up.</summary>
    public static Score Sum(Score[] scores) => scores is [var only] ? only : new(scores.Sum(score => score.Numerator));

    /// <summary>
    /// Whether a cell that spans two blocks can always be cut in two, at no cost and within the limits. One of the pieces
    /// may have parts but no machines. Where voids are free, those parts can go to any cell instead.
    /// </summary>
    private static bool MaySplitCells(Problem problem, ReducedProblem reduced) =>
        reduced.LinearGains is not null && problem.Cells is { Min: <= 1, Max: null } && reduced.Cells.Max >= reduced.MachineCount
        && !reduced.HasPartLimits && problem.PartsPerCell.Max is null
        && reduced.MachinesPerCell.Min <= (reduced.IgnoresVoids ? 1 : 0);

    private static Block[] Components(ReducedProblem reduced)
    {
        var sets = new DisjointSets(reduced.GroupCount);
        var groupsOfClass = Array.ConvertAll(reduced.Classes, GroupsOf);
        Array.ForEach(groupsOfClass, sets.JoinAll);
        for (int group = 0; group < reduced.GroupCount; group++)
        {
            sets.JoinAll([group, .. reduced.Apart[group]]);
        }

        // A part without machines fits any block.
        int[] blockOf = sets.Labels();
        var classes = Enumerable.Range(0, reduced.Classes.Length)
            .ToLookup(c => blockOf[groupsOfClass[c].FirstOrDefault()], c => reduced.Classes[c]);
        var blocks = Enumerable.Range(0, reduced.GroupCount).GroupBy(group => blockOf[group]);
        return [.. blocks.Select(block => Cut(reduced, [.. block], classes[block.Key]))];
    }

    private static int[] GroupsOf(PartClass kind) => [.. kind.Routes.SelectMany(route => route.Groups).Select(use => use.Index)];

    private static Block Cut(ReducedProblem reduced, int[] groups, IEnumerable<PartClass> classes)
    {
        int Own(int group) => Array.BinarySearch(groups, group);
        Route Renumber(Route route) => new(
            Array.ConvertAll(route.Groups, use => use with { Index = Own(use.Index) }),
            Array.ConvertAll(route.Links, link => link with { First = Own(link.First), Second = Own(link.Second) }));

        int[] sizes = Array.ConvertAll(groups, group => reduced.Sizes[group]);
        PartClass[] own = [.. classes.Select(kind => kind with { Routes = Array.ConvertAll(kind.Routes, Renumber) })];
        int machines = sizes.Sum(), largest = Math.Min(machines, reduced.MachinesPerCell.Max);
        var cut = new ReducedProblem(sizes, Array.ConvertAll(groups, group => Array.ConvertAll(reduced.Apart[group], Own)), own)
        {
            Cells = new((machines + largest - 1) / largest, machines + (reduced.IgnoresVoids ? 0 : 1)),
            MachinesPerCell = reduced.MachinesPerCell with { Max = largest },
            PartsPerCell = new(0, own.Sum(kind => kind.Copies)),
            LinearGains = reduced.LinearGains,
            CountsLinks = reduced.CountsLinks,
        };
        return new(cut, groups);
    }
}
