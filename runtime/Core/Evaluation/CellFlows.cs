using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>The traffic from one place to another, and how many parts make it up. A place is a cell, or split.</summary>
internal sealed record CellFlow(int From, int To, decimal Amount, int Parts);

/// <summary>The traffic between cells, the largest flow first.</summary>
internal static class CellFlows
{
    /// <summary>From the place of one operation to that of the next, by demand. Every chosen plan must be ordered.</summary>
    public static ImmutableArray<CellFlow> OfMoves(Problem problem, Layout layout) => Gather(
        from part in RoutedPart.AllOf(problem, layout)
        from operation in Enumerable.Range(0, part.Places.Length)
        where operation > 0 && part.MovesBefore(operation)
        select new Trip(new(part.Places[operation - 1], part.Places[operation]), part.Index, part.Demand));

    /// <summary>From a part's own cell to the first other place where it uses each work centre.</summary>
    public static ImmutableArray<CellFlow> OfExceptions(Problem problem, Layout layout) => Gather(
        from part in RoutedPart.AllOf(problem, layout)
        from machine in part.MachinesOutside()
        select new Trip(new(part.Cell, ExceptionalElement.PlacesAway(part, machine)[0]), part.Index, 1));

    private static ImmutableArray<CellFlow> Gather(IEnumerable<Trip> trips) =>
    [
        .. trips.Where(trip => trip.Amount > 0).GroupBy(trip => trip.Way)
            .Select(way => new CellFlow(
                way.Key.From, way.Key.To, way.Sum(trip => trip.Amount), way.DistinctBy(trip => trip.Part).Count()))
            .OrderByDescending(flow => flow.Amount).ThenBy(flow => flow.From).ThenBy(flow => flow.To),
    ];

    private sealed record Way(int From, int To);

    private sealed record Trip(Way Way, int Part, decimal Amount);
}
