using CellFormation.Diagnostics;
using CellFormation.Solutions.Formats;

namespace CellFormation.Solutions;

/// <summary>Recognises a solution file by its first line, and reads it.</summary>
internal static class SolutionReader
{
    // Gurobi's is last, as its lines have the least to tell them by.
    private static readonly (Func<SolutionLine, bool> Starts, Func<SolutionLines, SolutionFile> Read)[] Formats =
    [
        (CplexSolution.Starts, CplexSolution.Read),
        (CbcSolution.Starts, CbcSolution.Read),
        (HighsSolution.Starts, HighsSolution.Read),
        (ScipSolution.Starts, ScipSolution.Read),
        (GlpkSolution.Starts, GlpkSolution.Read),
        (GlpkPrintout.Starts, GlpkPrintout.Read),
        (GurobiSolution.Starts, GurobiSolution.Read),
    ];

    /// <exception cref="SolutionException">The text is in no known format, or breaks the one that it starts in.</exception>
    public static SolutionFile Read(SourceText source)
    {
        var lines = new SolutionLines(source);
        return lines.Next is { } first && Array.Find(Formats, format => format.Starts(first)).Read is { } read
            ? read(lines)
            : throw new SolutionException(Catalog.UnknownSolutionFormat(lines.Next?.Span ?? source.Start));
    }
}
