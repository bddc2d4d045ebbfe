using CellFormation.Diagnostics;

namespace CellFormation.Syntax;

internal enum TokenKind
{
    /// <summary>A bare name, keyword or number. Which of them it is depends on where it stands.</summary>
    Word,
    Quoted,
    Symbol,
    LineEnd,
    Comment,

    /// <summary>Text that the lexer has already reported.</summary>
    Invalid,
    FileEnd,
}

/// <param name="Kind">The token's class.</param>
/// <param name="Value">The text, without quotes for a quoted name.</param>
/// <param name="Span">Where it stands, quotes included.</param>
internal record Token(TokenKind Kind, string Value, SourceSpan Span)
{
    public bool IsName => Kind is TokenKind.Word or TokenKind.Quoted;

    /// <summary>The text as it was typed, without its outer quotes.</summary>
    public string Verbatim => Kind == TokenKind.Quoted ? Span.Text[1..^1] : Span.Text;

    public bool IsKeyword(string keyword) => Kind == TokenKind.Word && Names.Comparer.Equals(Value, keyword);

    public bool IsSymbol(string symbol) => Kind == TokenKind.Symbol && Value == symbol;

    /// <summary>Whether a list goes on after this token, even in the next line.</summary>
    public bool ContinuesList => Kind == TokenKind.Symbol && Value is "," or "->" or "|" or "+";
}
