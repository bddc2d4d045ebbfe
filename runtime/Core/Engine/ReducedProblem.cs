using CellFormation.Placement;

namespace CellFormation.Engine;

/// <summary>
/// A route uses <paramref name="Count"/> machines of a group. <paramref name="Index"/> is the group or the route.
/// </summary>
internal readonly record struct Use(int Index, int Count);

/// <summary>A route steps between two groups <paramref name="Count"/> times.</summary>
internal readonly record struct Link(int First, int Second, int Count);

/// <summary>A plan in terms of machine groups. It has links only where moves are counted.</summary>
internal sealed record Route(Use[] Groups, Link[] Links)
{
    public int Length { get; } = LengthOf(Groups);

    /// <summary>The most hits or moves that it can have.</summary>
    public int Extent => Math.Max(Length, Links.Sum(link => link.Count));

    private static int LengthOf(Use[] groups)
    {
        int length = 0;
        foreach (var use in groups)
        {
            length += use.Count;
        }

        return length;
    }
}

/// <summary>Parts that are alike. Each of the copies takes a place in a cell, and gains weight × its best route's gain.</summary>
internal sealed record PartClass(Route[] Routes, long Weight, int Copies)
{
    /// <summary>
    /// Only in <see cref="Pricing.CoarseWeights"/>: each exception fewer than this many gains 1 more than the weight.
    /// </summary>
    public int Kink { get; init; }
}

/// <summary>Both ends are included.</summary>
internal readonly record struct Interval(int Min, int Max)
{
    public bool Contains(int value) => value >= Min && value <= Max;
}

/// <summary>
/// A problem as the engine sees it, after the reductions: groups of machines, classes of parts, and whole numbers.
/// </summary>
internal sealed class ReducedProblem
{
    public ReducedProblem(int[] sizes, int[][] apart, PartClass[] classes)
    {
        (Sizes, Apart, Classes) = (sizes, apart, classes);
        Routes = [.. classes.SelectMany(kind => kind.Routes)];
        (FirstRoute, ClassOfRoute) = (new int[classes.Length + 1], new int[Routes.Length]);
        ClassOfPart = new int[classes.Sum(kind => kind.Copies)];
        for (int c = 0, part = 0; c < classes.Length; part += classes[c++].Copies)
        {
            FirstRoute[c + 1] = FirstRoute[c] + classes[c].Routes.Length;
            Array.Fill(ClassOfRoute, c, FirstRoute[c], classes[c].Routes.Length);
            Array.Fill(ClassOfPart, c, part, classes[c].Copies);
        }

        FewestOnes = Math.Max(1, classes.Sum(kind => (long)kind.Copies * kind.Routes.Min(route => route.Length)));
        var users = new int[sizes.Length];
        foreach (var route in Routes)
        {
            MostGroupsOnRoute = Math.Max(MostGroupsOnRoute, route.Groups.Length);
            PairsOnRoutes += (long)route.Length * route.Length;
            foreach (var use in route.Groups)
            {
                users[use.Index]++;
            }
        }

        RoutesOf = new Use[sizes.Length][];
        for (int group = 0; group < sizes.Length; group++)
        {
            RoutesOf[group] = new Use[users[group]];
            MachineCount += sizes[group];
        }

        for (int r = Routes.Length - 1; r >= 0; r--)
        {
            foreach (var use in Routes[r].Groups)
            {
                RoutesOf[use.Index][--users[use.Index]] = new(r, use.Count);
            }
        }
    }

    /// <summary>The number of machines in each group.</summary>
    public int[] Sizes { get; }

    /// <summary>For each group, those that may not share its cell.</summary>
    public int[][] Apart { get; }

    public PartClass[] Classes { get; }

    /// <summary>All routes, class by class. Class c has those from <c>FirstRoute[c]</c> up to <c>FirstRoute[c + 1]</c>.</summary>
    public Route[] Routes { get; }

    public int[] FirstRoute { get; }

    public int[] ClassOfRoute { get; }

    public int[] ClassOfPart { get; }

    /// <summary>For each group, the routes that use it, in ascending order.</summary>
    public Use[][] RoutesOf { get; }

    public int MachineCount { get; }

    /// <summary>The sum of the squares of the routes' lengths.</summary>
    public long PairsOnRoutes { get; }

    public required Interval Cells { get; init; }

    public required Interval MachinesPerCell { get; init; }

    public required Interval PartsPerCell { get; init; }

    /// <summary>Null for efficacy, whose gains depend on the value to beat.</summary>
    public required Gains? LinearGains { get; init; }

