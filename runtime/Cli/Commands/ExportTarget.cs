using CellFormation.Diagnostics;
using CellFormation.Export;
using CellFormation.Problems;

namespace CellFormation.Cli.Commands;

/// <summary>What <c>-o</c> and <c>--format</c> mean together: one file, or a folder with a file for each run.</summary>
internal sealed class ExportTarget(string path, ExportType? format, int runCount)
{
    private readonly ExportType? typeOfName = Directory.Exists(path) ? null : ExportType.OfPath(path);

    /// <summary>Null if the path names the one file to write.</summary>
    public string? Folder => Directory.Exists(path) || Path.EndsInDirectorySeparator(path)
        || (typeOfName is null && (runCount > 1 || (format is not null && !Path.HasExtension(path)))) ? path : null;

    /// <summary>What is wrong with the options, or null.</summary>
    public string? Fault =>
        string.IsNullOrWhiteSpace(path) || path == "-" ? "-o needs the name of a file or a folder"
        : Folder is not null ? FolderFault
        : runCount > 1 ? $"there are {runCount} runs, so -o must be a folder; or pick one run with --model and --set"
        : typeOfName is null && format is null
            ? $"cannot tell the format of {Wording.Quote(path)}; end it in .mps, .lp or .txt, or give --format"
        : NameAndFormatDisagree ? $"--format {format!.Extension} does not fit the name {Wording.Quote(path)}"
        : null;

    private string? FolderFault =>
        OperatingSystem.IsWindows() ? WindowsNames.Fault(Path.GetFileName(Path.TrimEndingDirectorySeparator(path))) : null;

    private bool NameAndFormatDisagree => typeOfName is { Extension: not "gz" } named && format is not null
        && (named.Format != format.Format || (format.IsGzipped && !named.IsGzipped));

    public IReadOnlyList<ExportJob> Jobs(IReadOnlyList<Problem> runs)
    {
        var type = format ?? typeOfName ?? ExportType.All[0];
        return Folder is null
            ? [new(runs[0], path, type with { IsGzipped = (typeOfName ?? type).IsGzipped })]
            : [.. runs.Zip(RunLabel.FileNames(runs), (run, name) =>
                new ExportJob(run, Path.Combine(path, $"{Writable(name)}.{type.Extension}"), type))];
    }

    /// <summary>A model may well be called <c>aux</c>. No other run's name ends in an underscore.</summary>
    private static string Writable(string name) =>
        OperatingSystem.IsWindows() && WindowsNames.DeviceOf(name) is not null ? $"{name}_" : name;
}
