using CellFormation.Binding;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>What tells one state of a data file from the next.</summary>
internal sealed record FileStamp(string Path, long Length, DateTime Written);

/// <summary>Looks at data files without opening them.</summary>
internal static class DataFileScan
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xls", ".xlsx", ".fjs", ".dat"];

    /// <summary>The files that a name stands for. A pipe or a device has the length 0.</summary>
    public static IEnumerable<FileStamp> Stamps(this DataFolders folders, Token name) =>
        folders.Expand(name).Select(StampOf).OfType<FileStamp>();

    /// <summary>The names of the files that could hold data.</summary>
    public static IEnumerable<string> List(this DataFolders folders) => folders.All
        .Select(folder => folder.Length == 0 ? "." : folder).Where(Directory.Exists)
        .SelectMany(folder => new DirectoryInfo(folder).EnumerateFiles("*", new EnumerationOptions()))
        .Where(file => Extensions.Contains(file.Extension, StringComparer.OrdinalIgnoreCase))
        .Select(file => file.Name).Order(StringComparer.Ordinal);

    private static FileStamp? StampOf(string path)
    {
        try
        {
            var file = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new(path);
            return new(path, file.Exists ? file.Length : 0, file.LastWriteTimeUtc);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
