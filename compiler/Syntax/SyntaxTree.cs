using CellFormation.Diagnostics;
using Pidgin;

namespace CellFormation.Syntax;

/// <summary>A parsed text. <paramref name="Tokens"/> has every token, with the comments and line ends.</summary>
internal sealed record SyntaxTree(SourceText Source, IReadOnlyList<Token> Tokens, IReadOnlyList<Statement> Statements)
{
    private static readonly Parser<Token, IReadOnlyList<Statement>> File =
        Recovery.TopLevel(Parser.OneOf(InstanceGrammar.Instance, ModelGrammar.Model, InstanceGrammar.Layout));

    /// <summary>Parses a <c>.cell</c> file.</summary>
    public static SyntaxTree Parse(SourceText source, DiagnosticBag diagnostics) => Parse(File, source, diagnostics);

    /// <summary>Parses bare model statements, as <c>--set</c> gives them.</summary>
    public static SyntaxTree ParseModelStatements(SourceText source, DiagnosticBag diagnostics) =>
        Parse(Recovery.TopLevel(ModelGrammar.ModelStatement), source, diagnostics);

    /// <summary>What the grammar of a file would take next, if the text ended at the offset.</summary>
    public Probe ExpectedAt(int offset)
    {
        var here = new SourceSpan(Source, offset, 0);
        var probe = new Probe(here);
        var before = Tokens.TakeWhile(token => token.Span.Start < offset);
        File.ParseOrThrow(Significant([.. before, probe, new(TokenKind.FileEnd, "", here)]));
        return probe;
    }

    private static SyntaxTree Parse(Parser<Token, IReadOnlyList<Statement>> grammar, SourceText source, DiagnosticBag diagnostics)
    {
        var tokens = new Lexer(source, diagnostics).ReadAll();
        var statements = grammar.ParseOrThrow(Significant(tokens));
        foreach (var statement in statements.SelectMany(s => s.AndDescendants()))
        {
            if (statement is BrokenStatement { Diagnostic: { } diagnostic })
            {
                diagnostics.Add(diagnostic);
            }
            else if (statement.Body is { Close: null } block)
            {
                diagnostics.Add(Catalog.UnclosedBlock(block.Open.Span));
            }
        }

        return new(source, tokens, statements);
    }

    /// <summary>The tokens that the grammar sees: no comments, and no line ends where a list goes on.</summary>
    private static Token[] Significant(List<Token> tokens)
    {
        List<Token> kept = new(tokens.Count);
        foreach (var token in tokens)
        {
            if (token.Kind != TokenKind.Comment && !(token.Kind == TokenKind.LineEnd && kept is [.., { ContinuesList: true }]))
            {
                kept.Add(token);
            }
        }

        return kept.ToArray();
    }
}
