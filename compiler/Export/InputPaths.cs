using CellFormation.Binding;
using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Export;

/// <summary>The files that a compilation may have read: no output may take the place of one, and a watch follows them.</summary>
internal sealed class InputPaths
{
    private const int MostLinks = 40;

    // Case is ignored everywhere, since a folder's file system may ignore it on any platform.
    private readonly HashSet<string> paths = new(StringComparer.OrdinalIgnoreCase);

    public InputPaths(Compilation compilation, string file, string? dataFolder, IEnumerable<string> others)
    {
        Main = file;
        var named = DataFilesOf(compilation.Tree, file, dataFolder);
        paths.UnionWith(named.Append(file).Concat(others).Where(File.Exists).Select(path => WithoutLinks(path, MostLinks)));
    }

    /// <summary>The scenario or data file that the command was given.</summary>
    public string Main { get; }

    /// <summary>
    /// Reads a scenario now, and returns every path at which its data files are looked for, found or not. Wildcards are
    /// expanded anew each time that the result is enumerated.
    /// </summary>
    public static IEnumerable<string> DataFilesOf(string file, string? dataFolder)
    {
        var ignored = new DiagnosticBag();
        var source = InputFile.IsScenario(file)
            ? InputFile.ReadText(file, Limits.ScenarioBytes, InputFile.Whole(file), ignored)
            : null;
        return DataFilesOf(source is null ? null : SyntaxTree.Parse(source, ignored), file, dataFolder);
    }

    public bool Contains(string path) => File.Exists(path) && paths.Contains(WithoutLinks(path, MostLinks));

    private static IEnumerable<string> DataFilesOf(SyntaxTree? tree, string file, string? dataFolder)
    {
        var names = (tree?.Statements ?? []).OfType<InstanceDeclaration>().SelectMany(instance => instance.Files).ToList();
        return names.SelectMany(new DataFolders(file, dataFolder).Candidates);
    }

    /// <summary>Follows symbolic links in the folders too, which <see cref="File.ResolveLinkTarget"/> does not.</summary>
    private static string WithoutLinks(string path, int linksLeft)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        parent = WithoutLinks(parent, linksLeft);
        path = Path.Combine(parent, Path.GetFileName(path));
        return linksLeft > 0 && new FileInfo(path).LinkTarget is { } target
            ? WithoutLinks(Path.Combine(parent, target), linksLeft - 1)
            : path;
    }
}
