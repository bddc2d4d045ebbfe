using System.ComponentModel;
using System.Diagnostics;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Data;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.Watching;

/// <summary><c>--open</c>: shows the first page of <c>--report</c> in a browser, or else one in a temporary folder.</summary>
internal sealed class PageOpener : IDisposable
{
    /// <summary>A starter that fails does so at once. One that works may last as long as its browser.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Screen error;
    private readonly string page;
    private readonly DirectoryInfo? temporary;

    public PageOpener(Screen error, string input, IReadOnlyList<string> reports)
    {
        (this.error, Reports) = (error, reports);
        if (reports.FirstOrDefault(IsPage) is { } given)
        {
            page = given;
            return;
        }

        temporary = Directory.CreateTempSubdirectory("cell-");
        page = Path.Combine(temporary.FullName, $"{Path.GetFileNameWithoutExtension(input)}.html");
        Reports = [.. reports, page];
    }

    /// <summary>The files to write, with the page among them.</summary>
    public IReadOnlyList<string> Reports { get; }

    public static bool IsPage(string path) => path.EndsWith(".html", StringComparison.OrdinalIgnoreCase);

    public void Open()
    {
        if (StartBrowser(Path.GetFullPath(page)) is { } cause)
        {
            DiagnosticView.Write(error, [Catalog.CannotOpenPage(InputFile.Whole(page), cause)]);
        }
    }

    /// <summary>A page that was written stays, since the browser may still be reading it.</summary>
    public void Dispose()
    {
        if (temporary is not null && Directory.Exists(temporary.FullName) && !temporary.EnumerateFileSystemInfos().Any())
        {
            temporary.Delete();
        }
    }

    /// <summary>Returns null, or why it failed.</summary>
    private static string? StartBrowser(string path)
    {
        string? chosen = Environment.GetEnvironmentVariable("BROWSER") is { Length: > 0 } named ? named : null;
        try
        {
            if (OperatingSystem.IsWindows())
            {
                var start = chosen is null ? new ProcessStartInfo(path) : new(chosen, [path]);
                start.UseShellExecute = true;
                Process.Start(start)?.Dispose();
                return null;
            }

            // The browser must neither write into our output, nor hold a pipe open, nor end with our Ctrl-C.
            const string Apart = "trap '' INT; exec \"$0\" \"$1\" </dev/null >/dev/null 2>&1";
            string starter = chosen ?? (OperatingSystem.IsMacOS() ? "open" : "xdg-open");
            using var process = Process.Start("/bin/sh", ["-c", Apart, starter, path]);
            return process.WaitForExit(Patience) && process.ExitCode != 0 ? $"'{starter}' is missing, or has failed" : null;
        }
        catch (Win32Exception fault)
        {
            return new Win32Exception(fault.NativeErrorCode).Message.TrimEnd('.');
        }
    }
}
