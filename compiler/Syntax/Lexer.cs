using System.Text;
using CellFormation.Diagnostics;

namespace CellFormation.Syntax;

/// <summary>Cuts text into tokens. Only spaces are dropped, so the formatter can rebuild the file.</summary>
internal sealed class Lexer(SourceText source, DiagnosticBag diagnostics)
{
    // Word processors and mail programs turn straight quotes into these.
    private const string DoubleQuotes = "\"“”„«»";
    private const string SingleQuotes = "'‘’‚";

    private static readonly string[] Symbols =
        ["->", "..", "<=", ">=", "!=", "=", "{", "}", "(", ")", "%", ":", ";", ",", "|", "*", "+", "."];

    private readonly string text = source.Text;
    private int position;

    public static bool IsQuote(char character) => DoubleQuotes.Contains(character) || SingleQuotes.Contains(character);

    public List<Token> ReadAll()
    {
        List<Token> tokens = [];
        while (position < text.Length && !diagnostics.IsFull)
        {
            char next = text[position];
            if (next is not ('\r' or '\n') && (char.IsWhiteSpace(next) || next is '\uFEFF' or '\u200B'))
            {
                position++;
            }
            else
            {
                tokens.Add(ReadToken());
            }
        }

        tokens.Add(Take(TokenKind.FileEnd, 0));
        return tokens;
    }

    private Token ReadToken()
    {
        var rest = text.AsSpan(position);
        switch (rest[0])
        {
            case '\r' or '\n':
                return Take(TokenKind.LineEnd, rest.StartsWith("\r\n") ? 2 : 1, "\n");
            case '#':
                return Take(TokenKind.Comment, RestOfLine());
            case '→':
                return Take(TokenKind.Symbol, 1, "->");
            case var quote when IsQuote(quote):
                return ReadQuoted(quote);
        }

        if (Names.WordLength(rest) is > 0 and var length)
        {
            return Take(TokenKind.Word, length, Lookalikes.Unify(text.Substring(position, length)));
        }

        foreach (string symbol in Symbols)
        {
            if (rest.StartsWith(symbol))
            {
                return Take(TokenKind.Symbol, symbol.Length, symbol);
            }
        }

        if (rest is ['-' or '−', >= '0' and <= '9', ..])
        {
            return Reject(1 + Names.WordLength(rest[1..]), Catalog.UnexpectedCharacter);
        }

        Rune.DecodeFromUtf16(rest, out _, out int width);
        return Reject(width, Catalog.UnexpectedCharacter);
    }

    // A quote inside a name is doubled. There are no backslash escapes, so a Windows path can be pasted as it is.
    private Token ReadQuoted(char opening)
    {
        string family = DoubleQuotes.Contains(opening) ? DoubleQuotes : SingleQuotes;

        // Typographic quotes may stand inside straight ones, so they close such a name only if no straight quote does.
        return (opening == family[0] ? ReadUpTo(family[..1]) : null)
            ?? ReadUpTo(family) ?? Reject(RestOfLine(), Catalog.UnclosedQuote);
    }

    private Token? ReadUpTo(string closers)
    {
        var value = new StringBuilder();
        for (int i = position + 1; i < text.Length && text[i] is not ('\r' or '\n'); i++)
        {
            if (closers.Contains(text[i]))
            {
                if (i + 1 == text.Length || text[i + 1] != text[i])
                {
                    return Take(TokenKind.Quoted, i + 1 - position, Lookalikes.Unify(value.ToString()).Trim());
                }

                i++;
            }

            value.Append(text[i]);
        }

        return null;
    }

    private int RestOfLine() => text.AsSpan(position).IndexOfAny('\r', '\n') is >= 0 and var end ? end : text.Length - position;

    private Token Reject(int length, Func<SourceSpan, Diagnostic> describe)
    {
        var token = Take(TokenKind.Invalid, length);
        diagnostics.Add(describe(token.Span));
        return token;
    }

    private Token Take(TokenKind kind, int length, string? value = null)
    {
        var span = new SourceSpan(source, position, length);
        position += length;
        return new(kind, value ?? span.Text, span);
    }
}
