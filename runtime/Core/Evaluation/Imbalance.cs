using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation.Evaluation;

/// <summary>Notices a layout in which one cell makes far more than its share, and finds limits that some layout meets.</summary>
internal static class Imbalance
{
    /// <summary>A cell is too large above this many times its even share.</summary>
    private const decimal LopsidedFactor = 2;

    /// <summary>Twice the even share of two cells is everything, so a share above this counts too.</summary>
    private const decimal LopsidedShare = 0.8m;

    /// <summary>The advice lets a cell differ from the even share by this much of it.</summary>
    private const decimal Leeway = 0.5m;

    /// <summary>Null if the layout is even enough or cannot be more even, or if the model has a limit of its own.</summary>
    public static Diagnostic? Warning(Problem problem, Layout layout, BaselineComparison? baseline)
    {
        int cells = layout.CellCount;
        bool hasLimit = problem.PartsPerCell.Max is not null
            || problem.WorkPerCell != ShareRange.Any || problem.SpanOf(Setting.WorkPerCell) is not null;
        if (cells < 2 || hasLimit)
        {
            return null;
        }

        // A statement about the work would make the model use the times, so they must be sound.
        long[] loads = Loads.AreKnown(problem) ? [.. RoutedPart.AllOf(problem, layout).Select(part => part.Load)] : [];
        bool byWork = loads.Length > 0 && loads.Sum() > 0;
        var amounts = new long[cells];
        long total = 0;
        int largest = 0;
        for (int j = 0; j < problem.PartCount; j++)
        {
            int cell = layout.PartCells[j];
            long amount = byWork ? loads[j] : 1;
            amounts[cell] += amount;
            total += amount;
            largest = amounts[cell] > amounts[largest] ? cell : largest;
        }

        long most = amounts[largest];
        if (most * cells <= LopsidedFactor * total && most <= LopsidedShare * total)
        {
            return null;
        }

        var (finding, statement) = byWork
            ? ForWork(problem, loads, cells, (decimal)most / total)
            : ForParts(problem, cells, most);
        bool steers = !problem.Objective.CountsOnly(Measure.Moves, Measure.Purchases, Measure.PlanCosts, Measure.Relocations);
        string name = CellNames.Of(cells, scored: null, baseline)[largest];
        return statement is null ? null : Catalog.Lopsided(problem.Span, name, finding, cells, statement, steers);
    }

    private static (string Finding, string? Statement) ForParts(Problem problem, int cells, long largest)
    {
        decimal even = (decimal)problem.PartCount / cells;
        var limit = new CountRange(
            Math.Max(problem.PartsPerCell.Min, (int)(even * (1 - Leeway))), (int)Math.Ceiling(even * (1 + Leeway)));
        return (
            $"{Wording.Number(largest)} of the {Wording.Count(problem.PartCount, "part")}",
            largest > limit.Max ? $"parts per cell {limit}" : null);
    }

    private static (string Finding, string? Statement) ForWork(Problem problem, long[] loads, int cells, decimal largest)
    {
        // A part's cell binds no machine and no operation, so any way to deal out the parts is a layout.
        long[] dealt = Deal(loads, cells, problem.PartsPerCell.Min);
        decimal total = loads.Sum(), even = 1m / cells;
        int decimals = cells <= 25 ? 2 : 4;
        var limit = new ShareRange(
            Math.Round(Math.Min(even * (1 - Leeway), dealt.Min() / total), decimals, MidpointRounding.ToZero),
            Math.Round(Math.Max((1 + Leeway) / cells, dealt.Max() / total), decimals, MidpointRounding.ToPositiveInfinity));
        string formulation = problem.Formulation is Problem.AutoFormulation or "compact" ? "" : "; formulation auto";
        return (
            $"{ShareRange.Percent(Math.Round(largest, decimals + 1))} of the work",
            largest > limit.Max ? $"work per cell {limit}{formulation}" : null);
    }

    /// <summary>Each cell's work if the largest part left goes to the cell with the least, and each gets enough parts.</summary>
    private static long[] Deal(long[] loads, int cells, int fewestParts)
    {
        var (work, counts) = (new long[cells], new int[cells]);
        int left = loads.Length, owed = cells * fewestParts;
        foreach (long load in loads.OrderDescending())
        {
            bool mustFill = left-- <= owed;
            int cell = Enumerable.Range(0, cells).Where(each => !mustFill || counts[each] < fewestParts)
                .MinBy(each => work[each]);
            owed -= counts[cell]++ < fewestParts ? 1 : 0;
            work[cell] += load;
        }

        return work;
    }
}
