using System.Collections.Concurrent;
using System.Text;
using CellFormation.Cli.Commands;

namespace CellFormation.Tests.Watching;

/// <summary><c>cell solve --watch</c> on a thread of this process. Its two streams are read as one.</summary>
internal sealed class RunningWatch : IDisposable
{
    /// <summary>Only a test that fails waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly CancellationTokenSource interrupt = new();
    private readonly BlockingCollection<string> lines = [];
    private readonly Task<int> run;

    public RunningWatch(params string[] arguments) => run = Task.Factory.StartNew(
        () => CommandLine.Run(
            ["solve", "--watch", .. arguments], new(new(new LineWriter(lines)), new(new LineWriter(lines)), interrupt.Token)),
        TaskCreationOptions.LongRunning);

    /// <summary>What is shown until the watch next waits for a save.</summary>
    public string NextResult() => Until("Press Ctrl-C");

    public string Until(string text)
    {
        var shown = new StringBuilder();
        string line;
        do
        {
            Assert.True(lines.TryTake(out line, Patience), $"'{text}' did not follow:\n{shown}");
            shown.Append(line).Append('\n');
        }
        while (!line.Contains(text, StringComparison.Ordinal));
        return shown.ToString();
    }

    /// <summary>Presses Ctrl-C, and returns the exit code.</summary>
    public int End()
    {
        interrupt.Cancel();
        return run.WaitAsync(Patience).Result;
    }

    public void Dispose()
    {
        End();
        interrupt.Dispose();
        lines.Dispose();
    }

    private sealed class LineWriter(BlockingCollection<string> lines) : TextWriter
    {
        private readonly StringBuilder line = new();

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value)
        {
            if (value != '\n')
            {
                line.Append(value);
                return;
            }

            lines.Add(line.ToString());
            line.Clear();
        }
    }
}