    /// <summary>
    /// Whether the cost is that of each class's cheapest route by its cut links. Such a shop has no gains per cell.
    /// </summary>
    public bool CountsLinks { get; init; }

    public int GroupCount => Sizes.Length;

    public int PartCount => ClassOfPart.Length;

    /// <summary>The sizes that a cell can have, given that the other cells must take the other machines.</summary>
    public Interval PossibleCellSizes => new(
        (int)Math.Max(MachinesPerCell.Min, MachineCount - ((Cells.Max - 1L) * MachinesPerCell.Max)),
        (int)Math.Min(MachinesPerCell.Max, MachineCount - ((Cells.Min - 1L) * MachinesPerCell.Min)));

    public bool HasAlternatives => Routes.Length > Classes.Length;

    /// <summary>Whether the cost is the cut of a graph, as it is for moves with one plan a part.</summary>
    public bool IsGraph => HasExactMoveTable && MostGroupsOnRoute <= 2;

    /// <summary>Whether a group's gain in a cell depends on nothing but where the other groups on its routes are.</summary>
    public bool HasExactMoveTable => IgnoresVoids && !HasAlternatives && !HasPartLimits;

    /// <summary>Such a problem is mostly proven by pricing before the code of the other methods would be compiled.</summary>
    public bool IsSmall => !CountsLinks && (long)GroupCount * Routes.Length <= Tuning.Portfolio.SmallEntries;

    public int MostGroupsOnRoute { get; }

    public bool HasPartLimits => PartsPerCell.Min > 0 || PartsPerCell.Max < PartCount;

    public bool IgnoresVoids => LinearGains is { Size: 0 };

    /// <summary>The least denominator that an efficacy can have.</summary>
    public long FewestOnes { get; }

    /// <summary>
    /// Neither the gains of all parts nor their losses add up to more than this, on any routes and in any cells.
    /// </summary>
    public double GainRange(Gains gains) => Classes.Sum(kind => (double)kind.Weight * kind.Copies
        * (((double)gains.Hit * kind.Routes.Max(route => route.Extent)) + ((double)gains.Size * MachineCount)));

    /// <summary>The gains under which a layout beats <paramref name="score"/> exactly if its total reaches the target.</summary>
    public (Gains Gains, long Target) ToBeat(Score score) => LinearGains is { } gains
        ? (gains, score.Numerator + 1)
        : (Gains.EfficacyAbove(score.Numerator, score.Denominator), 1);

    /// <summary>The bound that follows if no layout totals more than <paramref name="gain"/> under these gains.</summary>
    public Score BoundFrom(Gains gains, long gain)
    {
        // Efficacy is a/b + gain/(b·(ones + voids)), and there are at least so many ones.
        var (a, b) = (gains.Size, gains.Hit - gains.Size);
        return LinearGains is not null ? new(gain) : new((a * FewestOnes) + Math.Max(0, gain), b * FewestOnes);
    }

    /// <summary>The inverse of <see cref="BoundFrom"/>.</summary>
    public double GainAt(Gains gains, Score bound) =>
        LinearGains is not null ? bound.Value : ((bound.Value * (gains.Hit - gains.Size)) - gains.Size) * FewestOnes;

    /// <summary>How much the routes use a group, each counted with its weight.</summary>
    public double LoadOf(int group)
    {
        double load = 0;
        foreach (var (route, count) in RoutesOf[group])
        {
            load += (double)count * WeightOf(route);
        }

        return load;
    }

    /// <summary>The weight of a route's class, over all its copies.</summary>
    public long WeightOf(int route) => Classes[ClassOfRoute[route]].Weight * Classes[ClassOfRoute[route]].Copies;

    /// <summary>Whether the <c>apart</c> rules let a group into a cell, from which another one may be leaving.</summary>
    public bool Tolerates(int[] cellOf, int group, int cell, int leaving)
    {
        foreach (int rival in Apart[group])
        {
            if (rival != leaving && cellOf[rival] == cell)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a partition, with cells numbered from 0 without gaps, keeps the machine limits and rules.</summary>
    public bool Admits(int[] cellOf)
    {
        var load = new int[cellOf.Max() + 1];
        for (int group = 0; group < cellOf.Length; group++)
        {
            load[cellOf[group]] += Sizes[group];
            if (!Tolerates(cellOf, group, cellOf[group], leaving: -1))
            {
                return false;
            }
        }

        return Array.TrueForAll(load, MachinesPerCell.Contains);
    }
}
