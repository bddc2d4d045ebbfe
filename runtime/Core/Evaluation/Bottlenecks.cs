using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>Some exceptions, under each of the three ways to count them.</summary>
internal record ExceptionGroup(IReadOnlyList<ExceptionalElement> Elements)
{
    public int Exceptions => Elements.Count;

    public decimal Demand { get; } = Elements.Sum(element => element.Part.Demand);

    public long Seconds { get; } = Elements.Sum(element => element.Load);

    public decimal Of(Measure measure) => measure switch
    {
        Measure.Exceptions => Exceptions,
        Measure.ExceptionsByDemand => Demand,
        Measure.ExceptionsByHours => (decimal)Seconds / WorkCenter.SecondsPerHour,
        _ => throw new ArgumentOutOfRangeException(nameof(measure)),
    };
}

/// <summary>The exceptions that one more machine in a cell has the hours to remove, if all else stays where it is.</summary>
internal sealed record Duplication(int Machine, int Cell, IReadOnlyList<ExceptionalElement> Elements) : ExceptionGroup(Elements);

/// <summary>A part that leaves its cell, with its exceptions in the order of its route.</summary>
internal sealed record LeavingPart(int Part, IReadOnlyList<ExceptionalElement> Elements) : ExceptionGroup(Elements);

/// <summary>A layout's exceptions, grouped in two ways, the largest group first.</summary>
/// <param name="Machines">By the machine and cell where one more would remove them.</param>
/// <param name="Parts">By part. This list covers every exception once.</param>
/// <param name="RankedBy">The kind of exceptions that decides the order, since it is nearest to the objective.</param>
internal sealed record Bottlenecks(IReadOnlyList<Duplication> Machines, IReadOnlyList<LeavingPart> Parts, Measure RankedBy)
{
    /// <summary>Every exception by itself, the largest first.</summary>
    public List<ExceptionalElement> Elements =>
        field ??= [.. Parts.SelectMany(part => part.Elements).OrderByDescending(element => RankOf(new([element]), RankedBy))];

    public static Bottlenecks Of(Problem problem, Layout layout)
    {
        var stations = new Stations(layout);
        return Of(problem, layout, stations, Loads.Of(problem, layout, stations));
    }

    public static Bottlenecks Of(Problem problem, Layout layout, Stations stations, Loads? loads)
    {
        var objective = problem.Objective;
        var measure = objective.Counts(Measure.ExceptionsByHours) ? Measure.ExceptionsByHours
            : objective.Counts(Measure.ExceptionsByDemand) || objective.Counts(Measure.Moves) ? Measure.ExceptionsByDemand
            : Measure.Exceptions;

        Duplication OneMore(Site site, List<ExceptionalElement> wanting)
        {
            var station = stations.At(site.Cell, site.Machine);
            long placed = station is null || loads is null ? 0 : loads.Rows[station.Row].Placed;
            long? room = problem.SecondsOf(site.Machine, (station?.Count ?? 0) + 1) - placed;
            return new(site.Machine, site.Cell, room is null ? wanting
                : Knapsack.Fill(
                    wanting, room.Value, each => each.LoadAway, each => (double)new ExceptionGroup([each]).Of(measure)));
        }

        var all = ExceptionalElement.AllOf(problem, layout, stations, loads);
        var copies = all.Where(element => element.Cause != Cause.PlacedElsewhere)
            .GroupBy(element => new Site(element.Machine, element.Part.Cell))
            .Select(site => OneMore(site.Key, [.. site])).Where(copy => copy.Exceptions > 0)
            .OrderByDescending(copy => RankOf(copy, measure)).ThenBy(copy => copy.Machine).ThenBy(copy => copy.Cell);
        var parts = all.GroupBy(element => element.Part.Index).Select(part => new LeavingPart(part.Key, [.. part]));
        return new([.. copies], [.. parts.OrderByDescending(part => RankOf(part, measure))], measure);
    }

    private static Rank RankOf(ExceptionGroup group, Measure measure) => new(
        group.Of(measure), measure != Measure.Exceptions ? group.Exceptions : group.Seconds, group.Demand);

    private sealed record Site(int Machine, int Cell);

    /// <summary>A class and not a tuple, since sorting by a tuple has to be compiled at each start.</summary>
    private sealed record Rank(decimal First, decimal Second, decimal Third) : IComparable<Rank>
    {
        public int CompareTo(Rank? other) => First != other!.First ? First.CompareTo(other.First)
            : Second != other.Second ? Second.CompareTo(other.Second)
            : Third.CompareTo(other.Third);
    }
}
