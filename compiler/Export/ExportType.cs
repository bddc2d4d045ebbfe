namespace CellFormation.Export;

/// <summary>A format, plain or gzipped, as the end of a file's name gives it.</summary>
internal sealed record ExportType(string Extension, ExportFormat Format, bool IsGzipped = false)
{
    public static IReadOnlyList<ExportType> All { get; } =
    [
        new("mps", ExportFormat.Mps),
        new("lp", ExportFormat.Lp),
        new("txt", ExportFormat.Text),
        new("mps.gz", ExportFormat.Mps, IsGzipped: true),
        new("lp.gz", ExportFormat.Lp, IsGzipped: true),
        new("txt.gz", ExportFormat.Text, IsGzipped: true),
        new("gz", ExportFormat.Mps, IsGzipped: true),
    ];

    /// <summary>The text format keeps the user's names, so it needs no map.</summary>
    public bool HasNameMap => Format != ExportFormat.Text;

    public static ExportType? Named(string extension) =>
        All.FirstOrDefault(type => type.Extension.Equals(extension.TrimStart('.'), StringComparison.OrdinalIgnoreCase));

    public static ExportType? OfPath(string path) =>
        All.FirstOrDefault(type => path.EndsWith($".{type.Extension}", StringComparison.OrdinalIgnoreCase));
}
