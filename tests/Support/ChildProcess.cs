using System.Diagnostics;
using System.Text;

namespace CellFormation.Tests.Support;

/// <summary>How a command ended.</summary>
internal sealed record Outcome(int ExitCode, string Out, string Error);

internal static class ChildProcess
{
    /// <summary>On Windows, a child's streams would be read in the console's code page.</summary>
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static Process Start(
        string program, IEnumerable<string> arguments, string? folder = null, IDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Utf8,
            StandardOutputEncoding = Utf8,
            StandardErrorEncoding = Utf8,
            WorkingDirectory = folder ?? "",
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public static Outcome Run(
        string program, IEnumerable<string> arguments, string? folder = null, IDictionary<string, string>? environment = null)
    {
        using var process = Start(program, arguments, folder, environment);
        return Finish(process);
    }

    /// <summary>Closes the input and waits for the end. A process that hangs is killed, and fails the test.</summary>
    public static Outcome Finish(Process process)
    {
        process.StandardInput.Close();
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{process.StartInfo.FileName} did not end.");
        }

        return new(process.ExitCode, output.Result, error.Result);
    }
}
