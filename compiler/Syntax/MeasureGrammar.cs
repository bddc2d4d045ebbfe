using CellFormation.Problems;
using Pidgin;
using static CellFormation.Syntax.Terminals;
using static Pidgin.Parser;

namespace CellFormation.Syntax;

/// <summary>The rules of <c>grammar/cell.ebnf</c> that name measures, as spelled by <see cref="MeasureName"/>.</summary>
internal static class MeasureGrammar
{
    private static readonly Parser<Token, TermNode> Term = Map(
        (weight, measure) => new TermNode(weight, measure.Measure),
        Number.Before(Symbol("*")).OrNull(),
        AnyOf(MeasureName.All.Where(name => name.Measure != Measure.Ones), wordsRead: 0)).Spanned();

    public static readonly Parser<Token, Node> Objective = Map(
        Node (verb, terms, byDemand) =>
            new ObjectiveNode(verb.Value.StartsWith("max", StringComparison.OrdinalIgnoreCase), terms, byDemand is not null),
        Keyword("minimize", "minimise").Or(Keyword("maximize", "maximise")),
        Term.ListOf("+"),
        Keyword("by").Then(Keyword("demand")).OrNull()).Spanned();

    public static Parser<Token, Node> Condition() => Map(
        Node (measure, comparison, threshold) => new StopNode(measure.Measure, comparison, threshold),
        AnyOf(MeasureName.All, wordsRead: 0),
        Symbol("<=").Or(Symbol(">=")),
        Share).Spanned();

    /// <summary>The rest of the longest spelling that fits, among measures whose first words have been read.</summary>
    private static Parser<Token, MeasureName> AnyOf(IEnumerable<MeasureName> names, int wordsRead)
    {
        var byNextWord = names.ToLookup(name => name.Spelling.Split(' ').ElementAtOrDefault(wordsRead));
        var longer = byNextWord.Where(group => group.Key is not null)
            .Select(group => Keyword(group.Key!).Then(AnyOf(group, wordsRead + 1)));
        return OneOf(longer.Concat(byNextWord[null].Select(Parser<Token>.Return)));
    }
}
