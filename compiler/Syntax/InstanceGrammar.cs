using Pidgin;
using static CellFormation.Syntax.Recovery;
using static CellFormation.Syntax.RouteGrammar;
using static CellFormation.Syntax.Terminals;
using static Pidgin.Parser;

namespace CellFormation.Syntax;

/// <summary>The rules of <c>grammar/cell.ebnf</c> that describe a shop, under the same names.</summary>
internal static class InstanceGrammar
{
    public static readonly Parser<Token, IReadOnlyList<Token>> MachineList = Machine.ListOf(",");

    // Rec builds a parser when it is first used, so a scenario pays at start-up only for the statements that it has.
    private static readonly Parser<Token, Statement> Plan = Keyword("plan").Then(Rec(() => Map(
        Statement (name, cost, route) => new PlanStatement(name, cost, route),
        Name("the plan's name"),
        Keyword("cost").Then(Number).OrNull(),
        Symbol(":").Then(Route))));

    private static readonly Parser<Token, Token> Demand = Keyword("demand").Then(Number);

    private static readonly Parser<Token, Token> Lot = Keyword("lot").Then(Number);

    private static readonly Parser<Token, PartStatement> PartHead = Map(
        (name, head) => new PartStatement(name, head?[0], []) { Lot = head?[1] },
        Keyword("part").Then(Name("the part's name")),
        Map((demand, lot) => new[] { demand, lot }, Demand, Lot.OrNull())
            .Or(Map((lot, demand) => new[] { demand, lot }, Lot, Demand.OrNull())).OrNull());

    private static readonly Parser<Token, IReadOnlyList<RouteNode>> Routes = Symbol(":").Then(Route.ListOf("|"));

    private static readonly Parser<Token, Block> Plans = Braces(Plan);

    private static readonly Parser<Token, Statement> Part = PartHead.Bind(part => OneOf(
        Routes.Select<Statement>(routes => part with { Routes = routes }),
        Plans.Select<Statement>(plans => part with { Body = plans })));

    private static readonly Parser<Token, Statement> Row = Rec(() => Name("a name, 0, 1").Or(Symbol("."))
        .AtLeastOnce().Select<Statement>(items => new MatrixRow([.. items])));

    private static readonly Parser<Token, Statement> Matrix =
        Keyword("matrix").Then(Rec(() => Braces(Row).Select<Statement>(rows => new MatrixStatement { Body = rows })));

    private static readonly Parser<Token, Statement> WorkCenter = Rec(() => Map(
        Statement (name, fields, members) => new WorkCenterStatement(name, [.. fields], members ?? []),
        Keyword("center", "centre").Then(Name("the work center's name", NameKind.Machine)),
        Field("count", "hours", "price").Many(),
        Symbol(":").Then(MachineList).OrNull()));

    private static readonly Parser<Token, Statement> Work = Keyword("work").Then(WorkCenter.Or(
        Keyword("centers", "centres").Then(Keyword("from")).Then(Table(files => new WorkCentersFromStatement(files)))));

    private static readonly Parser<Token, Token> DemandFrom = Keyword("demand").Then(Keyword("from"));

    private static readonly Parser<Token, Statement> Forecast = Table(files => new DemandFromStatement(files));

    private static readonly Parser<Token, Statement> MachinesFrom = Table(files => new MachinesFromStatement(files));

    // A machine may be called "from", so the word is a keyword here only if a file's name follows it.
    private static readonly Parser<Token, Statement> Machines = Keyword("machines").Then(OneOf(
        Attempt(Keyword("from").Before(Lookahead(Name("", NameKind.DataFile)))).Then(MachinesFrom),
        MachineList.Select<Statement>(machines => new MachinesStatement(machines))));

    private static readonly Parser<Token, Block> ShopBlock =
        Braces(OneOf(Machines, Work, Part, Matrix, DemandFrom.Then(Forecast)));

    private static readonly Parser<Token, Block?> DataBlock = Rec(() => Braces(OneOf(
        Attempt(DemandFrom).Then(Forecast),
        DataGrammar.ReadingOrJoin,
        Work,
        Keyword("machines").Then(Keyword("from")).Then(MachinesFrom))).OrNull());

    public static readonly Parser<Token, Statement> Instance =
        Keyword("instance").Then(Name("the instance's name")).Bind(name => OneOf(
            ShopBlock.Select<Statement>(body => new InstanceDeclaration(name, []) { Body = body }),
            Map(
                Statement (files, body) => new InstanceDeclaration(name, files) { Body = body },
                Keyword("from").Then(Rec(() => DataGrammar.Files)),
                DataBlock)));

    // A machine may be called "3", so a number is a count only before a '*'.
    private static readonly Parser<Token, PlacedNode> Placed = Rec(() => Map(
        (count, machine) => new PlacedNode(count, machine), Attempt(Number.Before(Symbol("*"))).OrNull(), Machine).Spanned());

    private static readonly Parser<Token, Statement> Cell = Rec(() => Map(
        Statement (name, placed) => new CellStatement(name, placed),
        Keyword("cell").Then(Name("the cell's name")),
        Symbol(":").Then(Placed.ListOf(","))));

    public static readonly Parser<Token, Statement> Layout = Map(
        Statement (name, body) => new LayoutDeclaration(name) { Body = body },
        Keyword("layout").Then(Name("the layout's name")),
        Braces(Cell));

    private static Parser<Token, FieldNode> Field(params string[] keywords) =>
        Map((keyword, value) => new FieldNode(keyword, value), OneOf(keywords.Select(Keyword)), Number);

    private static Parser<Token, Statement> Table(Func<IReadOnlyList<Token>, Statement> create) =>
        Rec(() => DataGrammar.Table(create));
}
