using System.Text.Json.Nodes;
using CellFormation.Syntax;
using CellFormation.Tests.Syntax;

namespace CellFormation.Tests.Grammar;

/// <summary>The TextMate grammar, run by VS Code's own tokenizer, takes each word for what the parser takes it for.</summary>
public class HighlightingTests
{
    [FactNeeding("node", "grammar/node_modules/vscode-textmate")]
    public void Every_example_is_coloured_as_it_is_parsed() => AssertColours(
        [.. Directory.GetFiles(Repository.PathOf("examples"), "*.cell", SearchOption.AllDirectories).Select(File.ReadAllText)]);

    [FactNeeding("node", "grammar/node_modules/vscode-textmate")]
    public void So_is_every_statement_in_any_spelling()
    {
        List<string> texts = [LanguageTour.Text];
        ScenarioGen.Valid.ForSeeds(30, texts.Add);
        Array.ForEach([.. texts.Chunk(100)], AssertColours);
    }

    private static void AssertColours(string[] texts)
    {
        Assert.NotEmpty(texts);
        using var folder = new TemporaryFolder();
        var outcome = ChildProcess.Run(
            "node",
            [Repository.PathOf("grammar/tokenize.js"), .. texts.Select((text, index) => folder.Write($"{index}.cell", text))]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        foreach (var (index, text) in texts.Index())
        {
            var pieces = JsonNode.Parse(outcome.Out)[index].AsArray().ToLookup(piece => (int)piece[0] + 1);
            var tree = SyntaxTree.Parse(new("a.cell", text), new());
            var names = tree.Statements.SelectMany(s => s.AndDescendants()).SelectMany(Mention.In)
                .Select(name => name.Name).ToHashSet();
            foreach (var token in tree.Tokens.Where(token => token.IsName || token.Kind == TokenKind.Comment))
            {
                int start = token.Span.Column - 1;
                var piece = pieces[token.Span.Line].Last(piece => (int)piece[1] <= start);
                bool isRight = (int)piece[2] >= start + token.Span.Length
                    && ScopesFor(token, names.Contains(token)).Contains(((string)piece[3]).Split('.')[0]);
                Assert.True(isRight, $"{token.Span} '{token.Span.Text}' is {piece.ToJsonString()} in\n{text}");
            }
        }
    }

    private static string[] ScopesFor(Token token, bool isName) =>
        token.Kind == TokenKind.Comment ? ["comment"]
        : token.Kind == TokenKind.Quoted ? ["string", "entity"]
        : char.IsAsciiDigit(token.Value[0]) ? (isName ? ["constant", "variable", "entity"] : ["constant"])
        : isName ? ["variable", "entity", "string"]
        : ["keyword", "support"];
}
