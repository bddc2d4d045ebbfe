using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>The traffic from one cell to another, and how many parts make it up.</summary>
internal sealed record CellFlow(int From, int To, decimal Amount, int Parts);

/// <summary>The traffic between cells, the largest flow first.</summary>
internal static class CellFlows
{
    /// <summary>From the cell of one operation to that of the next, by demand. Every chosen plan must be ordered.</summary>
    public static ImmutableArray<CellFlow> OfMoves(Problem problem, Layout layout) => Gather(
        from chosen in ChosenPlans(problem, layout)
        from step in chosen.Plan.Operations.Zip(chosen.Plan.Operations.Skip(1))
        select (layout.MachineCells[step.First], layout.MachineCells[step.Second], chosen.Part, chosen.Demand));

    /// <summary>From a part's own cell to the cell of each machine that it needs elsewhere.</summary>
    public static ImmutableArray<CellFlow> OfExceptions(Problem problem, Layout layout) => Gather(
        from chosen in ChosenPlans(problem, layout)
        from machine in chosen.Plan.Machines
        select (layout.PartCells[chosen.Part], layout.MachineCells[machine], chosen.Part, 1m));

    private static IEnumerable<(int Part, decimal Demand, Plan Plan)> ChosenPlans(Problem problem, Layout layout) =>
        problem.Instance.Parts.Select((part, j) => (j, part.Demand, part.Plans[layout.PartPlans[j]]));

    private static ImmutableArray<CellFlow> Gather(IEnumerable<(int From, int To, int Part, decimal Amount)> trips) =>
    [
        .. from trip in trips
           where trip.From != trip.To && trip.Amount > 0
           group trip by (trip.From, trip.To) into way
           let amount = way.Sum(trip => trip.Amount)
           orderby amount descending, way.Key
           select new CellFlow(way.Key.From, way.Key.To, amount, way.DistinctBy(trip => trip.Part).Count()),
    ];
}
