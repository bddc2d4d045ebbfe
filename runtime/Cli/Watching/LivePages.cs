using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Terminal;

namespace CellFormation.Cli.Watching;

/// <summary>The web pages among a watch's reports. A signal may dispose of them from another thread.</summary>
internal sealed class LivePages(Screen error, IEnumerable<string> reports, PageOpener? opener) : IDisposable
{
    private readonly List<LivePage> pages = [.. reports.Where(PageOpener.IsPage).Select(path => new LivePage(path))];
    private readonly Lock turn = new();
    private bool isOpened;

    /// <summary>Makes the pages live as they now stand on the disk.</summary>
    public void Attach()
    {
        lock (turn)
        {
            ForEach(page => page.Attach());
            if (!isOpened && pages is [{ IsLive: true }, ..])
            {
                isOpened = true;
                opener?.Open();
            }
        }
    }

    public void Tell(WatchState state, string messages = "") => ForEach(page => page.Tell(state, messages));

    public void Dispose()
    {
        lock (turn)
        {
            ForEach(page => page.Detach());
            pages.Clear();
        }
    }

    private void ForEach(Func<LivePage, Diagnostic?> step)
    {
        lock (turn)
        {
            DiagnosticView.Write(error, pages.Select(step).OfType<Diagnostic>());
        }
    }
}
