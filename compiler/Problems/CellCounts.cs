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
        bool mayBeEmpty = machines.Size.Min == 0 && parts.Size.Min == 0;
        int min = Math.Max(mayBeEmpty ? 1 : problem.Cells.Min, Math.Max(machines.FewestCells, parts.FewestCells));
        int max = Math.Min(problem.Cells.Max ?? int.MaxValue, Math.Min(machines.MostCells, parts.MostCells));

        // Cells without machines are all alike, so no more of them are needed than could hold every part.
        return (min, Math.Min(max, Math.Max(min, problem.MachineCount + parts.FewestCells)));
    }

    /// <summary>Says why the limits cannot be met, or returns null if they can.</summary>
    public static Diagnostic? Explain(Problem problem)
    {
        Side[] sides = [Side.Machines(problem), Side.Parts(problem)];
        Diagnostic Report(string arithmetic, string advice, params Setting[] causes)
        {
            var spans = causes.Distinct().Select(problem.SpanOf).OfType<SourceSpan>().DefaultIfEmpty(problem.Span).ToList();
            return Catalog.LimitsCannotBeMet(spans[0], arithmetic, advice, spans.Skip(1));
        }

        foreach (var side in sides)
        {
            if (problem.Cells.Max is { } most && most < side.FewestCells)
            {
                return Report(
                    $"{Count(most, "cell")} of at most {Count(side.Size.Max!.Value, side.Noun)} can hold "
                        + $"{most} × {side.Size.Max} = {Number((long)most * side.Size.Max.Value)}, but there are {side.Total}",
                    $"allow {Count(side.FewestCells, "cell")}, or {Count(DivideUp(side.Count, most), side.Noun)} per cell",
                    side.Setting, Setting.Cells);
            }

            if (problem.Cells.Min is var fewest && fewest > side.MostCells)
            {
                string fewerCells = side.MostCells > 0 ? $"ask for at most {Count(side.MostCells, "cell")}, or " : "";
                return Report(
                    $"{Count(fewest, "cell")} of at least {Count(side.Size.Min, side.Noun)} would need "
                        + $"{fewest} × {side.Size.Min} = {Number((long)fewest * side.Size.Min)}, but there are only {side.Total}",
                    $"{fewerCells}allow cells of {Count(side.Count / fewest, side.Noun)}",
                    side.Setting, Setting.Cells);
            }
        }

        var (needs, allows) = (sides.MaxBy(side => side.FewestCells)!, sides.MinBy(side => side.MostCells)!);
        return needs.FewestCells <= allows.MostCells ? null : Report(
            $"{needs.Total} at {needs.Size.Max} per cell at most need {Count(needs.FewestCells, "cell")}, "
                + $"but {allows.Total} at {allows.Size.Min} per cell at least fill only {allows.MostCells}",
            $"allow {Count(DivideUp(needs.Count, allows.MostCells), needs.Noun)} per cell, "
                + $"or cells of {Count(allows.Count / needs.FewestCells, allows.Noun)}",
            needs.Setting, allows.Setting);
    }

    private static int DivideUp(int total, int share) => (int)(((long)total + share - 1) / share);

    private sealed record Side(string Noun, int Count, CountRange Size, Setting Setting)
    {
        public string Total => Wording.Count(Count, Noun);

        public int FewestCells => Size.Max is { } max ? DivideUp(Count, max) : 1;

        public int MostCells => Size.Min > 0 ? Count / Size.Min : int.MaxValue;

        public static Side Machines(Problem problem) => new("machine", problem.MachineCount, problem.MachinesPerCell, Setting.MachinesPerCell);

        public static Side Parts(Problem problem) => new("part", problem.PartCount, problem.PartsPerCell, Setting.PartsPerCell);
    }
}
