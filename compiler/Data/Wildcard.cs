namespace CellFormation.Data;

/// <summary>A path whose file name has <c>*</c> or <c>?</c> in it.</summary>
internal static class Wildcard
{
    private static readonly EnumerationOptions Options =
        new() { MatchCasing = MatchCasing.CaseInsensitive, MatchType = MatchType.Simple };

    public static bool IsIn(string path) => Path.GetFileName(path.AsSpan()).ContainsAny('*', '?');

    /// <summary>The files that match, sorted by name. Hidden files and the lock files of open workbooks are left out.</summary>
    public static List<string> Expand(string pattern)
    {
        string folder = Path.GetDirectoryName(pattern) ?? "";
        try
        {
            return
            [
                .. Directory.EnumerateFiles(folder.Length == 0 ? "." : folder, Path.GetFileName(pattern), Options)
                    .Select(path => Path.GetFileName(path)).Where(name => !name.StartsWith("~$", StringComparison.Ordinal))
                    .Order(StringComparer.Ordinal).Select(name => Path.Combine(folder, name)),
            ];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
