using CellFormation.Placement;
using CellFormation.Problems;

namespace CellFormation.Engine.Reductions;

/// <summary>Turns a problem into the engine's shop, and the engine's answers back.</summary>
internal sealed class Reduction
{
    private static readonly Link[] NoLinks = [];

    private readonly Problem problem;
    private readonly MachineGroups groups;
    private readonly decimal unit;

    /// <summary>The size limits must leave some cell count possible, and every part needs an allowed plan.</summary>
    public Reduction(Problem problem)
    {
        this.problem = problem;
        groups = new(problem);
        var weights = IntegerWeights.Of(problem);
        unit = weights.Unit;
        bool isMoves = problem.Objective.Counts(Measure.Moves);
        bool countsVoids = problem.Objective.IsEfficacy || weights.Void > 0;
        int[][] allowed = problem.AllowedPlans();
        var parts = problem.Instance.Parts.Select((part, j) =>
        {
            var routes = Array.ConvertAll(allowed[j], plan => isMoves ? Steps(part.Plans[plan]) : Visits(part.Plans[plan]));
            return new PartClass(DominatedPlans.Drop(routes, countsVoids, isMoves), weights.Parts[j], 1);
        });

        // Moves do not depend on where the parts go, so the part limits only narrow the cell count.
        var partLimits = new Interval(problem.PartsPerCell.Min, problem.PartsPerCell.MaxOf(problem.PartCount));
        bool placesFreely = isMoves || (!countsVoids && partLimits == new Interval(0, problem.PartCount));
        var classes = placesFreely
            ? IdenticalParts.AsWeights(isMoves ? parts.SelectMany(SplitIntoPairs) : parts)
            : IdenticalParts.AsCopies(parts);
        var (fewest, most) = CellCounts.Useful(problem);
        Reduced = new(groups.Sizes, groups.Apart, classes)
        {
            Cells = new(fewest, most),
            MachinesPerCell = new(problem.MachinesPerCell.Min, problem.MachinesPerCell.MaxOf(problem.MachineCount)),
            PartsPerCell = placesFreely ? new(0, classes.Length) : partLimits,
            LinearGains = problem.Objective.IsEfficacy ? null : Gains.Linear(weights.Exception, weights.Void),
            CountsLinks = isMoves && Array.Exists(classes, kind => kind.Routes.Length > 1),
        };
    }

    public ReducedProblem Reduced { get; }

    public double ValueOf(Score score) => Reduced.LinearGains is null ? score.Value : (double)(-score.Numerator * unit);

    public Layout LayoutOf(Solution solution) =>
        PartPlacement.Best(problem, [.. Array.ConvertAll(groups.GroupOf, group => solution.CellOf[group])], solution.CellCount);

    /// <summary>Each group's cell in a layout of the machines. A group that is split takes its first machine's cell.</summary>
    public int[] CellsOfGroups(ImmutableArray<int> machineCells) =>
        [.. groups.GroupOf.Index().DistinctBy(machine => machine.Item).Select(machine => machineCells[machine.Index])];

    /// <summary>With one route, a part's moves are the exceptions of a two-machine part for each of its steps.</summary>
    private static IEnumerable<PartClass> SplitIntoPairs(PartClass part) => part.Routes is not [var only] ? [part]
        : only.Links.Select(link => new PartClass([Linking([link with { Count = 1 }])], part.Weight * link.Count, 1));

    private static Route Linking(Link[] links) => new(
        [.. links.SelectMany(link => new[] { link.First, link.Second }).Distinct().Order().Select(group => new Use(group, 1))],
        links);

    private Route Visits(Plan plan)
    {
        var visited = new int[plan.Machines.Length];
        for (int i = 0; i < visited.Length; i++)
        {
            visited[i] = groups.GroupOf[plan.Machines[i]];
        }

        Array.Sort(visited);
        var uses = new Use[visited.Length];
        int count = 0;
        foreach (int group in visited)
        {
            count += count > 0 && uses[count - 1].Index == group ? 0 : 1;
            uses[count - 1] = new(group, uses[count - 1].Count + 1);
        }

        return new(count == uses.Length ? uses : uses[..count], NoLinks);
    }

    private Route Steps(Plan plan) => Linking(
    [
        .. plan.Operations.Zip(plan.Operations.Skip(1), (from, to) => (From: groups.GroupOf[from], To: groups.GroupOf[to]))
            .Where(step => step.From != step.To)
            .CountBy(step => (Low: Math.Min(step.From, step.To), High: Math.Max(step.From, step.To)))
            .OrderBy(link => link.Key)
            .Select(link => new Link(link.Key.Low, link.Key.High, link.Value)),
    ]);
}
