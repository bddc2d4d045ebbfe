using CellFormation.Data;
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

    /// <exception cref="SolutionException">The file is unreadable, in no known format, or breaks its format.</exception>
    public static SolutionFile Read(string path)
    {
        var (at, faults) = (InputFile.Whole(path), new DiagnosticBag());
        if (InputFile.ReadText(path, Limits.DataFileBytes, at, faults) is not { } source)
        {
            var fault = faults.ToSorted()[0];
            throw new SolutionException(
                fault.Code == Catalog.FileEmpty(at).Code ? Catalog.SolutionCutShort(at, "it is empty") : fault);
        }

        var lines = new SolutionLines(source);
        return lines.Next is { } first && Array.Find(Formats, format => format.Starts(first)).Read is { } read
            ? read(lines)
            : throw new SolutionException(Catalog.UnknownSolutionFormat(lines.Next?.Span ?? source.Start));
    }
}
