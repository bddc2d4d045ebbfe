using CellFormation.Diagnostics;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Problems;

/// <summary>The arithmetic of the size limits: which cell counts they leave possible, and if none, why.</summary>
internal static class CellCounts
{
    /// <summary>
    /// The counts worth trying; none if Min is above Max. A count outside them is impossible, or only adds cells that no
    /// layout needs.
    /// </summary>
    public static (int Min, int Max) Useful(Problem problem)
    {
        var (machines, parts) = (Side.Machines(problem), Side.Parts(problem));
        int min = Math.Max(problem.CellsMayBeEmpty ? 1 : problem.Cells.Min, Math.Max(machines.FewestCells, parts.FewestCells));
        int max = Math.Min(problem.Cells.Max ?? int.MaxValue, Math.Min(machines.MostCells, parts.MostCells));

        // Cells without machines are all alike, so no more of them are needed than could hold every part.
        // Beyond the machines that the hours need, a cell of bought ones is of use only for a part of its own, or to save a
        // move. A cell that takes a share of the work needs a part too.
        int forParts = machines.Bought > 0 || problem.WorkPerCell != ShareRange.Any ? problem.PartCount : parts.FewestCells;
        int forMachines = machines.Bought > 0 && max > machines.Count ? problem.MostUseful().Sum() : machines.Count;
        int forMoves = machines.Bought > 0 && problem.Objective.Counts(Measure.Moves) ? MostPairsOfOperations(problem) : 0;
        return (min, Math.Min(max, Math.Max(min, forMachines + forParts + forMoves)));
    }

    /// <summary>Whether the size limits alone leave a layout.</summary>
    public static bool AllowAny(Problem problem) => Useful(problem) is var (min, max) && min <= max;

    /// <summary>Says why the limits cannot be met, naming only those that it takes, or returns null if they can.</summary>
    /// <param name="problem">The limits.</param>
    /// <param name="hasLayout">Judges the advice. By default only the size limits are considered.</param>
    public static Diagnostic? Explain(Problem problem, LayoutTest? hasLayout = null)
    {
        if (AllowAny(problem))
        {
            return null;
        }

        var conflict = SizeLimits.All.Reverse()
            .Aggregate(problem, (kept, limit) => AllowAny(kept.WithoutLimit(limit)) ? kept : kept.WithoutLimit(limit));
        var places = new[] { Setting.MachinesPerCell, Setting.PartsPerCell, Setting.Cells }
            .Where(limit => conflict.Restricts(limit)).Select(limit => problem.SpanOf(limit) ?? problem.Span).ToList();
        hasLayout ??= changed => AllowAny(changed);
        string? advice = LimitAdvice.Cure(problem, hasLayout)
            ?? LimitAdvice.FirstStep(problem, conflict with { Rules = [] }, hasLayout);
        return Catalog.LimitsCannotBeMet(places, Arithmetic(conflict), advice);
    }

    /// <summary>A cell saves a move only by taking two operations in a row.</summary>
    private static int MostPairsOfOperations(Problem problem) =>
        problem.Instance.Parts.Sum(part => part.Plans.Max(plan => plan.Operations.Length / 2));

    private static string Arithmetic(Problem problem)
    {
        Side[] sides = [Side.Machines(problem), Side.Parts(problem)];
        foreach (var side in sides)
        {
            if (problem.Cells.Max is { } most && most < side.FewestCells)
            {
                return $"{Count(most, "cell")} of at most {Count(side.Size.Max!.Value, side.Noun)} can hold "
                    + $"{most} × {side.Size.Max} = {Number((long)most * side.Size.Max.Value)}, but the shop has {side.Total}";
            }

            if (problem.Cells.Min is var fewest && fewest > side.MostCells)
            {
                return $"{Count(fewest, "cell")} of at least {Count(side.Size.Min, side.Noun)} would need "
                    + $"{fewest} × {side.Size.Min} = {Number((long)fewest * side.Size.Min)}, "
                    + $"but the shop has only {side.MostTotal}";
            }
        }

        var (needs, allows) = (sides.MaxBy(side => side.FewestCells)!, sides.MinBy(side => side.MostCells)!);
        return $"{needs.Total} at {needs.Size.Max} per cell at most need {Count(needs.FewestCells, "cell")}, "
            + $"but {allows.MostTotal} at {allows.Size.Min} per cell at least can fill only {allows.MostCells}";
    }

    private sealed record Side(string Noun, int Count, CountRange Size)
    {
        /// <summary>How many more the budget pays for.</summary>
        public int Bought { get; private init; }

        public string Total => Wording.Count(Count, Noun);

        public string MostTotal => Bought == 0 ? Total : $"{Total} and the budget for {Number(Bought)} more";

        public int FewestCells => Size.Max is { } max ? (int)(((long)Count + max - 1) / max) : 1;

        public int MostCells => Size.Min > 0 ? (Count + Bought) / Size.Min : int.MaxValue;

        public static Side Machines(Problem problem) =>
            new("machine", problem.Instance.OwnedMachines, problem.MachinesPerCell) { Bought = problem.MostToBuy() };

        public static Side Parts(Problem problem) => new("part", problem.PartCount, problem.PartsPerCell);
    }
}
