using System.IO.Compression;
using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Solutions.Formats;

namespace CellFormation.Solutions;

/// <summary>Recognises a solution file by its content, and reads it.</summary>
internal static class SolutionReader
{
    // Gurobi's is last, as its lines have the least to tell them by.
    private static readonly (Func<SolutionLine, bool> Starts, Func<SolutionLines, SolutionFile> Read)[] Formats =
    [
        (CplexSolution.Starts, CplexSolution.Read),
        (GurobiJson.Starts, GurobiJson.Read),
        (CbcSolution.Starts, CbcSolution.Read),
        (HighsSolution.Starts, HighsSolution.Read),
        (HighsPrintout.Starts, HighsPrintout.Read),
        (ScipSolution.Starts, ScipSolution.Read),
        (GlpkSolution.Starts, GlpkSolution.Read),
        (GlpkPrintout.Starts, GlpkPrintout.Read),
        (LpSolvePrintout.Starts, LpSolvePrintout.Read),
        (GurobiSolution.Starts, GurobiSolution.Read),
    ];

    /// <exception cref="SolutionException">The file is unreadable, in no known format, or breaks its format.</exception>
    public static SolutionFile Read(string path)
    {
        var (at, faults) = (InputFile.Whole(path), new DiagnosticBag());
        if (InputFile.ReadBytes(path, Limits.DataFileBytes, at, faults) is not { } bytes
            || InputFile.Decode(path, bytes is [0x1F, 0x8B, ..] ? Unzip(bytes, at) : bytes, faults) is not { } source)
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

    private static byte[] Unzip(byte[] packed, SourceSpan at)
    {
        using var zip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        try
        {
            for (int read; content.Length <= Limits.DataFileBytes && (read = zip.Read(buffer)) > 0;)
            {
                content.Write(buffer, 0, read);
            }
        }
        catch (InvalidDataException)
        {
            throw new SolutionException(Catalog.SolutionCutShort(at, "its gzip data is damaged"));
        }

        // The stream ends without a word where the file was cut. A whole file ends with the length of its content.
        return content.Length > Limits.DataFileBytes
            ? throw new SolutionException(Catalog.PastLimit(at, "bytes in one file", Limits.DataFileBytes))
            : packed.Length >= 4 && BitConverter.ToInt32(packed, packed.Length - 4) == content.Length ? content.ToArray()
            : throw new SolutionException(Catalog.SolutionCutShort(at, "its gzip data has no end"));
    }
}
