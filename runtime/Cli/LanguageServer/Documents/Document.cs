using CellFormation.Binding;
using CellFormation.Diagnostics;

namespace CellFormation.Cli.LanguageServer;

/// <summary>One version of a file that is open in the editor. It is compiled when first needed.</summary>
internal sealed class Document(string uri, int? version, SourceText source, DataCache data)
{
    public string Uri => uri;

    public int? Version => version;

    public SourceText Source => source;

    public DataCache Data => data;

    public DataFolders Folders => data.Folders;

    public Analysis Analysis => field ??= new(source, data);

    public NameIndex Names => field ??= new(Analysis.Tree);

    public static Document Open(TextDocument opened, string? dataFolder)
    {
        // A text that was never saved looks for its data in the current folder.
        string path = FileUri.PathOf(opened.Uri, OperatingSystem.IsWindows()) ?? "untitled.cell";
        return new(opened.Uri, opened.Version, new(path, opened.Text), new(new(path, dataFolder)));
    }

    /// <summary>The start of a line in a file on disk.</summary>
    public static Location LocationOf(string path, int line = 0) =>
        new(FileUri.Of(Path.GetFullPath(path), OperatingSystem.IsWindows()), new(new(line, 0), new(line, 0)));

    public Location LocationOf(SourceSpan span) =>
        span.Source == source ? new(uri, TextRange.Of(span)) : LocationOf(span.Source.Path, span.Line - 1);

    public Document With(IEnumerable<ContentChange> changes, int? newVersion) =>
        new(uri, newVersion ?? version, changes.Aggregate(source, Apply), data);

    private static SourceText Apply(SourceText old, ContentChange change) => change.Range?.SpanIn(old) is { } span
        ? new(old.Path, string.Concat(old.Text.AsSpan(0, span.Start), change.Text, old.Text.AsSpan(span.End)))
        : new(old.Path, change.Text);
}
