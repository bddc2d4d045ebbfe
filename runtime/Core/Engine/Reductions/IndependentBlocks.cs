using CellFormation.Engine.Search;
using CellFormation.Problems;

namespace CellFormation.Engine.Reductions;

/// <summary>A shop that can be solved by itself. <paramref name="Groups"/> are its groups' numbers in the whole shop.</summary>
internal sealed record Block(Shop Shop, int[] Groups);

/// <summary>
/// Splits a shop into blocks of machines that share no part and no rule, where the limits let each have its own cells.
/// </summary>
internal static class IndependentBlocks
{
    public static Block[] Split(Problem problem, Shop shop)
    {
        return MaySplitCells(problem, shop) && Components(shop) is { Length: > 1 } blocks
            ? blocks
            : [new(shop, [.. Enumerable.Range(0, shop.GroupCount)])];
    }

    /// <summary>The blocks' solutions side by side.</summary>
    public static Solution Join(Shop shop, Block[] blocks, Solution[] solutions)
    {
        if (solutions is [var only])
        {
            return only;
        }

        var cellOf = new int[shop.GroupCount];
        int cells = 0;
        for (int b = 0; b < blocks.Length; cells += solutions[b++].CellCount)
        {
            for (int own = 0; own < blocks[b].Groups.Length; own++)
            {
                cellOf[blocks[b].Groups[own]] = cells + solutions[b].CellOf[own];
            }
        }

        // Until the blocks are proven, a part may do better in another block's cell.
        return Landscape.For(shop, cells).Solve(cellOf, new(0));
    }

    /// <summary>Only costs are split, and they add up.</summary>
    public static Score Sum(Score[] scores) => scores is [var only] ? only : new(scores.Sum(score => score.Numerator));

    /// <summary>
    /// Whether a cell that spans two blocks can always be cut in two, at no cost and within the limits. One of the pieces
    /// may have parts but no machines. Where voids are free, those parts can go to any cell instead.
    /// </summary>
    private static bool MaySplitCells(Problem problem, Shop shop) =>
        shop.LinearGains is not null && problem.Cells is { Min: <= 1, Max: null } && shop.Cells.Max >= shop.MachineCount
        && !shop.HasPartLimits && problem.PartsPerCell.Max is null && shop.MachinesPerCell.Min <= (shop.IgnoresVoids ? 1 : 0);

    private static Block[] Components(Shop shop)
    {
        var sets = new DisjointSets(shop.GroupCount);
        var groupsOfClass = Array.ConvertAll(shop.Classes, GroupsOf);
        Array.ForEach(groupsOfClass, sets.JoinAll);
        for (int group = 0; group < shop.GroupCount; group++)
        {
            sets.JoinAll([group, .. shop.Apart[group]]);
        }

        // A part without machines fits any block.
        int[] blockOf = sets.Labels();
        var classes = Enumerable.Range(0, shop.Classes.Length)
            .ToLookup(c => blockOf[groupsOfClass[c].FirstOrDefault()], c => shop.Classes[c]);
        var blocks = Enumerable.Range(0, shop.GroupCount).GroupBy(group => blockOf[group]);
        return [.. blocks.Select(block => Cut(shop, [.. block], classes[block.Key]))];
    }

    private static int[] GroupsOf(PartClass kind) => [.. kind.Routes.SelectMany(route => route.Groups).Select(use => use.Index)];

    private static Block Cut(Shop shop, int[] groups, IEnumerable<PartClass> classes)
    {
        int Own(int group) => Array.BinarySearch(groups, group);
        Route Renumber(Route route) => new(
            Array.ConvertAll(route.Groups, use => use with { Index = Own(use.Index) }),
            Array.ConvertAll(route.Links, link => link with { First = Own(link.First), Second = Own(link.Second) }));

        int[] sizes = Array.ConvertAll(groups, group => shop.Sizes[group]);
        PartClass[] own = [.. classes.Select(kind => kind with { Routes = Array.ConvertAll(kind.Routes, Renumber) })];
        int machines = sizes.Sum(), largest = Math.Min(machines, shop.MachinesPerCell.Max);
        var cut = new Shop(sizes, Array.ConvertAll(groups, group => Array.ConvertAll(shop.Apart[group], Own)), own)
        {
            Cells = new((machines + largest - 1) / largest, machines + (shop.IgnoresVoids ? 0 : 1)),
            MachinesPerCell = shop.MachinesPerCell with { Max = largest },
            PartsPerCell = new(0, own.Sum(kind => kind.Copies)),
            LinearGains = shop.LinearGains,
            CountsLinks = shop.CountsLinks,
        };
        return new(cut, groups);
    }
}
