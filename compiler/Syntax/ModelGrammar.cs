using CellFormation.Problems;
using Pidgin;
using static CellFormation.Syntax.InstanceGrammar;
using static CellFormation.Syntax.Recovery;
using static CellFormation.Syntax.Terminals;
using static Pidgin.Parser;

namespace CellFormation.Syntax;

/// <summary>The rules of <c>grammar/cell.ebnf</c> that say what is wanted, under the same names.</summary>
internal static class ModelGrammar
{
    private static readonly Parser<Token, Node> Range = OneOf(
        Number.Bind(lower => Symbol("..").Then(Number.OrNull()).Or(Parser<Token>.Return<Token?>(lower))
            .Select<Node>(upper => new RangeNode(lower, upper))),
        Symbol("..").Then(Number).Select<Node>(upper => new RangeNode(null, upper))).Spanned();

    private static readonly Parser<Token, Statement> Sweep = Keyword("sweep").Then(Rec(() => Settings(sweep: true)));

    private static readonly Parser<Token, Statement> PlanRule = Map(
        Statement (verb, plan, part) => new PlanRuleStatement(verb.IsKeyword("require"), plan, part),
        Keyword("require").Or(Keyword("forbid")),
        Keyword("plan").Then(Name("a plan", NameKind.Plan)),
        Keyword("for").Then(Name("a part", NameKind.Part)));

    private static readonly Parser<Token, Statement> MachineRule = Map(
        Statement (verb, machines) => new MachineRuleStatement(verb.Value.ToLowerInvariant(), machines),
        OneOf(Keyword("together"), Keyword("apart"), Keyword("pin")),
        MachineList);

    private static readonly Parser<Token, Statement> Ignore =
        Keyword("ignore").Then(Keyword("machines")).Then(MachineList)
            .Select<Statement>(machines => new IgnoreStatement(machines));

    public static readonly Parser<Token, Statement> ModelStatement = OneOf(
        Settings(sweep: false),
        Assign(Setting.Objective, MeasureGrammar.Objective),
        Assign(Setting.Baseline, Keyword("baseline").Then(Word(Name("a layout", NameKind.Layout)))),
        Assign(Setting.Stop, Keyword("stop").Then(Keyword("when")).Then(Rec(MeasureGrammar.Condition))),
        Sweep,
        PlanRule,
        MachineRule,
        Ignore);

    public static readonly Parser<Token, Statement> Model = Map(
        Statement (name, parent, body) => new ModelDeclaration(name, parent) { Body = body },
        Keyword("model").Then(Name("the model's name")),
        Keyword("extends").Then(Name("a model", NameKind.Model)).OrNull(),
        Braces(ModelStatement));

    /// <summary>
    /// The settings that can be swept. Under <c>sweep</c>, each takes a list of values. <c>Rec</c> builds a parser when it is
    /// first used, which keeps start-up short.
    /// </summary>
    private static Parser<Token, Statement> Settings(bool sweep)
    {
        Parser<Token, Statement> Rule(Setting setting, Parser<Token, Node> value) =>
            setting.Spelling().Split(' ').Select(EitherSpelling).Aggregate((words, word) => words.Then(word)).Then(sweep
                ? value.ListOf(",").Select<Statement>(values => new SettingStatement(setting, values, IsSweep: true))
                : Assign(setting, value));

        return OneOf(
            Rule(Setting.Instance, Word(Name("an instance", NameKind.Instance))),
            Rule(Setting.Cells, Range),
            Rule(Setting.MachinesPerCell, Range),
            Rule(Setting.PartsPerCell, Range),
            Rule(Setting.WorkPerCell, Rec(ShareRange)),
            Rule(Setting.Utilization, Share.Cast<Node>()),
            Rule(Setting.Budget, Word(Number)),
            Rule(Setting.RelocationLimit, sweep ? Range : Word(Number)),
            Rule(Setting.Formulation, Word(Name("a formulation", NameKind.Formulation))),
            Rule(Setting.Plans, Word(Keyword("all").Or(Keyword("first")))),
            Rule(Setting.TimeLimit, RouteGrammar.Duration.Cast<Node>()),
            Rule(Setting.Gap, Share.Cast<Node>()),
            Rule(Setting.Alternatives, Rec(Alternatives)));
    }

    private static Parser<Token, Token> EitherSpelling(string word) =>
        Keyword(word, word == "utilization" ? "utilisation" : word);

    private static Parser<Token, Node> ShareRange() => OneOf(
        Share.Bind(lower => Symbol("..").Then(Share.OrNull()).Or(Parser<Token>.Return<ShareNode?>(lower))
            .Select<Node>(upper => new ShareRangeNode(lower, upper))),
        Symbol("..").Then(Share).Select<Node>(upper => new ShareRangeNode(null, upper))).Spanned();

    private static Parser<Token, Node> Alternatives() => Map(
        Node (count, distance) => new AlternativesNode(count, distance),
        Number,
        Keyword("differing").Then(Keyword("by")).Then(Number).OrNull()).Spanned();

    private static Parser<Token, Statement> Assign(Setting setting, Parser<Token, Node> value) =>
        value.Select<Statement>(node => new SettingStatement(setting, [node]));

    private static Parser<Token, Node> Word(Parser<Token, Token> word) =>
        word.Select<Node>(token => new WordNode(token) { Span = token.Span });
}
