using CellFormation.Problems;

namespace CellFormation.Engine.Allocation;

/// <summary>Places the parts on a floor that is given, and that may break any limit.</summary>
internal static class GivenFloor
{
    /// <summary>
    /// The best layout that a set amount of work finds, which on most shops is proven. It keeps the total hours, the balance of
    /// work and the numbers of parts, or as many of the three as it can.
    /// </summary>
    /// <param name="problem">It has no limits or rules on machines. Its start, if it has one, is on this floor.</param>
    /// <param name="floor">The machines.</param>
    /// <param name="cells">The floor's cells, and any further ones without machines.</param>
    public static Layout Complete(Problem problem, Floor floor, int cells)
    {
        const int Hours = 1, Work = 2, Parts = 4;
        foreach (int dropped in new[] { 0, Hours, Work, Parts, Hours | Work, Hours | Parts, Work | Parts, Hours | Work | Parts })
        {
            var eased = problem with
            {
                Cells = CountRange.Exactly(cells),
                WorkPerCell = (dropped & Work) == 0 ? problem.WorkPerCell : ShareRange.Any,
                PartsPerCell = (dropped & Parts) == 0 ? problem.PartsPerCell : new(0, null),
            };
            if (BestOn(new(eased, mayOverload: (dropped & Hours) != 0) { Given = floor }) is { } layout)
            {
                return layout;
            }
        }

        throw new InvalidOperationException("The parts found no place, though nothing limits them.");
    }

    private static Layout? BestOn(AllocationModel model)
    {
        // Where cells may be empty, the model leaves out those that no part needs.
        if (model.Cells.Min > model.Cells.Max || !model.Fewest.SequenceEqual(model.Owned))
        {
            return null;
        }

        var scoring = new Scoring(model);
        var rounds = new AllocationRounds(model, scoring, new() { Threads = 1 }, CancellationToken.None);
        while (!rounds.IsProven && rounds.Work < Tuning.GivenFloorWork)
        {
            rounds.RunNext();
        }

        return rounds.Best is { } best ? Tidying.Of(model, scoring, best).Layout : null;
    }
}
