using CellFormation.Binding;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>Shows a diagnostic from inside a data file at that file's name in the document.</summary>
internal sealed class DataPlaces(SourceText document, List<InstanceDeclaration> declarations, DataFolders folders)
{
    private readonly Lazy<List<(Token Name, string Path)>> files = new(() =>
        [.. declarations.SelectMany(declaration => declaration.Files).SelectMany(folders.Expand, (name, path) => (name, path))]);

    /// <summary>Null for a diagnostic that has no place in the document or its data.</summary>
    public Diagnostic? InDocument(Diagnostic diagnostic)
    {
        var span = diagnostic.Span;
        if (span.Source == document || span == SourceSpan.None || declarations.Count == 0)
        {
            return span.Source == document ? diagnostic : null;
        }

        // The path of a sheet goes on after that of its workbook.
        var named = files.Value.Where(file => span.Source.Path.StartsWith(file.Path, StringComparison.Ordinal))
            .OrderByDescending(file => file.Path.Length).Select(file => file.Name).FirstOrDefault();
        string name = Path.GetFileName(span.Source.Path);
        string place = span is { Start: 0, Length: 0 } ? name : $"{name}:{span.Line}:{span.Column}";
        return diagnostic with
        {
            Span = (named ?? declarations[0].Files[0]).Span,
            Message = $"{place}: {diagnostic.Message}",
            Replacement = null,
            Related = diagnostic.Related.Insert(0, new(span, "in the data file")),
        };
    }
}
