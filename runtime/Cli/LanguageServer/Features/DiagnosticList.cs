using CellFormation.Diagnostics;

namespace CellFormation.Cli.LanguageServer;

/// <summary>The compiler's diagnostics as an editor takes them, and the edits that mend them.</summary>
internal static class DiagnosticList
{
    public const string QuickFix = "quickfix";

    private const int ShownAsError = 1, ShownAsWarning = 2;

    // A note is no fault, so it is not underlined. It shows on hover.
    public static EditorDiagnostic[] Of(Document document) =>
        [.. document.Analysis.Diagnostics.Where(d => d.Severity != Severity.Note).Select(d => Convert(document, d))];

    public static CodeAction[] Fixes(Document document, SourceSpan selection) =>
    [
        .. document.Analysis.Diagnostics
            .Where(found => found.Replacement is not null)
            .Where(found => found.Span.Start <= selection.End && selection.Start <= found.Span.End)
            .Select(found => new CodeAction(
                $"Change to {found.Replacement}",
                QuickFix,
                [Convert(document, found)],
                IsPreferred: true,
                new(new() { [document.Uri] = [new(TextRange.Of(found.Span), found.Replacement!)] }))),
    ];

    private static EditorDiagnostic Convert(Document document, Diagnostic diagnostic) => new(
        TextRange.Of(diagnostic.Span),
        diagnostic.Severity == Severity.Error ? ShownAsError : ShownAsWarning,
        diagnostic.Code,
        "cell",
        diagnostic.Hint is null ? diagnostic.Message : $"{diagnostic.Message}\nhint: {diagnostic.Hint}",
        [.. diagnostic.Related.Select(place => new RelatedInformation(document.LocationOf(place.Span), place.Message))]);
}
