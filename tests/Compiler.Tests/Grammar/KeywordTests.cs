using System.Text.RegularExpressions;
using CellFormation.Syntax;

namespace CellFormation.Tests.Grammar;

/// <summary>The parser, the EBNF and the TextMate grammar know the same keywords.</summary>
public partial class KeywordTests
{
    [Fact]
    public void The_EBNF_has_the_keywords_of_the_parser() =>
        Assert.Equal(OfParser(), KeywordsIn("grammar/cell.ebnf", Terminal()));

    [Fact]
    public void So_has_the_TextMate_grammar() => Assert.Equal(
        OfParser(), KeywordsIn("grammar/cell.tmLanguage.json", CaseBlindGroup()).Except(["ms", "s", "min", "h"]));

    /// <summary>What the parser would take at any point of a text with every statement.</summary>
    private static IEnumerable<string> OfParser()
    {
        var tree = SyntaxTree.Parse(new("tour.cell", LanguageTour.Text), new());
        return tree.Tokens.SelectMany(token => tree.ExpectedAt(token.Span.Start).Keywords)
            .SelectMany(keyword => new[] { keyword.Key, keyword.Value }).Distinct().Order();
    }

    private static IEnumerable<string> KeywordsIn(string file, Regex pattern) =>
        pattern.Matches(File.ReadAllText(Repository.PathOf(file)))
            .SelectMany(match => match.Groups[1].Value.Split(["|", @"\\s+"], StringSplitOptions.None)).Distinct().Order();

    [GeneratedRegex("\"([a-z]+)\"")]
    private static partial Regex Terminal();

    [GeneratedRegex(@"\(\?i:([^)]+)\)")]
    private static partial Regex CaseBlindGroup();
}
