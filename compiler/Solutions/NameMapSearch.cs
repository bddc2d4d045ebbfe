using CellFormation.Export;

namespace CellFormation.Solutions;

/// <summary>Finds the name map of the export that a solution answers, when the user has not named it.</summary>
internal static class NameMapSearch
{
    /// <summary>Among more maps than this, only a solution that is named after its export is matched.</summary>
    private const int MostCompared = 100;

    /// <summary>Null if no map fits the solution, or if maps of different models fit equally well.</summary>
    /// <param name="solution">The solution, whose own folder is searched first.</param>
    /// <param name="otherFolders">Where else to look, in order.</param>
    public static NameMap? Find(SolutionFile solution, IEnumerable<string> otherFolders)
    {
        string name = Path.GetFileName(solution.Source.Path);
        var folders = otherFolders.Prepend(Path.GetDirectoryName(solution.Source.Path) ?? "")
            .DistinctBy(folder => Path.GetFullPath(folder.Length > 0 ? folder : "."));
        var groups = folders.SelectMany((folder, order) => MapsIn(folder).Select(path => (Path: path, Order: order)))
            .GroupBy(map => (Shared: SharedName(name, map.Path), map.Order), map => map.Path)
            .OrderByDescending(group => group.Key.Shared).ThenBy(group => group.Key.Order);
        foreach (var group in groups.Where(group => group.Count() <= MostCompared))
        {
            var fitting = group.Select(path => group.Key.Shared > 0 ? NameMap.Read(path) : ReadIfSound(path))
                .OfType<NameMap>().Where(map => HasColumns(map, solution)).ToList();
            if (fitting.Count > 0)
            {
                // The order of the columns tells some models apart that have the same names.
                var best = fitting.GroupBy(map => HasOrder(map, solution)).MaxBy(alike => alike.Key)!;
                return best.DistinctBy(map => map.Fingerprint).Count() == 1
                    ? best.MinBy(map => File.GetLastWriteTimeUtc(map.Path))
                    : null;
            }
        }

        return null;
    }

    private static IEnumerable<string> MapsIn(string folder) => Directory.Exists(folder.Length > 0 ? folder : ".")
        ? Directory.GetFiles(folder.Length > 0 ? folder : ".", $"*{NameMapWriter.Suffix}", new EnumerationOptions())
            .Select(path => Path.Combine(folder, Path.GetFileName(path))).Order(StringComparer.Ordinal)
        : [];

    /// <summary>How much of the export's name the solution's name has: a.mps.sol has all of a.mps, and a.sol its stem.</summary>
    private static int SharedName(string solution, string mapPath)
    {
        string export = Path.GetFileName(mapPath)[..^NameMapWriter.Suffix.Length];
        string stem = ExportType.OfPath(export) is { } type ? export[..^(type.Extension.Length + 1)] : export;
        return new[] { export, stem }
            .FirstOrDefault(start => $"{solution}.".StartsWith($"{start}.", StringComparison.Ordinal))?.Length ?? 0;
    }

    // A broken map of some other export is not this command's concern.
    private static NameMap? ReadIfSound(string path)
    {
        try
        {
            return NameMap.Read(path);
        }
        catch (SolutionException)
        {
            return null;
        }
    }

    private static bool HasColumns(NameMap map, SolutionFile solution) =>
        (solution.ColumnCount ?? map.Columns.Length) == map.Columns.Length
        && solution.Values.All(value => value.Name is null || map.IndexOf(value.Name) is not null);

    private static bool HasOrder(NameMap map, SolutionFile solution) =>
        solution.Values.All(value => value.Name is null || value.Index is null || map.IndexOf(value.Name) == value.Index);
}
