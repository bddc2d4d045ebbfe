using CellFormation.Diagnostics;

namespace CellFormation.Data;

/// <summary>The one place where input files are read.</summary>
internal static class InputFile
{
    /// <summary>Reads a text file, or reports why not at <paramref name="namedAt"/>, where the user named it.</summary>
    public static SourceText? ReadText(string path, long limit, SourceSpan namedAt, DiagnosticBag diagnostics) =>
        ReadBytes(path, limit, namedAt, diagnostics) is { } bytes ? Decode(path, bytes, diagnostics) : null;

    /// <summary>Stands for a file that was named on the command line rather than in another file.</summary>
    public static SourceSpan Whole(string path) => new SourceText(path, "").Start;

    /// <summary>Any other file is taken for data.</summary>
    public static bool IsScenario(string path) => path.EndsWith(".cell", StringComparison.OrdinalIgnoreCase);

    public static byte[]? ReadBytes(string path, long limit, SourceSpan namedAt, DiagnosticBag diagnostics)
    {
        try
        {
            if (!File.Exists(path))
            {
                diagnostics.Add(Directory.Exists(path)
                    ? Catalog.FileUnreadable(namedAt, path, "it is a folder")
                    : Catalog.FileNotFound(namedAt, path, SimilarFile(path) is { } meant ? $"did you mean '{meant}'?" : null));
                return null;
            }

            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (ReadUpTo(file, limit) is { } bytes)
            {
                return bytes;
            }

            diagnostics.Add(Catalog.PastLimit(namedAt, "bytes in one file", limit));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            diagnostics.Add(Catalog.FileUnreadable(namedAt, path, e is IOException ? e.Message : "permission denied"));
        }

        return null;
    }

    public static SourceText? Decode(string path, byte[] bytes, DiagnosticBag diagnostics)
    {
        using var reader = EncodedText.Detect(path, bytes, diagnostics)?.Open();
        return reader is null ? null : new(path, reader.ReadToEnd());
    }

    // A pipe or a device has no length to check beforehand.
    private static byte[]? ReadUpTo(FileStream file, long limit)
    {
        long known = file.CanSeek ? file.Length : 0;
        if (known > limit)
        {
            return null;
        }

        using var content = new MemoryStream((int)known);
        var buffer = new byte[1 << 16];
        for (int read; content.Length <= limit && (read = file.Read(buffer)) > 0;)
        {
            content.Write(buffer, 0, read);
        }

        return content.Length > limit ? null : content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    private static string? SimilarFile(string path)
    {
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        return Directory.Exists(folder)
            ? Spelling.Closest(Path.GetFileName(path), Directory.EnumerateFiles(folder).Take(10_000)
                .Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal))
            : null;
    }
}
