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
        return (max > 0 ? Math.Max(fewest, (int)Math.Ceiling(1 / max)) : most + 1, min > 0 ? Math.Min(most, (int)(1 / min)) : most);
    }

    /// <summary>Null if counting shows nothing.</summary>
    public static string? ByCounting(Problem problem)
    {
        int[][] allowed = problem.AllowedPlans();
        var parts = problem.Instance.Parts
            .Select((part, j) => (part.Name, Loads: Array.ConvertAll(allowed[j], plan => Steps.Of(part, part.Plans[plan]).Load)))
            .Select(part => new PartLoad(part.Name, part.Loads.Min(), part.Loads.Max())).OrderByDescending(part => part.Least).ToList();

        // Without any work, every share holds.
        return parts[0].Least == 0 ? null : Arithmetic(problem) ?? Giants(problem, parts);
    }

    private static string? Arithmetic(Problem problem)
    {
        var ((fewest, most), (min, max)) = (CellCounts.Useful(problem), problem.WorkPerCell);
        string Sum(int cells, decimal share) => $"{cells} × {ShareRange.Percent(share)} = {ShareRange.Percent(cells * share)}";
        return most * max < 1 ? $"{Count(most, "cell")} with at most {ShareRange.Percent(max)} of the work each can take only {Sum(most, max)}"
            : fewest * min > 1 ? $"{Count(fewest, "cell")} with at least {ShareRange.Percent(min)} of the work each would need {Sum(fewest, min)}"
            : CellsFor(problem) is var (needed, filled) && needed > filled
                ? $"{Count(filled, "cell")} can take only {Sum(filled, max)} of the work, and {needed} would need {Sum(needed, min)}"
            : null;
    }

    /// <summary>A part is never divided, so a large one can overfill its cell, and a few can leave too little for the other cells.</summary>
    private static string? Giants(Problem problem, List<PartLoad> heaviestFirst)
    {
        var (cells, (min, max)) = (CellsFor(problem).Min, problem.WorkPerCell);
        bool varies = heaviestFirst.Exists(part => part.Least < part.Most);
        decimal giants = 0, others = heaviestFirst.Sum(part => part.Most);
        for (int count = 1; count <= Math.Min(heaviestFirst.Count, Math.Max(1, cells - 1)); count++)
        {
            (giants, others) = (giants + heaviestFirst[count - 1].Least, others - heaviestFirst[count - 1].Most);
            string Fact() => $"{(count == 1 ? "part" : "parts")} {List(heaviestFirst.Take(count).Select(part => Quote(part.Name)), most: 6)} "
                + $"{(count == 1 ? "has" : "have")} {(varies ? "at least " : "")}"
                + $"{ShareRange.Percent(Math.Round(giants / (giants + others), 4, MidpointRounding.ToPositiveInfinity))} of the work";
            if (count == 1 && giants > max * (giants + others))
            {
                return $"{Fact()}, but a cell may have at most {ShareRange.Percent(max)}";
            }

            if (others < (cells - count) * min * (giants + others))
            {
                return $"{Fact()}, which leaves too little for {Count(cells - count, "other cell")} "
                    + $"with at least {ShareRange.Percent(min)}{(cells - count > 1 ? " each" : "")}";
            }
        }

        return null;
    }

    /// <summary>In seconds, over the part's allowed plans.</summary>
    private sealed record PartLoad(string Name, long Least, long Most);
}
