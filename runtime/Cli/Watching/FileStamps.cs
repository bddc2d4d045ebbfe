using CellFormation.Cli.Output;

namespace CellFormation.Cli.Watching;

/// <summary>
/// The size and time of some files at one moment. Looking at paths again and again, unlike the system's notices of change,
/// works alike on a network share, in a folder that does not exist yet, and with an editor that saves by renaming.
/// </summary>
internal sealed class FileStamps
{
    private readonly Dictionary<string, Stamp> stamps = [];

    /// <summary>Each file is looked at before the next path is asked for. One that is missing gets no stamp.</summary>
    public FileStamps(IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            if (StampOf(path) is { } stamp)
            {
                stamps.TryAdd(path, stamp);
            }
        }
    }

    /// <summary>A file that has been changed, added or removed since, or null if there is none.</summary>
    public string? ChangeSince(FileStamps earlier) => stamps.Keys.Union(earlier.stamps.Keys)
        .FirstOrDefault(path => stamps.GetValueOrDefault(path) != earlier.stamps.GetValueOrDefault(path));

    private static Stamp? StampOf(string path)
    {
        try
        {
            if (!File.Exists(path))
            {
                return null;
            }

            var file = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
            return new(file.FullName, file.Length, file.LastWriteTimeUtc);
        }
        catch (Exception fault) when (BestEffortWriter.IsWriteFault(fault))
        {
            // It has gone this instant, or is a link to nothing. The compiler says so if it lasts.
            return null;
        }
    }

    private sealed record Stamp(string Target, long Length, DateTime Written);
}
