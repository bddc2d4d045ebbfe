using CellFormation.Diagnostics;
using CellFormation.Formulations;
using CellFormation.Syntax;

namespace CellFormation.Cli.LanguageServer;

/// <summary>Offers what the parser would take at the cursor, in place of the word that is being typed.</summary>
internal sealed class Completions(Document document, SourceSpan typed, int cursor)
{
    // A longer list is cut, and the editor asks again after the next letter.
    private const int MostNames = 1_000;

    private readonly Declaration? within = document.Names.Around(typed.Start);

    // A statement that starts with the typed word is about to become another one.
    private readonly List<Statement> around =
        document.Names.Nesting(typed.Start).FindAll(outer => outer.Span.Start < typed.Start);
    private readonly TextRange range = TextRange.Of(typed);
    private readonly bool isQuoted = typed.Length > 0 && Lexer.IsQuote(typed.Text[0]);

    public static CompletionList At(Document document, int offset) =>
        WordAt(document.Analysis.Tree, offset) is { } typed ? new Completions(document, typed, offset).List() : new(false, []);

    /// <summary>The text that a completion replaces, which may be empty. Null in a comment.</summary>
    private static SourceSpan? WordAt(SyntaxTree tree, int offset) =>
        tree.Tokens.TakeWhile(token => token.Span.Start < offset).TakeLast(2).ToList() switch
        {
            [.., var last] when last.Span.End < offset => new(tree.Source, offset, 0),
            [.., { Kind: TokenKind.Comment }] => null,
            [.., { IsName: true } name] => name.Span,
            [{ Kind: TokenKind.Word } word, { Value: "-" or "." } joiner] when word.Span.End == joiner.Span.Start =>
                word.Span.Through(joiner.Span),
            [.., { Kind: TokenKind.Invalid } open] when Lexer.IsQuote(open.Value[0]) =>
                open.Span with { Length = offset - open.Span.Start },
            _ => new(tree.Source, offset, 0),
        };

    private CompletionList List()
    {
        var expected = document.Analysis.Tree.ExpectedAt(typed.Start);
        var names = expected.NameKinds
            .SelectMany(kind => NamesOf(kind).Distinct(Names.Comparer).Select(name => (Kind: kind, Name: name)))
            .Where(found => found.Name.Length > 0).ToList();
        bool isCut = names.Count > MostNames;
        if (isCut)
        {
            string start = document.Source.Text[(typed.Start + (isQuoted ? 1 : 0))..cursor];
            names = [.. names.Where(found => found.Name.Contains(start, StringComparison.OrdinalIgnoreCase))
                .OrderByDescending(found => found.Name.StartsWith(start, StringComparison.OrdinalIgnoreCase)).Take(MostNames)];
        }

        var keywords = isQuoted ? [] : expected.Keywords.Keys.Select(KeywordItem);
        return new(isCut, [.. keywords, .. names.Select(found => NameItem(found.Kind, found.Name))]);
    }

    private CompletionItem KeywordItem(string keyword)
    {
        var entry = Glossary.Find(around, typed.Start, keyword);
        return new(keyword, CompletionKind.Keyword, new(range, keyword))
        {
            Detail = entry?.Example,
            Documentation = entry is null ? null : new(entry.Meaning),
        };
    }

    private CompletionItem NameItem(NameKind kind, string name)
    {
        bool isFile = kind == NameKind.DataFile;

        // A bare heading could be taken for a word such as 'none' or 'rows'.
        string written = isQuoted || isFile || kind == NameKind.Column ? Names.Quoted(name) : Names.AsWritten(name);
        return new(name, isFile ? CompletionKind.File : CompletionKind.Variable, new(range, written))
        {
            Detail = isFile ? "data file" : kind.ToString().ToLowerInvariant(),
            FilterText = isQuoted ? typed.Text[0] + name : null,
        };
    }

    private IEnumerable<string> NamesOf(NameKind kind) => kind switch
    {
        NameKind.Formulation => FormulationCatalog.Names,
        NameKind.DataFile => document.Folders.List(),
        NameKind.Column => Columns(),
        NameKind.Unit => TimeUnits.All.Concat(Columns()),
        NameKind.Machine or NameKind.Part or NameKind.Plan => ShopNamesOf(kind),

        // A model cannot extend itself.
        _ => document.Names.All.Where(name => name.Kind == kind && name.Declares)
            .Where(name => !(name.Within.Span.Start < cursor && cursor <= name.Within.Span.End)).Select(name => name.Name.Value),
    };

    private IEnumerable<string> Columns() => document.Data.Headings.For(around, document.Analysis.Tree.Tokens);

    // An instance that is being edited is seldom bound, and if it is, the half-typed word is one of its machines.
    private IEnumerable<string> ShopNamesOf(NameKind kind)
    {
        string? part = kind == NameKind.Plan ? PartAfterCursor() : null;
        var instances = document.Names.InstancesOf(within);
        var bound = instances.Select(instance => ReferenceEquals(instance, within)
            ? document.Data.LastRead(instance.Name)
            : document.Analysis.FindInstance(instance.Name)).OfType<Problems.Instance>();
        var written = document.Names.In(instances, kind)
            .Where(name => name.Name.Span != typed && (part is null || Names.Comparer.Equals(name.Part?.Value, part)));
        return bound.SelectMany(instance => ShopNames.Of(instance, kind, part))
            .Where(name => within is not InstanceDeclaration || !Names.Comparer.Equals(name, typed.Text))
            .Concat(written.OrderByDescending(name => name.Declares).Select(name => name.Name.Value));
    }

    private string? PartAfterCursor() =>
        document.Analysis.Tree.Tokens.SkipWhile(token => token.Span.Start < typed.End).Take(2).ToList()
        is [var word, { IsName: true } part] && word.IsKeyword("for") ? part.Value : null;
}
