using System.CommandLine;
using CellFormation.Cli.Reports.Terminal;
using CellFormation.Data;
using CellFormation.Diagnostics;
using CellFormation.Formatting;
using CellFormation.Problems;
using CellFormation.Starter;

namespace CellFormation.Cli.Commands;

internal sealed class InitCommand : Command
{
    public InitCommand(Host host)
        : base("init", "Write a commented starter scenario, for a data file if one is given")
    {
        var data = new Argument<string?>("DATA")
        {
            Description = "A routing export or a matrix",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "OUT.cell",
            Description = "The file to write; by default shop.cell, or DATA's name with .cell, in the current folder",
        };
        Add(data);
        Add(output);
        SetAction(parsed => Run(host, parsed.GetValue(data), parsed.GetValue(output)));
    }

    private static int Run(Host host, string? data, string? output)
    {
        string path = output ?? $"{(Path.GetFileNameWithoutExtension(data) is [_, ..] name ? name : "shop")}.cell";
        var diagnostics = new DiagnosticBag();
        bool isWritten = Write(path, data, diagnostics, out var shop);
        DiagnosticView.Write(host.Error, diagnostics.ToSorted());
        if (!isWritten)
        {
            return ExitCode.InputErrors;
        }

        if (shop is not null)
        {
            PreviewView.Write(host.Out, Path.GetFileName(data)!, shop);
            host.Out.Line();
        }

        host.Out.Line($"wrote {path}");
        host.Out.Line($"Next: {StarterScenario.SolveCommand(path)}");
        return ExitCode.Done;
    }

    private static bool Write(string path, string? data, DiagnosticBag diagnostics, out Instance? shop)
    {
        shop = null;
        var fault = data is not null && InputFile.IsScenario(data) ? Catalog.StarterNeedsData(InputFile.Whole(data))
            : !InputFile.IsScenario(path) ? Catalog.StarterNeedsExtension(InputFile.Whole(path))
            : Path.Exists(path) ? Catalog.ScenarioExists(InputFile.Whole(path), path)
            : null;
        if (fault is not null)
        {
            diagnostics.Add(fault);
            return false;
        }

        (string? text, shop) = data is null
            ? (StarterScenario.ForExample(path), null)
            : StarterScenario.ForData(path, data, diagnostics) ?? default;
        return text is not null && ScenarioFile.Create(path, text, diagnostics);
    }
}
