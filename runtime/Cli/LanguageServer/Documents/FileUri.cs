namespace CellFormation.Cli.LanguageServer;

/// <summary>Turns paths into the URIs that editors use, and back. A Windows share's server is the URI's host.</summary>
internal static class FileUri
{
    public static string Of(string fullPath, bool onWindows)
    {
        string path = onWindows ? WithoutLongPathPrefix(fullPath).Replace('\\', '/') : fullPath;
        string escaped = string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
        return !onWindows ? $"file://{escaped}"
            : path is ['/', '/', ..] ? $"file:{escaped}"
            : $"file:///{path[..2]}{escaped[escaped.IndexOf('/', StringComparison.Ordinal)..]}";
    }

    /// <summary>Null for a URI that is not a file's, such as that of a text which was never saved.</summary>
    public static string? PathOf(string uri, bool onWindows)
    {
        const string Scheme = "file:";
        if (!uri.StartsWith($"{Scheme}/", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        string path = Uri.UnescapeDataString(uri[Scheme.Length..]);
        path = path.StartsWith("//localhost/", StringComparison.OrdinalIgnoreCase) ? path["//localhost".Length..] : path;
        string steps = path.TrimStart('/');
        if (!onWindows)
        {
            return $"/{steps}";
        }

        // A drive follows the slashes, or else a server does. Editors write two, four or five of them before a server.
        return (steps is [_, ':', ..] ? steps : $"//{steps}").Replace('/', '\\');
    }

    private static string WithoutLongPathPrefix(string path) =>
        path.StartsWith(@"\\?\UNC\", StringComparison.OrdinalIgnoreCase) ? $@"\\{path[8..]}"
        : path.StartsWith(@"\\?\", StringComparison.Ordinal) ? path[4..]
        : path;
}
