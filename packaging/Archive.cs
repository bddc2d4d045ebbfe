using System.Formats.Tar;
using System.IO.Compression;

namespace CellFormation.Packaging;

/// <summary>Packs a folder into a file beside it, which unpacks to a folder of the same name.</summary>
internal static class Archive
{
    private const UnixFileMode Readable =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;

    private const UnixFileMode Runnable =
        Readable | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public static string Write(string folder, bool asZip)
    {
        string path = folder + (asZip ? ".zip" : ".tar.gz");
        using var file = File.Create(path);
        if (asZip)
        {
            ZipFile.CreateFromDirectory(folder, file, CompressionLevel.Optimal, includeBaseDirectory: true);
        }
        else
        {
            WriteTar(folder, file);
        }

        return path;
    }

    // The entries are made by hand, since a folder on Windows does not say which files are programs.
    private static void WriteTar(string folder, Stream output)
    {
        using var gzip = new GZipStream(output, CompressionLevel.Optimal);
        using var tar = new TarWriter(gzip);
        foreach (string path in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            using var content = File.OpenRead(path);
            string name = Path.GetRelativePath(Path.GetDirectoryName(folder)!, path).Replace('\\', '/');
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name)
            {
                DataStream = content,
                Mode = Path.GetFileName(path) is "cell" or "createdump" ? Runnable : Readable,
            });
        }
    }
}
