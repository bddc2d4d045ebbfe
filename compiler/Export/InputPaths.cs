using CellFormation.Binding;
using CellFormation.Syntax;

namespace CellFormation.Export;

/// <summary>The files that a compilation may have read, so that no output takes the place of one.</summary>
internal sealed class InputPaths
{
    private const int MostLinks = 40;

    // Case is ignored everywhere, since a folder's file system may ignore it on any platform.
    private readonly HashSet<string> paths = new(StringComparer.OrdinalIgnoreCase);

    public InputPaths(Compilation compilation, string file, string? dataFolder, IEnumerable<string> others)
    {
        Main = file;
        var named = (compilation.Tree?.Statements ?? []).OfType<InstanceDeclaration>()
            .SelectMany(instance => instance.Files).Select(new DataFolders(file, dataFolder).Locate);
        paths.UnionWith(named.Append(file).Concat(others).Where(File.Exists).Select(path => WithoutLinks(path, MostLinks)));
    }

    /// <summary>The scenario or data file that the command was given.</summary>
    public string Main { get; }

    public bool Contains(string path) => File.Exists(path) && paths.Contains(WithoutLinks(path, MostLinks));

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
