using System.Text;
using CellFormation.Syntax;

namespace CellFormation.Formatting;

/// <summary>What stands between the tokens of a text without errors: nothing, spaces, a line end or a blank line.</summary>
internal sealed class LineWriter(string lineEnd)
{
    private const int Indent = 2;

    private readonly StringBuilder text = new();
    private Token? previous;
    private int depth;
    private bool isInList;

    /// <summary>The last token of the current line, comments aside. Null if the line is only a comment.</summary>
    private Token? lastCode;

    // What the source has between the previous token and the next.
    private int lineEnds;
    private bool hasSemicolon;

    public void Write(Token token, string spelling)
    {
        if (token.Kind is TokenKind.LineEnd or TokenKind.FileEnd)
        {
            lineEnds++;
        }
        else if (token.IsSymbol(";"))
        {
            hasSemicolon = true;
        }
        else
        {
            depth -= token.IsSymbol("}") ? 1 : 0;
            text.Append(previous is null ? "" : Between(previous, token)).Append(spelling);
            depth += token.IsSymbol("{") ? 1 : 0;
            isInList = token.Kind == TokenKind.Comment ? isInList : token.ContinuesList;
            lastCode = token.Kind != TokenKind.Comment ? token : lineEnds == 0 ? lastCode : null;
            (previous, lineEnds, hasSemicolon) = (token, 0, false);
        }
    }

    public override string ToString() => text.Length == 0 ? "" : text + lineEnd;

    private string Between(Token before, Token token)
    {
        if (token.IsSymbol("}"))
        {
            return before.IsSymbol("{") ? "" : NewLine(depth);
        }

        if (lineEnds == 0 && token.Kind == TokenKind.Comment)
        {
            return "  ";
        }

        if (lineEnds == 0 && !hasSemicolon && !before.IsSymbol("{") && !before.IsSymbol("}"))
        {
            return Touch(before, token) ? "" : " ";
        }

        if (isInList)
        {
            return NewLine(depth + 1);
        }

        // Declarations always stand apart. Elsewhere the author's blank line is kept, unless it opens a block.
        bool isApart = (depth == 0 && lastCode is not null) || (lineEnds > 1 && lastCode?.IsSymbol("{") != true);
        return (isApart ? lineEnd : "") + NewLine(depth);
    }

    private static bool Touch(Token before, Token token) =>
        token is { Kind: TokenKind.Symbol, Value: "," or ":" or ")" or "%" } || before.IsSymbol("(")
        || (token.IsSymbol("(") && (before.IsName || before.IsSymbol(")")))
        || (before.IsSymbol("..") && token.IsName)
        || (token.IsSymbol("..") && (char.IsAsciiDigit(before.Value[0]) || before.IsSymbol("%")));

    private string NewLine(int level) => lineEnd + new string(' ', level * Indent);
}
