using CellFormation.Export;

namespace CellFormation.Cli.Watching;

/// <summary>Waits on a thread of its own for the first change to a scenario or its data.</summary>
internal sealed class ChangeWatch : IDisposable
{
    /// <summary>The time between looks. A file must also stay the same this long, so that half a save is not read.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    private readonly CancellationTokenSource changed = new();
    private readonly CancellationTokenSource ended;
    private readonly Thread thread;
    private string? changedPath;

    /// <summary>Start it before the files are read, so that no save falls between the reading and the watching.</summary>
    public ChangeWatch(string file, string? dataFolder, CancellationToken interrupt)
    {
        // The scenario is stamped before it is asked for its data files.
        IEnumerable<string> dataFiles = [];
        IEnumerable<string> FirstPaths()
        {
            yield return file;
            dataFiles = InputPaths.DataFilesOf(file, dataFolder);
            foreach (string path in dataFiles)
            {
                yield return path;
            }
        }

        var first = new FileStamps(FirstPaths());
        ended = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        thread = new(() => Watch(first, () => new(dataFiles.Prepend(file)))) { IsBackground = true };
        thread.Start();
    }

    /// <summary>Is cancelled at the first change.</summary>
    public CancellationToken Changed => changed.Token;

    /// <summary>Returns the file that changed, once all are at rest again; or null after Ctrl-C.</summary>
    public string? Wait()
    {
        thread.Join();
        return ended.IsCancellationRequested ? null : changedPath;
    }

    public void Dispose()
    {
        ended.Cancel();
        thread.Join();
        ended.Dispose();
        changed.Dispose();
    }

    private void Watch(FileStamps last, Func<FileStamps> look)
    {
        while (!ended.Token.WaitHandle.WaitOne(Pause))
        {
            var now = look();
            if (now.ChangeSince(last) is { } path)
            {
                changedPath ??= path;
                changed.Cancel();
            }
            else if (changedPath is not null)
            {
                return;
            }

            last = now;
        }
    }
}
