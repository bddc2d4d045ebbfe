using Pidgin;
using static CellFormation.Syntax.Terminals;
using static Pidgin.Parser;

namespace CellFormation.Syntax;

/// <summary>The rules of <c>grammar/cell.ebnf</c> for a route, with its times and choices, under the same names.</summary>
internal static class RouteGrammar
{
    public static readonly Parser<Token, Token> Machine = Name("a machine", NameKind.Machine);

    public static readonly Parser<Token, DurationNode> Duration =
        Map((amount, unit) => new DurationNode(amount, unit), Name("a time such as 30s"), Name("").OrNull()).Spanned();

    // A parenthesis is left out of what a message expects, where it would only crowd out the likely cause.
    private static readonly Parser<Token, Token> Open = Symbol("(").Labelled("");

    private static readonly Parser<Token, TimesNode?> Times = Open.Then(Rec(InsideTimes)).Before(Symbol(")")).OrNull();

    private static readonly Parser<Token, OptionNode> Option =
        Map((machine, times) => new OptionNode(machine, times), Machine, Times);

    private static readonly Parser<Token, OperationNode> Operation =
        Option.Select(only => new OperationNode([only], null)).Or(Open.Then(Rec(RestOfChoice)));

    public static readonly Parser<Token, RouteNode> Route = Map(
        (first, rest) => new RouteNode([first, .. rest.Select(next => next.Operation)], [.. rest.Select(next => next.Separator)]),
        Operation,
        Map((separator, operation) => new Next(separator, operation), Symbol("->").Or(Symbol(",")), Operation).Many())
        .Spanned();

    private static Parser<Token, TimesNode> InsideTimes()
    {
        var setup = Keyword("setup").Then(Duration);
        return setup.Select(only => new TimesNode(null, only))
            .Or(Map((piece, then) => new TimesNode(piece, then), Duration, Symbol(",").Then(setup).OrNull()));
    }

    private static Parser<Token, OperationNode> RestOfChoice() =>
        Map((options, times) => new OperationNode(options, times), Option.ListOf("|").Before(Symbol(")")), Times);

    private sealed record Next(Token Separator, OperationNode Operation);
}
