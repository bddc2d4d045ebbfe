using CellFormation.Diagnostics;
using Pidgin;
using static Pidgin.Parser<CellFormation.Syntax.Token>;

namespace CellFormation.Syntax;

/// <summary>The parsers for single tokens and lists. Their labels are the words that error messages use.</summary>
internal static class Terminals
{
    public const string LineEndLabel = "the end of the line";

    private const string Digits = "0123456789";

    public static readonly Parser<Token, Token> Peek = Parser.Lookahead(Any);

    public static readonly Parser<Token, Token> Number = Token(IsNumber).Labelled("a number");

    public static readonly Parser<Token, ShareNode> Share =
        Parser.Map((number, percent) => new ShareNode(number, percent is not null), Number, Symbol("%").OrNull()).Spanned();

    private static readonly Parser<Token, Token> LineEnd = Token(t => t.Kind == TokenKind.LineEnd).Labelled("");

    /// <summary>Any name. <paramref name="refersTo"/> is given where it is that of something that exists already.</summary>
    public static Parser<Token, Token> Name(string label, NameKind refersTo = NameKind.Other) =>
        Token(t => t is Probe probe ? probe.Decline(refersTo) : t.IsName).Labelled(label);

    public static Parser<Token, Token> Keyword(string keyword) => Keyword(keyword, keyword);

    /// <summary>A keyword with a second spelling, which messages do not mention.</summary>
    public static Parser<Token, Token> Keyword(string keyword, string variant) =>
        Token(t => t is Probe probe ? probe.Decline(keyword, variant) : t.IsKeyword(keyword) || t.IsKeyword(variant))
            .Labelled($"'{keyword}'");

    public static Parser<Token, Token> Symbol(string symbol) => Token(t => t.IsSymbol(symbol)).Labelled($"'{symbol}'");

    /// <summary>Lets the parser start on a later line, as an opening brace may.</summary>
    public static Parser<Token, Token> AfterLineEnds(this Parser<Token, Token> parser) =>
        parser.Or(Parser.Try(LineEnd.AtLeastOnce().Then(parser)).Labelled(""));

    /// <summary>Takes nothing unless all of the parser matches, and then leaves no trace in an error message either.</summary>
    public static Parser<Token, Token> Attempt(Parser<Token, Token> parser) =>
        Parser.Lookahead(Parser.Try(parser).OrNull()).Bind(match => match is null ? Fail<Token>() : parser);

    // Null rather than Maybe: a parser over reference types shares precompiled code, which keeps start-up short.
    public static Parser<Token, T?> OrNull<T>(this Parser<Token, T> parser)
        where T : class => parser.Select<T?>(value => value).Or(Return<T?>(null));

    public static Parser<Token, IReadOnlyList<T>> ListOf<T>(this Parser<Token, T> item, string separator) =>
        item.SeparatedAtLeastOnce(Symbol(separator)).Select<IReadOnlyList<T>>(items => [.. items]);

    /// <summary>Gives the node the span of the tokens that it was parsed from.</summary>
    public static Parser<Token, T> Spanned<T>(this Parser<Token, T> parser)
        where T : Node => parser.Slice((tokens, node) => (T)((Node)node with { Span = SpanOf(tokens) }));

    private static SourceSpan SpanOf(ReadOnlySpan<Token> tokens) =>
        tokens.IsEmpty ? SourceSpan.None : tokens[0].Span.Through(tokens[^1].Span);

    private static bool IsNumber(Token token) =>
        token.Kind == TokenKind.Word && token.Value.AsSpan().Trim(Digits) is [] or ['.'];
}
