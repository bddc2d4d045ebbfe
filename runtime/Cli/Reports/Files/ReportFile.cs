using CellFormation.Diagnostics;
using CellFormation.Export;

namespace CellFormation.Cli.Reports.Files;

/// <summary>One path given to <c>--report</c>. Its extension is known to name a format.</summary>
internal sealed record ReportFile(string Path)
{
    private SourceSpan Span => new(new("--report", Path), 0, Path.Length);

    /// <summary>Says why the report could not be written later. It holds no file open, so a killed solve leaves none.</summary>
    public Diagnostic? Check(InputPaths inputs) =>
        Attempt(() => inputs.Contains(Path) ? Catalog.WouldOverwriteInput(Span, Path) : Open(_ => { }));

    /// <summary>Writes the whole report, or leaves the path as it was and says why.</summary>
    public Diagnostic? Write(Report report) => Attempt(() => Open(file =>
    {
        ReportFormat.Of(Path)!.Write(report, file.Stream);
        file.Commit();
    }));

    private Diagnostic? Open(Action<OutputFile> use)
    {
        using var file = new OutputFile(Path);
        use(file);
        return null;
    }

    private Diagnostic? Attempt(Func<Diagnostic?> step)
    {
        try
        {
            return step();
        }
        catch (Exception fault) when (OutputFile.CauseOf(fault) is { } cause)
        {
            return Catalog.CannotWrite(Span, Path, cause);
        }
    }
}
