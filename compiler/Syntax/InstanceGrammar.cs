using Pidgin;
using static CellFormation.Syntax.Recovery;
using static CellFormation.Syntax.Terminals;
using static Pidgin.Parser;

namespace CellFormation.Syntax;

/// <summary>The rules of <c>grammar/cell.ebnf</c> that describe a shop, under the same names.</summary>
internal static class InstanceGrammar
{
    public static readonly string[] MappingKeywords =
        ["part", "machine", "route", "plan", "sequence", "demand", "sheet", "rows"];

    private static readonly Parser<Token, Token> Machine = Name("a machine", NameKind.Machine);

    private static readonly Parser<Token, Token> FileName = Name("a file name", NameKind.DataFile);

    public static readonly Parser<Token, IReadOnlyList<Token>> MachineList = Machine.ListOf(",");

    private static readonly Parser<Token, RouteNode> Route = Map(
        (first, rest) => new RouteNode([first, .. rest.Select(step => step[1])], [.. rest.Select(step => step[0])]),
        Machine,
        Map((separator, machine) => new[] { separator, machine }, Symbol("->").Or(Symbol(",")), Machine).Many())
        .Spanned();

    private static readonly Parser<Token, Statement> Machines =
        Keyword("machines").Then(MachineList).Select<Statement>(machines => new MachinesStatement(machines));

    private static readonly Parser<Token, Statement> Plan = Map(
        Statement (name, route) => new PlanStatement(name, route),
        Keyword("plan").Then(Name("the plan's name")),
        Symbol(":").Then(Route));

    private static readonly Parser<Token, PartStatement> PartHead = Map(
        (name, demand) => new PartStatement(name, demand, []),
        Keyword("part").Then(Name("the part's name")),
        Keyword("demand").Then(Number).OrNull());

    private static readonly Parser<Token, IReadOnlyList<RouteNode>> Routes = Symbol(":").Then(Route.ListOf("|"));

    private static readonly Parser<Token, Block> Plans = Braces(Plan);

    private static readonly Parser<Token, Statement> Part = PartHead.Bind(part => OneOf(
        Routes.Select<Statement>(routes => part with { Routes = routes }),
        Plans.Select<Statement>(plans => part with { Body = plans })));

    private static readonly Parser<Token, Statement> Row = Name("a name, 0, 1").Or(Symbol("."))
        .AtLeastOnce().Select<Statement>(items => new MatrixRow([.. items]));

    private static readonly Parser<Token, Statement> Matrix =
        Keyword("matrix").Then(Braces(Row)).Select<Statement>(rows => new MatrixStatement { Body = rows });

    private static readonly Parser<Token, Statement> Mapping = Map(
        Statement (keyword, value) => new MappingStatement(keyword, value),
        OneOf(MappingKeywords.Select(Keyword)),
        Name("a name"));

    private static readonly Parser<Token, Statement> DemandFrom = Map(
        Statement (file, mappings) => new DemandFromStatement(file) { Body = mappings },
        Try(Keyword("demand").Then(Keyword("from"))).Labelled("'demand'").Then(FileName),
        Braces(Mapping).OrNull());

    private static readonly Parser<Token, Block> ShopBlock = Braces(OneOf(Machines, Part, Matrix, DemandFrom));

    private static readonly Parser<Token, Block?> MappingBlock = Braces(OneOf(DemandFrom, Mapping)).OrNull();

    public static readonly Parser<Token, Statement> Instance =
        Keyword("instance").Then(Name("the instance's name")).Bind(name => OneOf(
            ShopBlock.Select<Statement>(body => new InstanceDeclaration(name, null) { Body = body }),
            Map(
                Statement (file, body) => new InstanceDeclaration(name, file) { Body = body },
                Keyword("from").Then(FileName),
                MappingBlock)));

    private static readonly Parser<Token, Statement> Cell = Map(
        Statement (name, machines) => new CellStatement(name, machines),
        Keyword("cell").Then(Name("the cell's name")),
        Symbol(":").Then(MachineList));

    public static readonly Parser<Token, Statement> Layout = Map(
        Statement (name, body) => new LayoutDeclaration(name) { Body = body },
        Keyword("layout").Then(Name("the layout's name")),
        Braces(Cell));
}
