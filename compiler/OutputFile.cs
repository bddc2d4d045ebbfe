using System.Security.Cryptography;

namespace CellFormation;

/// <summary>
/// A file that is written under a temporary name and renamed once it is whole. Disposing of it without
/// <see cref="Commit"/> leaves whatever was at the path as it was.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private const int WindowsRenameTries = 10;
    private const int RenamePauseMilliseconds = 50;

    private readonly string target;
    private readonly FileStream stream;

    /// <exception cref="IOException">The path cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The folder or the file is read-only.</exception>
    public OutputFile(string path)
    {
        if (OperatingSystem.IsWindows() && WindowsNames.Fault(Path.GetFileName(path)) is { } fault)
        {
            throw new IOException(fault);
        }

        var file = new FileInfo(path);
        target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        if (Directory.Exists(target))
        {
            throw new IOException("it is a folder");
        }

        string folder = Path.GetDirectoryName(target) ?? throw new IOException("it is not an ordinary file");

        // A rename would replace a read-only file or a device without complaint.
        if (File.Exists(target))
        {
            using var existing = new FileStream(target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
            if (!existing.CanSeek || IsDevice(target))
            {
                throw new IOException("it is not an ordinary file");
            }
        }

        string temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
        stream = new(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16);
    }

    public Stream Stream => stream;

    /// <summary>Why a path could not be written, without the temporary name; null for any other exception.</summary>
    public static string? CauseOf(Exception fault) => fault switch
    {
        DirectoryNotFoundException => "its folder does not exist",
        FileNotFoundException => "no file can be made in its folder",
        PathTooLongException => "the name is too long",
        UnauthorizedAccessException => "permission denied",
        IOException => fault.Message.Split(" : ")[0].TrimEnd('.'),

        // This is how .NET reports a write past the largest file that the file system or a quota allows.
        ArgumentOutOfRangeException when fault.TargetSite?.DeclaringType is { Namespace: "System.IO" } or { Name: "Interop" } =>
            "the file would be too large for the file system",
        _ => null,
    };

    /// <summary>Ends the writing, and tells whether the path now holds anything else than what was written.</summary>
    public bool ChangesTarget()
    {
        stream.Dispose();
        return !File.Exists(target) || new FileInfo(target).Length != new FileInfo(stream.Name).Length
            || !Digest(target).AsSpan().SequenceEqual(Digest(stream.Name));
    }

    public void Commit(bool overwrite = true)
    {
        stream.Dispose();
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(stream.Name, File.GetUnixFileMode(target));
        }

        // On Windows a rename fails while a browser or a virus scanner has either file open, which is seldom for long.
        for (int triesLeft = OperatingSystem.IsWindows() ? WindowsRenameTries : 1; ; triesLeft--)
        {
            try
            {
                File.Move(stream.Name, target, overwrite);
                return;
            }
            catch (Exception fault) when (triesLeft > 1 && fault is IOException or UnauthorizedAccessException)
            {
                Thread.Sleep(RenamePauseMilliseconds);
            }
        }
    }

    public void Dispose()
    {
        try
        {
            stream.Dispose();
        }
        catch (Exception fault) when (CauseOf(fault) is not null)
        {
            // The last buffer of a file that is being thrown away did not fit on the disk.
        }

        File.Delete(stream.Name);
    }

    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    private static byte[] Digest(string path)
    {
        using var file = File.OpenRead(path);
        return SHA256.HashData(file);
    }
}
