using CellFormation.Diagnostics;
using CellFormation.Problems;

namespace CellFormation;

/// <summary>A limit or rule that a layout breaks.</summary>
public sealed record Violation
{
    internal Violation(string message, SourceSpan span) => (Message, Span) = (message, span);

    /// <summary>What is wrong. Where cells have no names, it numbers them from 1, as <c>cell</c> does.</summary>
    public string Message { get; }

    /// <summary>Where the limit or rule is stated.</summary>
    internal SourceSpan Span { get; }

    /// <summary>The words that start the broken statement, such as <c>apart</c> or <c>machines per cell</c>.</summary>
    public string Statement { get; internal init; } = "";

    internal static Violation Of(Problem problem, Setting setting, string message) =>
        new(message, problem.SpanOf(setting) ?? problem.Span) { Statement = setting.Spelling() };
}
