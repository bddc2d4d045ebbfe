using CellFormation.Problems;

namespace CellFormation.Conflicts;

/// <summary>
/// Greedy plans and families. Where they meet the limits, which is usual, no search is needed to know that some do.
/// </summary>
internal static class QuickFamilies
{
    /// <summary>A wide range of cell counts is not tried to its end. The search takes over from there.</summary>
    private const int MostCounts = 8;

    /// <summary>
    /// Each part's load in seconds, on its first plan that the owned machines still have hours for; null if it has none.
    /// </summary>
    public static long[]? WithinHours(Problem problem)
    {
        long[] free = [.. Enumerable.Range(0, problem.MachineCount)
            .Select(i => problem.SecondsOf(i, problem.Instance.CenterOf(i).Count) ?? long.MaxValue)];
        int[][] allowed = problem.AllowedPlans();
        var loads = new long[problem.PartCount];
        bool Fits(Steps steps) =>
            steps.All.GroupBy(step => step.Machine).All(same => same.Sum(step => step.Load) <= free[same.Key]);
        foreach (var (j, part) in problem.Instance.Parts.Index().OrderBy(part => allowed[part.Index].Length))
        {
            if (allowed[j].Select(plan => Steps.Of(part, part.Plans[plan])).FirstOrDefault(Fits) is not { } steps)
            {
                return null;
            }

            Array.ForEach(steps.All, step => free[step.Machine] -= step.Load);
            loads[j] = steps.Load;
        }

        return loads;
    }

    /// <summary>
    /// Numbers of cells among which these loads can be dealt within <c>work per cell</c> and <c>parts per cell</c>.
    /// </summary>
    public static IEnumerable<int> BalancedCellCounts(Problem problem, long[] loads)
    {
        var (fewest, most) = WorkCause.CellsFor(problem);
        long[] heaviestFirst = [.. loads.OrderDescending()];
        return Enumerable.Range(fewest, Math.Clamp(most - fewest + 1, 0, MostCounts))
            .Where(cells => Deal(problem, heaviestFirst, cells));
    }

    /// <summary>Gives each part to the cell with the least work. The last parts go to the cells that still lack some.</summary>
    private static bool Deal(Problem problem, long[] heaviestFirst, int cells)
    {
        var (work, parts) = (new long[cells], new int[cells]);
        int fewestParts = Math.Max(problem.PartsPerCell.Min, problem.WorkPerCell.Min > 0 ? 1 : 0);
        long lacking = (long)cells * fewestParts;
        foreach (var (index, load) in heaviestFirst.Index())
        {
            int room = lacking >= heaviestFirst.Length - index ? fewestParts : problem.PartsPerCell.MaxOf(problem.PartCount);
            int cell = Enumerable.Range(0, cells).Where(k => parts[k] < room).DefaultIfEmpty().MinBy(k => work[k]);
            lacking -= parts[cell] < fewestParts ? 1 : 0;
            (work[cell], parts[cell]) = (work[cell] + load, parts[cell] + 1);
        }

        long total = work.Sum();
        return lacking == 0 && Array.TrueForAll(parts, problem.PartsPerCell.Contains)
            && work.Min() >= problem.WorkPerCell.Min * total && work.Max() <= problem.WorkPerCell.Max * total;
    }
}
