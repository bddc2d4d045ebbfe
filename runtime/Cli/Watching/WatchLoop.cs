using System.Globalization;
using System.Runtime.InteropServices;
using CellFormation.Cli.Commands;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Studies;

namespace CellFormation.Cli.Watching;

/// <summary><c>cell solve --watch</c>: solves, waits for a save, and solves again, until Ctrl-C.</summary>
internal static class WatchLoop
{
    public static int Run(Host host, SolveJob job, IReadOnlyList<string> reports, PageOpener? opener)
    {
        using var pages = new LivePages(host.Error, reports, opener);

        // Closing the terminal is as common an end as Ctrl-C.
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => pages.Dispose());
        using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => pages.Dispose());
        pages.Attach();
        while (true)
        {
            using var watch = new ChangeWatch(job.File, job.DataFolder, host.Interrupt);
            pages.Tell(WatchState.Solving);
            if (SolveOnce(host, job, reports, pages, watch.Changed) && !host.Interrupt.IsCancellationRequested)
            {
                host.Error.Line($"Watching {job.File} and its data. Press Ctrl-C to end.", Tone.Faint);
            }

            if (watch.Wait() is not { } changed)
            {
                return ExitCode.Interrupted;
            }

            string time = DateTime.Now.ToString("HH:mm:ss", CultureInfo.InvariantCulture);
            host.Error.Line().Line($"{time} {changed} has changed. Solving again.", Tone.Accent);
        }
    }

    /// <summary>Returns false, and shows nothing, if a save has put the result out of date.</summary>
    private static bool SolveOnce(
        Host host, SolveJob job, IReadOnlyList<string> reports, LivePages pages, CancellationToken changed)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(host.Interrupt, changed);
        var compilation = job.Compile();
        var studies = SolveUntil(job, compilation, stop.Token);
        if (changed.IsCancellationRequested)
        {
            return false;
        }

        // Reports with no layout at all would take the place of the last good ones.
        bool hasLayout = studies.Exists(study => study.HasLayout);
        List<Diagnostic> faults = hasLayout ? []
            : compilation.HasErrors ? [.. compilation.Diagnostics.Where(each => each.Severity == Severity.Error)]
            : [.. studies.SelectMany(study => study.Runs).SelectMany(run => run.Diagnostics)];
        job.Present(compilation, studies, hasLayout ? reports : [], faults.Add);
        host.Out.Writer.Flush();
        if (hasLayout)
        {
            pages.Attach();
        }

        pages.Tell(hasLayout && faults.Count == 0 ? WatchState.Done : WatchState.Failed, Describe(faults, hasLayout));
        return true;
    }

    private static List<StudyResult> SolveUntil(SolveJob job, Compilation compilation, CancellationToken stop)
    {
        List<StudyResult> studies = [];
        try
        {
            using var results = job.Solve(compilation, stop).GetEnumerator();
            while (!stop.IsCancellationRequested && results.MoveNext())
            {
                studies.Add(results.Current);
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // A run that is stopped while its model is built has no result to give.
        }

        return studies;
    }

    private static string Describe(List<Diagnostic> faults, bool hasLayout)
    {
        using var text = new StringWriter();
        DiagnosticView.Write(new(text), faults);
        return faults.Count > 0 || hasLayout ? text.ToString() : "No layout was found within the time limit.";
    }
}
