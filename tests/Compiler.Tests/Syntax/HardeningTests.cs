using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Tests.Syntax;

/// <summary>Any text ends in a result or a diagnostic. <c>CELL_LONG_RUN=100</c> tries a hundred times as many.</summary>
public class HardeningTests
{
    // Far more than a recursive parser could take, and enough that work in the square of it would not end.
    private const int Many = 20_000;

    [Fact]
    public void Generated_scenarios_compile() => ScenarioGen.Valid.ForSeeds(200, text =>
        Assert.DoesNotContain(Compile(text).Diagnostics, diagnostic => diagnostic.Severity == Severity.Error));

    [Fact]
    public void Damaged_scenarios_end_in_a_result_or_a_diagnostic() => Mutations.Damaged.ForSeeds(2_000, text => Compile(text));

    [Fact]
    public void So_do_words_in_any_order() => Mutations.Soup.ForSeeds(500, text =>
    {
        Compile(text);
        Compile($"{Scenario.Shop}model a {{ {text} }}");
        Compile(Scenario.Shop, new() { Overrides = [text] });
    });

    [Fact]
    public void The_tokens_hold_all_of_the_text_but_its_spaces() => Mutations.Damaged.ForSeeds(300, text =>
    {
        static string Solid(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

        var tokens = SyntaxTree.Parse(new("a.cell", text), new()).Tokens;
        Assert.Equal(Solid(text), Solid(string.Concat(tokens.Select(token => token.Span.Text))));
    });

    [Theory]
    [InlineData("instance a { part p: '', A }")]
    [InlineData("instance a { part '': A; part q: A } model m { forbid plan 1 for q }")]
    [InlineData("instance a { part p { plan '': A; plan b: A } } model m { forbid plan b for p }")]
    public void An_empty_name_is_reported_once(string text) => Assert.Single(Compile(text).Diagnostics, d => d.Code == "CF0222");

    [Theory]
    [InlineData("", "{", "", "CF0103")]
    [InlineData("", "}", "", "CF0103")]
    [InlineData("", "x\n", "", "CF0006")]
    [InlineData("", "@", "", "CF0006")]
    [InlineData("", "model a {", "", "CF0104")]
    [InlineData("", "\"", "", "CF0103|CF0105")]
    [InlineData("instance a {", "part p {", "", "CF0104")]
    [InlineData("instance a {", "x;", "}", "CF0006")]
    [InlineData("instance a { part p: A", " -> A", " }", "")]
    [InlineData("instance a { part p: A", " | A", " }", "CF0005")]
    [InlineData("instance a { part p: A", " -> (A | B)", " }", "CF0237")]
    [InlineData("instance a { part p: (A", " | A", ") }", "")]
    [InlineData("instance a { part p: ", "(", " }", "CF0103")]
    [InlineData("instance a from b {", "join c on d {", "", "CF0104")]
    [InlineData("instance a { part p: A; work center W: A", ", M@", " }", "CF0005")]
    [InlineData("instance a { part p: A } layout l { cell c: A", ", 1000000000 * A", " }", "CF0202")]
    [InlineData("instance a { part p: A", "x", " }", "")]
    [InlineData("instance a { machines A", ", M@", "; part p: A }", "CF0005")]
    [InlineData("instance a { matrix {", " 1", " } }", "")]
    [InlineData("instance a", "\n#", "\n{ part p: A }", "")]
    [InlineData("instance a { part p demand 1", "0", ": A }", "CF0205")]
    [InlineData("instance a { part p: A, B } model m { minimize voids", " + voids", " }", "CF0214")]
    [InlineData("instance a { part p: A, B } model m { together A", ", B", " }", "CF0202")]
    [InlineData("instance a { part p: A, B } model m { sweep cells 1", ", 1..2", " }", "CF0005")]
    [InlineData("instance a { part p: A, B } model m {", "cells 1;", " }", "CF0203")]
    public void Size_and_depth_are_no_trouble(string before, string repeated, string after, string codes)
    {
        bool isNumbered = repeated.Length > 1;
        var middle = Enumerable.Range(0, Many)
            .Select(i => isNumbered ? repeated.Replace("@", $"{i}", StringComparison.Ordinal) : repeated);
        var compilation = Compile(before + string.Concat(middle) + after);
        Assert.Equal(codes != "", compilation.HasErrors);
        Assert.True(codes == "" || compilation.Diagnostics.Any(d => codes.Contains(d.Code, StringComparison.Ordinal)));
    }

    private static Compilation Compile(string text, CompileOptions options = null)
    {
        var compilation = Compilation.FromText(text, Repository.PathOf("examples/damaged.cell"), options);
        Assert.NotEqual(compilation.HasErrors, compilation.Studies.Length > 0);
        foreach (var span in compilation.Diagnostics.SelectMany(d => d.Related.Select(place => place.Span).Append(d.Span)))
        {
            Assert.InRange(span.Start, 0, span.End);
            Assert.InRange(span.End, 0, span.Source.Text.Length);
            Assert.NotSame(SourceSpan.None.Source, span.Source);
        }

        return compilation;
    }
}
