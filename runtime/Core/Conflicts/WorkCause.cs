using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Conflicts;

/// <summary>Finds by counting that <c>work per cell</c> cannot be met.</summary>
internal static class WorkCause
{
    /// <summary>The numbers of cells that the size limits allow, and whose shares can add up to the whole.</summary>
    public static (int Min, int Max) CellsFor(Problem problem)
    {
        var ((fewest, most), (min, max)) = (CellCounts.Useful(problem), problem.WorkPerCell);
        int needed = max > 0 ? (int)Math.Ceiling(1 / max) : most + 1;
        int filled = min > 0 ? (int)(1 / min) : most;
        return (Math.Max(fewest, needed), Math.Min(most, filled));
    }

    /// <summary>Null if counting shows nothing.</summary>
    public static string? ByCounting(Problem problem)
    {
        int[][] allowed = problem.AllowedPlans();
        var parts = problem.Instance.Parts
            .Select((part, j) => (part.Name, Loads: Array.ConvertAll(allowed[j], plan => Steps.Of(part, part.Plans[plan]).Load)))
            .Select(part => new PartLoad(part.Name, part.Loads.Min(), part.Loads.Max())).OrderByDescending(part => part.Least)
            .ToList();

        // Without any work, every share holds.
        return parts[0].Least == 0 ? null : Arithmetic(problem) ?? Giants(problem, parts);
    }

    private static string Percent(decimal share) => ShareRange.Percent(share);

    private static string Sum(int cells, decimal share) => $"{cells} × {Percent(share)} = {Percent(cells * share)}";

    private static string? Arithmetic(Problem problem)
    {
        var ((fewest, most), (min, max)) = (CellCounts.Useful(problem), problem.WorkPerCell);
        if (most * max < 1)
        {
            return $"{Count(most, "cell")} with at most {Percent(max)} of the work each can take only {Sum(most, max)}";
        }

        if (fewest * min > 1)
        {
            return $"{Count(fewest, "cell")} with at least {Percent(min)} of the work each would need {Sum(fewest, min)}";
        }

        var (needed, filled) = CellsFor(problem);
        return needed > filled
            ? $"{Count(filled, "cell")} can take only {Sum(filled, max)} of the work, and {needed} would need {Sum(needed, min)}"
            : null;
    }

    /// <summary>A part is never divided, so one can overfill its cell, and a few can leave too little for the others.</summary>
    private static string? Giants(Problem problem, List<PartLoad> heaviestFirst)
    {
        var (cells, (min, max)) = (CellsFor(problem).Min, problem.WorkPerCell);
        decimal giants = 0, others = heaviestFirst.Sum(part => part.Most);
        for (int count = 1; count <= Math.Min(heaviestFirst.Count, Math.Max(1, cells - 1)); count++)
        {
            giants += heaviestFirst[count - 1].Least;
            others -= heaviestFirst[count - 1].Most;
            decimal total = giants + others;
            if (count == 1 && giants > max * total)
            {
                return $"{Describe(heaviestFirst, count, giants / total)}, but a cell may have at most {Percent(max)}";
            }

            if (others < (cells - count) * min * total)
            {
                return $"{Describe(heaviestFirst, count, giants / total)}, which leaves too little for "
                    + $"{Count(cells - count, "other cell")} with at least {Percent(min)}{(cells - count > 1 ? " each" : "")}";
            }
        }

        return null;
    }

    private static string Describe(List<PartLoad> parts, int giants, decimal share)
    {
        string names = List(parts.Take(giants).Select(part => Quote(part.Name)), most: 6);
        string subject = giants == 1 ? $"part {names} has" : $"parts {names} have";
        string atLeast = parts.Exists(part => part.Least < part.Most) ? "at least " : "";
        return $"{subject} {atLeast}{Percent(Math.Round(share, 4))} of the work";
    }

    /// <summary>In seconds, over the part's allowed plans.</summary>
    private sealed record PartLoad(string Name, long Least, long Most);
}
