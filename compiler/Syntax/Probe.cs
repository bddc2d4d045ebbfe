using CellFormation.Diagnostics;

namespace CellFormation.Syntax;

/// <summary>
/// A token that matches nothing, and notes each keyword and name that the parser tries on it. A parse error would not do:
/// it leaves out whatever is optional.
/// </summary>
internal sealed record Probe(SourceSpan Span) : Token(TokenKind.Invalid, "", Span)
{
    /// <summary>Each keyword with its second spelling, which is the same if it has none.</summary>
    public Dictionary<string, string> Keywords { get; } = [];

    public HashSet<NameKind> NameKinds { get; } = [];

    public bool Decline(string keyword, string variant)
    {
        Keywords[keyword] = variant;
        return false;
    }

    public bool Decline(NameKind kind)
    {
        NameKinds.Add(kind);
        return false;
    }
}
