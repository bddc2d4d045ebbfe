using CellFormation.Syntax;

namespace CellFormation.Binding;

/// <summary>Where a scenario's <c>from</c> files are looked for: beside it, and then in one other folder.</summary>
internal sealed class DataFolders(string scenarioPath, string? other)
{
    public string[] All { get; } = [Path.GetDirectoryName(scenarioPath) ?? "", .. other is null ? [] : new[] { other }];

    /// <summary>The path of the file that a name stands for. If there is none, it is the first that was tried.</summary>
    public string Locate(Token file)
    {
        // The token's value has its accents joined, but a file's name may have them apart, as it was typed.
        string[] names = [file.Value, file.Verbatim];

        // A scenario written on Windows should work elsewhere, so either slash separates folders.
        var paths = All.SelectMany(_ => names, (folder, name) => Path.Combine(folder, name.Replace('\\', '/'))).ToList();
        return paths.Find(File.Exists) ?? paths[0];
    }
}
