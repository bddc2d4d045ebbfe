using Pidgin;
using static CellFormation.Syntax.Recovery;
using static CellFormation.Syntax.Terminals;
using static Pidgin.Parser;

namespace CellFormation.Syntax;

/// <summary>The rules of <c>grammar/cell.ebnf</c> that say how to read data files, under the same names.</summary>
internal static class DataGrammar
{
    private static readonly string[] OneWordMappings =
    [
        "part", "machine", "route", "plan", "sequence", "demand", "sheet", "rows",
        "lot", "start", "end", "cost", "count", "hours", "price",
    ];

    public static readonly Parser<Token, IReadOnlyList<Token>> Files = Name("a file name", NameKind.DataFile).ListOf(",");

    private static readonly Parser<Token, Token> Column = Name("a name", NameKind.Column);

    private static readonly Parser<Token, Statement> Mapping =
        OneOf(OneWordMappings.Select(keyword => Keyword(keyword).ThenReturn(keyword)))
            .Or(Keyword("base").Then(Keyword("quantity")).ThenReturn("base quantity"))
            .Bind(keyword => (keyword is "sheet" or "rows" ? Name("a name") : Column)
                .Select<Statement>(value => new MappingStatement(keyword, value)));

    private static readonly Parser<Token, Token> Unit = Keyword("in").Then(Name("a unit or a column of units", NameKind.Unit));

    // A column may be called "in", so the word is a keyword here only if no more than a unit follows it.
    private static readonly Parser<Token, Statement> TimeMapping = OneOf(
            Keyword("time").ThenReturn("time"),
            Keyword("total").Then(Keyword("time")).ThenReturn("total time"),
            Keyword("setup").Then(Keyword("time")).ThenReturn("setup time"))
        .Bind(keyword => OneOf(
            Attempt(Unit.Before(StatementEnd)).Select<Statement>(unit => new TimeMappingStatement(keyword, null, unit)),
            Map(Statement (column, unit) => new TimeMappingStatement(keyword, column, unit), Column, Unit.OrNull())));

    private static readonly Parser<Token, Statement> Where = Map(
        Statement (column, comparison, values) => new WhereStatement(column, comparison.IsSymbol("="), values),
        Keyword("where").Then(Column),
        Symbol("=").Or(Symbol("!=")),
        Name("a value").ListOf(","));

    private static readonly Parser<Token, Statement> Reading = OneOf(
        Mapping,
        TimeMapping,
        Where,
        Keyword("separator").Then(Name("a character in quotes")).Select<Statement>(value => new SeparatorStatement(value)),
        Keyword("alternatives").Then(Keyword("by")).Then(Keyword("sequence"))
            .ThenReturn<Statement>(new AlternativesBySequenceStatement()));

    private static readonly Parser<Token, Statement> WorkCenterMapping = Keyword("work").Then(Keyword("center", "centre"))
        .Then(Column).Select<Statement>(column => new MappingStatement("work center", column));

    private static readonly Parser<Token, JoinKey> Key =
        Map((column, joined) => new JoinKey(column, joined ?? column), Column, Symbol("=").Then(Column).OrNull());

    private static readonly Parser<Token, Statement> Join = Map(
        Statement (files, keys, body) => new JoinStatement(files, keys) { Body = body },
        Keyword("join").Then(Files),
        Keyword("on").Then(Key.ListOf(",")),
        Braces(Reading.Or(WorkCenterMapping)).OrNull());

    /// <summary>What may stand in the block of an instance's own files.</summary>
    public static readonly Parser<Token, Statement> ReadingOrJoin = Reading.Or(Join);

    private static readonly Parser<Token, Block?> TableBlock = Braces(ReadingOrJoin.Or(WorkCenterMapping)).OrNull();

    /// <summary>The files and the block after <c>from</c>.</summary>
    public static Parser<Token, Statement> Table(Func<IReadOnlyList<Token>, Statement> create) =>
        Map((files, body) => create(files) with { Body = body }, Files, TableBlock);
}
