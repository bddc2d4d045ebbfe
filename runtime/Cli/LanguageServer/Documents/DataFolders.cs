namespace CellFormation.Cli.LanguageServer;

/// <summary>What tells one state of a data file from the next, without opening it.</summary>
internal sealed record FileStamp(string Path, long Length, DateTime Written);

/// <summary>Where a scenario's <c>from</c> files are looked for.</summary>
internal sealed record DataFolders(string Beside, string? Other)
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".xls", ".xlsx"];

    private IEnumerable<string> All => Other is null ? [Beside] : [Beside, Other];

    /// <summary>Null if there is no such file. A pipe or a device has the length 0.</summary>
    public FileStamp? Find(string written)
    {
        if (All.Select(folder => Path.Combine(folder, written.Replace('\\', '/'))).FirstOrDefault(File.Exists) is not { } path)
        {
            return null;
        }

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

    /// <summary>The names of the files that could hold data.</summary>
    public IEnumerable<string> List() => All.Select(folder => folder.Length == 0 ? "." : folder).Where(Directory.Exists)
        .SelectMany(folder => new DirectoryInfo(folder).EnumerateFiles("*", new EnumerationOptions()))
        .Where(file => Extensions.Contains(file.Extension, StringComparer.OrdinalIgnoreCase))
        .Select(file => file.Name).Order(StringComparer.Ordinal);
}
