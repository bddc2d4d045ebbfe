using CellFormation.Diagnostics;
using Pidgin;
using static CellFormation.Syntax.Terminals;
using static Pidgin.Parser<CellFormation.Syntax.Token>;

namespace CellFormation.Syntax;

/// <summary>Sequences of statements that go on after a broken one, so that one run reports every error.</summary>
internal static class Recovery
{
    private static readonly Parser<Token, IEnumerable<Token>> Separators = Token(IsSeparator).Labelled("").Many();

    public static readonly Parser<Token, Token> StatementEnd =
        Parser.Lookahead(Token(t => IsSeparator(t) || ClosesBlock(t))).Labelled(LineEndLabel);

    // No block holds a declaration, so one that turns up means that the block before it lacks its '}'.
    private static readonly Parser<Token, Token> DeclarationStart = Parser.Try(Parser.Lookahead(
        Token(t => t.IsKeyword("instance") || t.IsKeyword("model") || t.IsKeyword("layout"))
            .Then(Token(t => t.IsName))
            .Then(Token(t => t.IsSymbol("{") || t.IsKeyword("extends") || t.IsKeyword("from")))));

    /// <summary>Statements up to the end of the text.</summary>
    public static Parser<Token, IReadOnlyList<Statement>> TopLevel(Parser<Token, Statement> statement) =>
        Statements(statement, Parser.Lookahead(Token(t => t.Kind == TokenKind.FileEnd)), inBlock: false);

    /// <summary>Statements in braces.</summary>
    public static Parser<Token, Block> Braces(Parser<Token, Statement> statement) => Parser.Map(
        (open, statements, close) => new Block(open, statements, close),
        Symbol("{").AfterLineEnds(),
        Statements(statement, Parser.Lookahead(Token(ClosesBlock)).Or(DeclarationStart), inBlock: true),
        Symbol("}").OrNull());

    private static Parser<Token, IReadOnlyList<Statement>> Statements(
        Parser<Token, Statement> statement, Parser<Token, Token> end, bool inBlock)
    {
        // A declaration ends at its brace, and one without a brace may be cut short by the next.
        var complete = statement.Bind(s => s.Body is null ? StatementEnd.ThenReturn(s) : Return(s));
        var recovering = Peek.Bind(first => complete.RecoverWith(error => Skip(first, error, inBlock))).Spanned();
        var next = end.ThenReturn(Fail<Statement>()).Or(Return(recovering)).Bind(parser => parser);
        return Separators.Then(next.Before(Separators).Many()).Select<IReadOnlyList<Statement>>(all => [.. all]);
    }

    /// <summary>Passes over the rest of a broken statement, and any block that it opens.</summary>
    private static Parser<Token, Statement> Skip(Token first, ParseError<Token> error, bool inBlock)
    {
        int depth = 0;
        bool Belongs(Token token)
        {
            bool ends = IsSeparator(token) || (inBlock && token.IsSymbol("}"));
            if (token.Kind == TokenKind.FileEnd || (depth <= 0 && ends))
            {
                return false;
            }

            depth += token.IsSymbol("{") ? 1 : token.IsSymbol("}") ? -1 : 0;
            return true;
        }

        return Peek.Bind(found => Token(Belongs).Many()
            .ThenReturn<Statement>(new BrokenStatement(Describe(first, found, error))));
    }

    private static Diagnostic? Describe(Token first, Token found, ParseError<Token> error)
    {
        if (found.Kind == TokenKind.Invalid)
        {
            return null;
        }

        var expected = error.Expected.Select(e => e.Label).OfType<string>().Where(label => label != "").Distinct().ToList();
        var keywords = expected.Where(label => label[0] == '\'' && char.IsLetter(label[1]))
            .Select(label => label.Trim('\'')).ToList();
        if (found == first && found.IsName && keywords.Count == expected.Count)
        {
            return Catalog.UnknownStatement(found.Span, keywords);
        }

        string what = found.Kind switch
        {
            TokenKind.LineEnd => LineEndLabel,
            TokenKind.FileEnd => "the end of the text",
            _ => Wording.Quote(found.Value),
        };
        string? hint = SyntaxHints.For(first, found, expected);
        return Catalog.Unexpected(found.Span, what, expected, found.Kind == TokenKind.Word ? keywords : [], hint);
    }

    private static bool IsSeparator(Token token) => token.Kind == TokenKind.LineEnd || token.IsSymbol(";");

    private static bool ClosesBlock(Token token) => token.Kind == TokenKind.FileEnd || token.IsSymbol("}");
}
