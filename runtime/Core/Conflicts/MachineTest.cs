using CellFormation.Engine.Reductions;
using CellFormation.Engine.Search;
using CellFormation.Problems;

namespace CellFormation.Conflicts;

/// <summary>Decides whether the size limits and the machine rules leave a layout. Plans do not bear on that.</summary>
/// <param name="patience">The time for each question.</param>
/// <param name="cancellation">Ends all of them.</param>
internal sealed class MachineTest(TimeSpan patience, CancellationToken cancellation)
{
    private static readonly Part StandIn = new("", 1, [new("1", [0], isOrdered: true)]);

    /// <summary>Whether any question so far went unanswered.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>Null if it was stopped before it knew.</summary>
    public bool? HasLayout(Problem problem)
    {
        if (!CellCounts.AllowAny(problem))
        {
            return false;
        }

        if (!Needs.IsPartition(problem))
        {
            return null;
        }

        if (problem.Rules.All(rule => rule is PlanRule))
        {
            return true;
        }

        if (ConflictCause.ByCounting(problem) is not null)
        {
            return false;
        }

        using var timer = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timer.CancelAfter(patience);
        var stop = timer.Token;
        if (!stop.IsCancellationRequested && Feasibility.FindAny(new Reduction(WithoutParts(problem)).Reduced, stop) is not null)
        {
            return true;
        }

        WasCutShort |= stop.IsCancellationRequested;
        return stop.IsCancellationRequested ? null : false;
    }

    /// <summary>The parts only narrow the number of cells. Without them, a question is quick even for a plant.</summary>
    private static Problem WithoutParts(Problem problem)
    {
        var (fewest, most) = CellCounts.Useful(problem);
        return new(problem.Instance with { Parts = [StandIn], WorkCenters = [] })
        {
            Cells = new(fewest, most),
            MachinesPerCell = problem.MachinesPerCell,
            PartsPerCell = new(0, null),
            Objective = Objective.Exceptions,
            Rules = problem.Rules.RemoveAll(rule => rule is PlanRule),
        };
    }
}
