using System.Text.Json.Nodes;
using CellFormation.Syntax;

namespace CellFormation.Tests.LanguageServer;

/// <summary>One server for the tests of a class, each of which opens a document of its own.</summary>
public sealed class RunningServer : IDisposable
{
    internal EditorClient Editor { get; } = new(Cell.Program, "--stdio");

    public void Dispose() => Editor.Dispose();
}

public sealed class EditingTests(RunningServer server) : IClassFixture<RunningServer>, IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly EditorClient editor = server.Editor;

    [Fact]
    public void A_model_is_typed_mended_and_formatted()
    {
        Assert.Empty(Open("# 😀\n" + Scenario.Shop));
        Assert.Equal(["CF0104"], Codes(editor.ReplaceAll(editor.Text + "model base {\n")));
        Assert.Contains("together", Labels(editor.Feature("completion", "base {\n")));

        var typos = editor.Replace("base {\n", "base {\ncels 2\n  apart \"😀\", Lathe; together Saw,Lahte }");
        Assert.Equal(["cels", "\"😀\"", "Lahte"], typos.Select(typo => editor.TextAt(typo["range"])));
        Assert.Empty(editor.Feature("formatting").AsArray());

        editor.Replace("\"😀\"", "Mill");
        foreach (string typo in new[] { "cels", "Lahte" })
        {
            var fix = editor.Feature("codeAction", typo).AsArray().Single();
            typos = editor.ReplaceAll(editor.Applied(fix["edit"]["changes"][editor.Uri][0]));
        }

        Assert.Empty(typos);
        Assert.Empty(editor.ReplaceAll(editor.Applied(editor.Feature("formatting")[0])));
        Assert.EndsWith("}\n\nmodel base {\n  cells 2\n  apart Mill, Lathe\n  together Saw, Lathe\n}\n", editor.Text);
        Assert.Empty(editor.Feature("formatting").AsArray());

        Assert.Equal(["CF0501"], Codes(editor.Replace("cells 2", "cells 20")));
        editor.Tell("textDocument/didClose", new { textDocument = new { uri = editor.Uri } });
        Assert.Empty(editor.Diagnostics());
        Assert.Null(editor.Feature("hover"));
    }

    [Theory]
    [InlineData("mo", "instance|model|layout")]
    [InlineData("model m ", "extends")]
    [InlineData("model base {}\nmodel m extends ", "base")]
    [InlineData("model m { instance ", "shop")]
    [InlineData("layout now {}\nmodel m { baseline n", "now")]
    [InlineData("model m { machines ", "per")]
    [InlineData("model m { minimize exceptions ", "by")]
    [InlineData("model m { minimize exceptions by ", "demand|hours")]
    [InlineData("model m { minimize moves + plan ", "costs")]
    [InlineData("instance b { work ", "center|centers")]
    [InlineData("instance b { work center Oven count 2 ", "count|hours|price")]
    [InlineData("instance b from x { time Run in ", "ms|s|min|h")]
    [InlineData("instance b { work center D: D1, D2; part x: D1 }\nmodel m { instance b; pin ", "D|D1|D2")]
    [InlineData("model m { cells ", "")]
    [InlineData("model m { # apart ", "")]
    [InlineData("model m { apart Saw,\n ", "Saw|Lathe|Grinder|Mill|Drill|Paint booth")]
    [InlineData("model m { forbid plan ", "1|2|cast|billet")]
    [InlineData("model m { forbid plan cast for ", "Shaft|Pin|Bracket|Housing")]
    [InlineData("instance b { part x: CNC-2 -> Oven\n part y: CNC-", "CNC-2|Oven")]
    [InlineData("instance b { part x: Oven -> Ov", "Oven")]
    [InlineData("instance b { matrix { 1 0; 0 1 } }\nmodel a { instance b }\nmodel m extends a { together ", "M1|M2")]
    public void Completion_offers_what_can_stand_there(string typed, string expected)
    {
        Open(Scenario.Shop + typed);
        Assert.Equal(expected, string.Join('|', Labels(editor.Feature("completion", typed))));
    }

    [Theory]
    [InlineData("apart Saw, Pa", " }", "Paint booth", "apart Saw, \"Paint booth\" }")]
    [InlineData("apart \"Paint b", ", Saw }", "Paint booth", "apart \"Paint booth\", Saw }")]
    [InlineData("apart \"Pa", "\", Saw }", "Paint booth", "apart \"Paint booth\", Saw }")]
    [InlineData("forbid plan ", " for Housing }", "billet", "forbid plan billet for Housing }")]
    public void A_completion_replaces_the_half_typed_name(string before, string after, string last, string expected)
    {
        Open($"{Scenario.Shop}model m {{ {before}{after}");
        var item = editor.Feature("completion", before)["items"].AsArray()[^1];
        Assert.Equal(last, (string)item["label"]);
        Assert.EndsWith(expected, editor.Applied(item["textEdit"]));
    }

    [Theory]
    [InlineData("apart Saw", "machine `Saw`\n\nUsed by 2 parts: `Shaft` and `Housing`")]
    [InlineData("for Bracket", "Demand 1\n\n- `plan 1: Mill, CNC-2`\n- `plan 2: Mill, \"Paint booth\"`")]
    [InlineData("require plan cast", "`plan cast: Mill -> \"Paint booth\"`")]
    [InlineData("  instance textbook", "2 machines, 3 parts")]
    [InlineData("baseline today", "`Front: Saw, Lathe, Wash`")]
    [InlineData("model study", "4 runs\n\n- `instance shop`\n- `sweep cells 3..2`")]
    [InlineData("parts per", "The fewest and the most parts in a cell.")]
    [InlineData("ignore machines", "shared services")]
    [InlineData("Turning, \"Drill 1", "`Drilling` has 2 machines: `Drill 1` and `Drill 2`. Each machine has 1,600 hours.")]
    [InlineData("part Axle", "- `plan 2: Shear(30s) -> Turning(4min, setup 45min) -> Lap(3min)`")]
    [InlineData("plan bought", "`plan bought cost 4.5: Drilling(2min)`")]
    [InlineData("  instance plant", "8 machines in 5 work centers, 2 parts")]
    [InlineData("3 hours", "The hours that each machine has")]
    [InlineData("by hours", "times the load")]
    [InlineData("differing by", "Up to 3 layouts")]
    [InlineData("0.3 * voids", "that it does not use")]
    public void Hover_explains_names_and_keywords(string after, string expected)
    {
        Assert.Empty(Open(TourWithoutData));
        Assert.Contains(expected, (string)editor.Feature("hover", after)["contents"]["value"]);
    }

    [Fact]
    public void Every_statement_has_a_hover_and_every_keyword_that_starts_one_is_explained()
    {
        Open(LanguageTour.Text);
        var tree = SyntaxTree.Parse(new("a.cell", editor.Text), new());
        foreach (var statement in tree.Statements.SelectMany(outer => outer.AndDescendants()))
        {
            int start = statement.Span.Start;
            Assert.True(statement is MatrixRow || editor.Feature("hover", start) is not null, statement.Span.Text);
            var keywords = editor.Feature("completion", start)["items"].AsArray().Where(item => (int)item["kind"] == 14);
            Assert.All(keywords, item => Assert.True(item["detail"] is not null, $"{item["label"]} at {statement.Span}"));
        }
    }

    [Fact]
    public void A_name_stays_text_in_a_hover()
    {
        Open("instance a { part \"`![x](y) <b id=x>\u001B\": Saw }");
        Assert.EndsWith(": `` `![x](y) <b id=x>\\u001B ``", (string)editor.Feature("hover", "Saw")["contents"]["value"]);
    }

    [Theory]
    [InlineData("apart Saw, Mill", "machines Saw, Lathe, Mill")]
    [InlineData("2 * Turning", "work center Turning")]
    [InlineData("for Housing", "part Housing")]
    [InlineData("require plan cast", "    plan cast")]
    [InlineData("forbid plan 2", "part Bracket")]
    [InlineData("extends base", "model base")]
    [InlineData("baseline today", "layout today")]
    [InlineData("  instance textbook", "instance textbook")]
    public void Definitions_are_found(string use, string definition)
    {
        Open(TourWithoutData);
        var range = editor.Feature("definition", use)["range"];
        Assert.Equal(definition.Split(' ')[^1], editor.TextAt(range));
        string before = editor.Text[..editor.Text.IndexOf(definition, StringComparison.Ordinal)];
        Assert.Equal(before.Count('\n'), (int)range["start"]["line"]);
    }

    [Fact]
    public void The_outline_nests_and_outlasts_errors()
    {
        static string Show(JsonNode symbols) => string.Join(' ', symbols.AsArray()
            .Select(symbol => symbol["name"] + (symbol["children"].AsArray().Count > 0 ? $"({Show(symbol["children"])})" : "")));

        Open(Scenario.Shop + "model a { cells\nlayout b { cell Front: Saw }");
        Assert.Equal("shop(Shaft Pin Bracket Housing(cast billet)) a b(Front)", Show(editor.Feature("documentSymbol")));
    }

    [Fact]
    public void Half_typed_text_never_fails_a_feature()
    {
        string[] features = ["completion", "hover", "definition", "codeAction", "documentSymbol", "formatting"];
        Open("");
        for (int length = 0; length < LanguageTour.Text.Length; length += 13)
        {
            // Cut off at the cursor, and with a stretch missing after it.
            string rest = length % 2 == 0 ? "" : string.Concat(LanguageTour.Text.Skip(length + 5));
            editor.ReplaceAll(LanguageTour.Text[..length] + rest);
            foreach (string feature in features)
            {
                editor.Feature(feature, length);
            }
        }

        Assert.Empty(editor.ReplaceAll(Scenario.Shop));
    }

    public void Dispose() => folder.Dispose();

    internal static IEnumerable<string> Labels(JsonNode list) => list["items"].AsArray().Select(item => (string)item["label"]);

    internal static IEnumerable<string> Codes(JsonArray diagnostics) =>
        diagnostics.Select(diagnostic => (string)diagnostic["code"]);

    private static string TourWithoutData =>
        string.Join("\n\n", LanguageTour.Text.Split("\n\n").Where(text => !text.Contains(" from ", StringComparison.Ordinal)));

    private JsonArray Open(string text) => editor.Open(folder.PathOf("shop.cell"), text);
}
