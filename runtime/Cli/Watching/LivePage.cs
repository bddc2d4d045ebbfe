using System.Text;
using System.Text.Json;
using CellFormation.Data;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.Watching;

internal enum WatchState
{
    Solving,
    Done,
    Failed,
}

/// <summary>
/// A report page that follows <c>--watch</c>. A page that is opened from a file can read no other file, but it can run one.
/// So a small script beside it tells the state, and which version of the page is current. No server is needed.
/// </summary>
internal sealed class LivePage(string path)
{
    private const string StateSuffix = ".live.js";

    /// <summary>Names the page's text. It is null until the page has its script.</summary>
    private string? version;

    public bool IsLive => version is not null;

    /// <summary>Gives a report its script. A missing file gets a placeholder, and any other file is left alone.</summary>
    public Diagnostic? Attach() => Attempt(() =>
    {
        string page = File.Exists(path) ? LiveMarkup.Remove(File.ReadAllText(path)) : LiveMarkup.Placeholder;
        if (LiveMarkup.IsReport(page))
        {
            string next = Guid.NewGuid().ToString("N");
            Replace(path, LiveMarkup.Add(page, Path.GetFileName(path) + StateSuffix, next));
            version = next;
        }
    });

    public Diagnostic? Tell(WatchState state, string messages = "") => !IsLive ? null : Attempt(() =>
    {
        string name = state.ToString().ToLowerInvariant();
        string json = $$"""{"version":"{{version}}","state":"{{name}}","messages":"{{JsonEncodedText.Encode(messages)}}"}""";
        Replace(path + StateSuffix, $"showWatchState({json});\n");
    });

    /// <summary>Leaves the page as a plain solve would have written it, and nothing beside it.</summary>
    public Diagnostic? Detach() => !IsLive ? null : Attempt(() =>
    {
        version = null;
        File.Delete(path + StateSuffix);
        if (!File.Exists(path))
        {
            return;
        }

        string page = LiveMarkup.Remove(File.ReadAllText(path));
        if (page == LiveMarkup.Placeholder)
        {
            File.Delete(path);
        }
        else
        {
            Replace(path, page);
        }
    });

    private static void Replace(string target, string text)
    {
        using var file = new OutputFile(target);
        file.Stream.Write(Encoding.UTF8.GetBytes(text));
        file.Commit();
    }

    private Diagnostic? Attempt(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (Exception fault) when (OutputFile.CauseOf(fault) is { } cause)
        {
            return Catalog.CannotWrite(InputFile.Whole(path), path, cause);
        }
    }
}
