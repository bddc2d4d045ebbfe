using System.CommandLine;
using System.Text;
using CellFormation.Cli.Output;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Formatting;

namespace CellFormation.Cli.Commands;

internal sealed class FormatCommand : Command
{
    public FormatCommand(Host host)
        : base("fmt", "Format .cell files in place, keeping their comments")
    {
        var files = new Argument<string[]>("FILE") { Description = "The .cell files", Arity = ArgumentArity.OneOrMore };
        var check = new Option<bool>("--check") { Description = "Change nothing, and fail if a file is not formatted" };
        Add(files);
        Add(check);
        SetAction(parsed => Run(host, parsed.GetRequiredValue(files), parsed.GetValue(check)));
    }

    private static int Run(Host host, string[] paths, bool onlyCheck)
    {
        int exitCode = ExitCode.Done;
        foreach (string path in paths)
        {
            host.Interrupt.ThrowIfCancellationRequested();
            var diagnostics = new DiagnosticBag();
            if (Format(path, onlyCheck, diagnostics))
            {
                host.Out.Line($"formatted {path}");
            }

            // Warnings are left to 'cell check'.
            DiagnosticView.Write(host.Error, diagnostics.ToSorted().Where(diagnostic => diagnostic.Severity == Severity.Error));
            exitCode = diagnostics.ErrorCount > 0 ? ExitCode.InputErrors : exitCode;
        }

        return exitCode;
    }

    /// <summary>Returns whether the file was changed.</summary>
    private static bool Format(string path, bool onlyCheck, DiagnosticBag diagnostics)
    {
        var file = InputFile.Whole(path);
        if (!InputFile.IsScenario(path))
        {
            diagnostics.Add(Catalog.NotAScenario(file));
            return false;
        }

        if (InputFile.ReadText(path, Limits.ScenarioBytes, file, diagnostics) is not { } source
            || new Formatter(TerminalText.Width).Format(source, diagnostics) is not { } formatted
            || formatted == source.Text)
        {
            return false;
        }

        if (onlyCheck)
        {
            diagnostics.Add(Catalog.NotFormatted(source.LineAround(source.Text.AsSpan().CommonPrefixLength(formatted))));
            return false;
        }

        if (Encoding.UTF8.GetByteCount(formatted) > Limits.ScenarioBytes)
        {
            diagnostics.Add(Catalog.PastLimit(file, "bytes in the formatted file", Limits.ScenarioBytes));
            return false;
        }

        return ScenarioFile.Replace(path, formatted, diagnostics);
    }
}
