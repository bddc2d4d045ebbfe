namespace CellFormation.Diagnostics;

internal enum Severity
{
    Note,
    Warning,
    Error,
}

/// <summary>A second place that helps to explain a diagnostic.</summary>
internal sealed record RelatedPlace(SourceSpan Span, string Message);

/// <summary>What makes two diagnostics the same to a reader.</summary>
internal sealed record DiagnosticKey(string Code, SourceSpan Span, string Message);

/// <summary>One message about an input. Only <see cref="Catalog"/> creates them.</summary>
internal sealed record Diagnostic(string Code, Severity Severity, SourceSpan Span, string Message, string? Hint)
{
    /// <summary>Text that would mend the fault if it replaced <see cref="Span"/>.</summary>
    public string? Replacement { get; init; }

    public ImmutableArray<RelatedPlace> Related { get; init; } = [];

    internal DiagnosticKey Key => new(Code, Span, Message);

    public string SeverityName => Severity.ToString().ToLowerInvariant();

    public override string ToString() => $"{Span}: {SeverityName} {Code}: {Message}";
}
