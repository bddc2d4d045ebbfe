using CellFormation.Binding;
using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Formatting;

/// <summary>Rewrites a scenario in the one style. The tokens keep their order, so the meaning cannot change.</summary>
/// <param name="widthOf">The columns that a text takes on the screen.</param>
internal sealed class Formatter(Func<string, int> widthOf)
{
    /// <summary>Returns null after reporting the errors in the text. Data files are not opened.</summary>
    public string? Format(SourceText source, DiagnosticBag diagnostics)
    {
        var tree = SyntaxTree.Parse(source, diagnostics);

        // The binder accepts any name that an unread instance might have had.
        new FileBinder(new(), diagnostics).BindScenario(tree, readData: unread => new(unread.Name.Value, null, HasErrors: true));
        if (diagnostics.ErrorCount > 0)
        {
            return null;
        }

        var spellings = Spellings(tree);
        var lineEnd = tree.Tokens.FirstOrDefault(token => token.Kind == TokenKind.LineEnd);
        var writer = new LineWriter(lineEnd?.Span.Length == 2 ? "\r\n" : "\n");
        foreach (var token in WithBracesMovedUp(tree.Tokens))
        {
            writer.Write(token, spellings.GetValueOrDefault(token.Span.Start) ?? Spell(token, isName: false));
        }

        return writer.ToString();
    }

    /// <summary>The text of each name and matrix entry, by its offset.</summary>
    private Dictionary<int, string> Spellings(SyntaxTree tree)
    {
        Dictionary<int, string> spellings = [];
        var statements = tree.Statements.SelectMany(statement => statement.AndDescendants()).ToList();
        foreach (var (name, kind, _) in statements.SelectMany(Mention.In))
        {
            // To a file system, names that only look alike are different files.
            bool staysAsTyped = kind == NameKind.DataFile && name.Verbatim != name.Value;
            spellings[name.Span.Start] = staysAsTyped ? name.Span.Text : Spell(name, isName: true);
        }

        // A separator may be a space or a tab, which a name would lose.
        foreach (var separator in statements.OfType<SeparatorStatement>())
        {
            spellings[separator.Value.Span.Start] = separator.Value.Span.Text;
        }

        foreach (var matrix in statements.OfType<MatrixStatement>())
        {
            var rows = matrix.Children.Cast<MatrixRow>().Select(row => row.Items).ToList();
            var padded = MatrixColumns.Align(
                [.. rows.Select(row => row.Select(item => spellings[item.Span.Start]).ToArray())], widthOf);
            foreach (var (item, text) in rows.SelectMany(row => row).Zip(padded.SelectMany(row => row)))
            {
                spellings[item.Span.Start] = text;
            }
        }

        return spellings;
    }

    private static string Spell(Token token, bool isName) => token.Kind switch
    {
        TokenKind.Quoted => Names.Quoted(token.Value),
        TokenKind.Comment => token.Value.TrimEnd(),
        TokenKind.Word when !isName => token.Value.ToLowerInvariant(),
        _ => token.Value,
    };

    /// <summary>Puts each <c>{</c> on the line of its statement, ahead of any comments between the two.</summary>
    private static List<Token> WithBracesMovedUp(IReadOnlyList<Token> tokens)
    {
        List<Token> moved = new(tokens.Count);
        int afterCode = 0;
        foreach (var token in tokens)
        {
            moved.Insert(token.IsSymbol("{") ? afterCode : moved.Count, token);
            afterCode = token.Kind is TokenKind.Comment or TokenKind.LineEnd ? afterCode : moved.Count;
        }

        return moved;
    }
}
