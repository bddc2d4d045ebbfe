using CellFormation.Diagnostics;

namespace CellFormation.Cli.LanguageServer;

// The parts of the Language Server Protocol that are used, with its names for their members.

/// <summary>Counted from 0, and in UTF-16 code units, as .NET strings are.</summary>
internal sealed record Position(int Line, int Character)
{
    public static Position Of(SourceText source, int offset)
    {
        var (line, column) = source.PositionOf(offset);
        return new(line - 1, column - 1);
    }

    /// <summary>A position outside the text stands for the nearest one inside.</summary>
    public int OffsetIn(SourceText source)
    {
        if (Line >= source.LineCount)
        {
            return source.Text.Length;
        }

        var line = source.LineAt(Math.Max(0, Line));
        return line.Start + Math.Clamp(Character, 0, line.Length);
    }
}

internal sealed record TextRange(Position Start, Position End)
{
    public static TextRange Of(SourceSpan span) => new(Position.Of(span.Source, span.Start), Position.Of(span.Source, span.End));

    public SourceSpan SpanIn(SourceText source)
    {
        int start = Start.OffsetIn(source);
        return new(source, start, Math.Max(0, End.OffsetIn(source) - start));
    }
}

internal sealed record Location(string Uri, TextRange Range);

internal sealed record TextEdit(TextRange Range, string NewText);

// From the editor

internal sealed record TextDocument(string Uri, int? Version = null, string Text = "");

internal sealed record DocumentParams(TextDocument TextDocument);

internal sealed record ContentChange(string Text, TextRange? Range = null);

internal sealed record ChangeParams(TextDocument TextDocument, ContentChange[] ContentChanges);

internal sealed record PositionParams(TextDocument TextDocument, Position Position);

internal sealed record RangeParams(TextDocument TextDocument, TextRange Range);

// To the editor

internal sealed record RelatedInformation(Location Location, string Message);

internal sealed record EditorDiagnostic(
    TextRange Range, int Severity, string Code, string Source, string Message, RelatedInformation[] RelatedInformation);

internal sealed record PublishParams(string Uri, int? Version, EditorDiagnostic[] Diagnostics);

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

internal sealed record CodeAction(
    string Title, string Kind, EditorDiagnostic[] Diagnostics, bool IsPreferred, WorkspaceEdit Edit);

internal sealed record MarkupContent(string Value, string Kind = "markdown");

internal sealed record Hover(MarkupContent Contents, TextRange Range);

internal enum CompletionKind
{
    Variable = 6,
    Keyword = 14,
    File = 17,
}

internal sealed record CompletionItem(string Label, CompletionKind Kind, TextEdit TextEdit)
{
    public string? Detail { get; init; }

    public MarkupContent? Documentation { get; init; }

    public string? FilterText { get; init; }
}

internal sealed record CompletionList(bool IsIncomplete, CompletionItem[] Items);

internal enum SymbolKind
{
    File = 1,
    Module = 2,
    Class = 5,
    Method = 6,
    Field = 8,
    Array = 18,
    Struct = 23,
}

internal sealed record DocumentSymbol(
    string Name, string Detail, SymbolKind Kind, TextRange Range, TextRange SelectionRange, DocumentSymbol[] Children);
