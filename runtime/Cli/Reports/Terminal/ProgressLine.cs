using System.Diagnostics;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Content;
using CellFormation.Problems;

namespace CellFormation.Cli.Reports.Terminal;

/// <summary>Shows a long run's best value, bound and time: in place on a terminal, and otherwise as an occasional line.</summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(250);

    private readonly Screen screen;
    private readonly Problem problem;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim ended = new();
    private readonly Thread ticker;
    private volatile SolveProgress latest = new(null, null);

    public ProgressLine(Screen screen, Problem problem)
    {
        (this.screen, this.problem) = (screen, problem);

        // A timer would wait for the thread pool, which the engine keeps busy.
        ticker = new(Show) { IsBackground = true };
        ticker.Start();
    }

    public void Report(SolveProgress value) => latest = value;

    public void Dispose()
    {
        ended.Set();
        ticker.Join();
        ended.Dispose();
    }

    private void Show()
    {
        SolveProgress? shown = null;
        for (var last = TimeSpan.Zero; !ended.Wait(Tick);)
        {
            double pause = screen.IsLive ? 0.4 : latest == shown ? 10 : 1;
            if ((clock.Elapsed - last).TotalSeconds >= pause)
            {
                (shown, last) = (latest, clock.Elapsed);
                Erase();
                string text = Describe(shown);
                _ = screen.IsLive ? screen.Write(TerminalText.Shorten(text, screen.Width - 1), Tone.Faint) : screen.Line(text);
            }
        }

        if (shown is not null)
        {
            Erase();
        }
    }

    private void Erase() => screen.Writer.Write(screen.IsLive ? "\r\e[K" : "");

    private string Describe(SolveProgress progress)
    {
        var only = problem.Objective.Only;
        string name = ShownMeasure.SoughtBy(problem.Objective).Spelling;
        string best = progress.Value is { } value ? $"best {name} {Phrases.Amount(only, value)}" : "solving";
        string bound = progress.Bound is { } limit ? $", bound {Phrases.Amount(only, limit)}" : "";
        return $"{Phrases.RunName(problem)}: {best}{bound}, {Phrases.Seconds(clock.Elapsed)}";
    }
}
