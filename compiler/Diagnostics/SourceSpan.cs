namespace CellFormation.Diagnostics;

/// <summary>A stretch of one input.</summary>
internal sealed record SourceSpan(SourceText Source, int Start, int Length)
{
    /// <summary>Stands for a problem that was built in code and has no text.</summary>
    public static SourceSpan None { get; } = new SourceText("<code>", "").Start;

    public int End => Start + Length;

    public string Text => Source.Text.Substring(Start, Length);

    public int Line => Source.PositionOf(Start).Line;

    public int Column => Source.PositionOf(Start).Column;

    public SourceSpan Through(SourceSpan last) => this with { Length = last.End - Start };

    public override string ToString() => $"{Source.Path}:{Line}:{Column}";
}
