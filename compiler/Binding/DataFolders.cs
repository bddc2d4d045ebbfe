using CellFormation.Data;
using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Where a scenario's <c>from</c> files are looked for: beside it, and then in one other folder.</summary>
internal sealed class DataFolders(string scenarioPath, string? other)
{
    public string[] All { get; } = [Path.GetDirectoryName(scenarioPath) ?? "", .. other is null ? [] : new[] { other }];

    /// <summary>The path of the file that a name stands for. If there is none, it is the first that was tried.</summary>
    public string Locate(Token file) => Expand(file) is [var first, ..] ? first : Spellings(file).First();

    /// <summary>The existing files that a name stands for. Those of a wildcard are from the first folder that has any.</summary>
    public IReadOnlyList<string> Expand(Token file) =>
        Spellings(file).Select(Existing).FirstOrDefault(paths => paths.Count > 0) ?? [];

    /// <summary>Every path that a name could stand for now, whether or not it exists.</summary>
    public IEnumerable<string> Candidates(Token file) =>
        Spellings(file).SelectMany(path => Wildcard.IsIn(path) ? Existing(path) : [path]).Distinct();

    private static List<string> Existing(string path) =>
        File.Exists(path) ? [path] : Wildcard.IsIn(path) ? Wildcard.Expand(path) : [];

    private IEnumerable<string> Spellings(Token file)
    {
        // The token's value has its accents joined, but a file's name may have them apart, as it was typed.
        string[] names = [file.Value, file.Verbatim];

        // A scenario written on Windows should work elsewhere, so either slash separates folders.
        return All.SelectMany(_ => names, (folder, name) => Path.Combine(folder, name.Replace('\\', '/')));
    }
}
