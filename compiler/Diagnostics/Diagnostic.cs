using CellFormation.Diagnostics;

namespace CellFormation;

/// <summary>How serious a diagnostic is.</summary>
public enum Severity
{
    /// <summary>Says how something was read, or what was assumed.</summary>
    Note,

    /// <summary>The work goes on, but the input may not say what was meant.</summary>
    Warning,

    /// <summary>The input cannot be used, or the run has no layout.</summary>
    Error,
}

/// <summary>A second place that helps to explain a diagnostic.</summary>
internal sealed record RelatedPlace(SourceSpan Span, string Message);

/// <summary>What makes two diagnostics the same to a reader.</summary>
internal sealed record DiagnosticKey(string Code, SourceSpan Span, string Message);

/// <summary>One message about an input.</summary>
public sealed record Diagnostic
{
    /// <summary>Only <see cref="Catalog"/> creates them.</summary>
    internal Diagnostic(string code, Severity severity, SourceSpan span, string message, string? hint) =>
        (Code, Severity, Span, Message, Hint) = (code, severity, span, message, hint);

    /// <summary>The code, such as <c>CF0401</c>. It keeps its meaning in every release, while the wording may change.</summary>
    public string Code { get; }

    /// <summary>How serious it is.</summary>
    public Severity Severity { get; internal init; }

    /// <summary>What is wrong.</summary>
    public string Message { get; internal init; }

    /// <summary>What to do about it, if there is advice.</summary>
    public string? Hint { get; internal init; }

    /// <summary>The file's path; <c>--set</c> for an override, and <c>&lt;code&gt;</c> for what was built in code.</summary>
    public string File => Span.Source.Path;

    /// <summary>The line, from 1.</summary>
    public int Line => Span.Line;

    /// <summary>The column, from 1.</summary>
    public int Column => Span.Column;

    internal SourceSpan Span { get; init; }

    /// <summary>Text that would mend the fault if it replaced <see cref="Span"/>.</summary>
    internal string? Replacement { get; init; }

    internal ImmutableArray<RelatedPlace> Related { get; init; } = [];

    internal DiagnosticKey Key => new(Code, Span, Message);

    internal string SeverityName => Severity.ToString().ToLowerInvariant();

    /// <summary>The first line that <c>cell</c> shows: <c>file:line:column: severity code: message</c>.</summary>
    public override string ToString() => $"{Span}: {SeverityName} {Code}: {Message}";
}
