using CellFormation.Engine.Allocation;
using CellFormation.Engine.Reductions;
using CellFormation.Engine.Search;
using CellFormation.Problems;
using CellFormation.Studies;

namespace CellFormation.Conflicts;

/// <summary>
/// Decides whether a problem has a layout. Every solve and every check asks first, so it counts before it searches, and it
/// searches without the parts where it can. Each part must have a plan.
/// </summary>
/// <param name="patience">The time for each question.</param>
/// <param name="cancellation">Ends all of them.</param>
internal sealed class FeasibilityTest(TimeSpan patience, CancellationToken cancellation)
{
    private static readonly Part StandIn = new("", 1, [new("1", [0], isOrdered: true)]);

    /// <summary>Whether any question so far went unanswered.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>Null if it was stopped before it knew.</summary>
    public bool? HasLayout(Problem problem)
    {
        // Even counting takes a while where it must add up the loads of a plant.
        if (cancellation.IsCancellationRequested && problem.UsesTimes)
        {
            WasCutShort = true;
            return null;
        }

        if (!CellCounts.AllowAny(problem) || ConflictCause.ByCounting(problem) is not null)
        {
            return false;
        }

        using var timer = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timer.CancelAfter(patience);
        bool? answer = Search(problem, timer.Token);
        WasCutShort |= answer is null;
        return answer;
    }

    private static bool? Search(Problem problem, CancellationToken stop)
    {
        var (fewest, most) = CellCounts.Useful(problem);
        bool? hasFloor = HasFloor(problem, new(fewest, most), stop);
        if (hasFloor != true || !problem.UsesTimes)
        {
            return hasFloor;
        }

        // Operations may be split, so plans that fit the owned machines' hours fit on any floor.
        bool HasFloorOf(int cells) => HasFloor(problem, CountRange.Exactly(cells), stop) == true;
        if (QuickFamilies.WithinHours(problem) is { } loads
            && (problem.WorkPerCell == ShareRange.Any || QuickFamilies.BalancedCellCounts(problem, loads).Any(HasFloorOf)))
        {
            return true;
        }

        return stop.IsCancellationRequested ? null : AllocationDriver.HasLayout(problem, stop);
    }

    /// <summary>Whether the size limits and the rules about machines can be met in such a number of cells.</summary>
    private static bool? HasFloor(Problem problem, CountRange cells, CancellationToken stop)
    {
        bool isFree = problem.RelocationLimit is null && problem.Rules.All(rule => rule is PlanRule);
        if (isFree && problem.MostToBuy() == 0)
        {
            return true;
        }

        var floor = WithoutParts(problem, cells);
        if (!CellCounts.AllowAny(floor))
        {
            return false;
        }

        if (isFree || (floor.Baseline is { } today && KnownLayout.Meets(floor, Layout.On(today.Floor, [0], [0]))))
        {
            return true;
        }

        return stop.IsCancellationRequested ? null
            : Needs.IsPartition(floor) ? HasPartition(floor with { Objective = Objective.Exceptions }, stop)
            : AllocationDriver.HasLayout(floor, stop);
    }

    private static bool? HasPartition(Problem floor, CancellationToken stop) =>
        Feasibility.FindAny(new Reduction(floor).Reduced, stop) is not null ? true : stop.IsCancellationRequested ? null : false;

    /// <summary>The parts only narrow the number of cells. Without them, a question is quick even for a plant.</summary>
    private static Problem WithoutParts(Problem problem, CountRange cells)
    {
        var centers = problem.Instance.WorkCenters.Select(center => center with { Hours = null });
        return new(problem.Instance with { Parts = [StandIn], WorkCenters = [.. centers] })
        {
            Cells = cells,
            MachinesPerCell = problem.MachinesPerCell,
            PartsPerCell = new(0, null),
            Objective = problem.PurchaseLimit is null ? Objective.Sum((1, Measure.Purchases)) : Objective.Exceptions,
            Budget = problem.Budget,
            Baseline = problem.Baseline,
            RelocationLimit = problem.RelocationLimit,
            Rules = problem.Rules.RemoveAll(rule => rule is PlanRule),
        };
    }
}
