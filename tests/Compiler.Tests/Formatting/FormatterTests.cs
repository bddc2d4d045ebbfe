using CellFormation.Diagnostics;
using CellFormation.Formatting;
using CellFormation.Problems;
using CellFormation.Syntax;
using CellFormation.Tests.Syntax;

namespace CellFormation.Tests.Formatting;

public class FormatterTests
{
    private const string Shop = "instance a {\n  part p: A, B\n}\n\n";

    [Fact]
    public void Text_in_the_style_is_left_alone() => Assert.Equal(LanguageTour.Text, Format(LanguageTour.Text));

    [Theory]
    [InlineData("MODEL Cells{Cells 2 .. 3;;PLANS First}", "model Cells {\n  cells 2..3\n  plans first\n}\n")]
    [InlineData("model m\n{\n\n}model n{sweep cells ..3,1 ..2}", "model m {}\n\nmodel n {\n  sweep cells ..3, 1..2\n}\n")]
    [InlineData("model m {\n\n cells 2\n\n\n\n minimize 2*voids\n\n}\n\n\n", "model m {\n  cells 2\n\n  minimize 2 * voids\n}\n")]
    [InlineData("model m { apart ‘A’ , #one\n\n#two\nB }#end", "model m {\n  apart \"A\",  #one\n    #two\n    B\n}  #end\n")]
    [InlineData("model m # why\n# how\n{ }\n# last  ", "model m {  # why\n  # how\n}\n\n# last\n")]
    [InlineData("instance b{part q:'3\" saw'→B|B}model m{instance b}",
        "instance b {\n  part q: \"3\"\" saw\" -> B | B\n}\n\nmodel m {\n  instance b\n}\n")]
    public void There_is_one_style(string written, string expected) => Assert.Equal(Shop + expected, Format(Shop + written));

    [Theory]
    [InlineData("Pin P2;Lathe 1 .;M2 . 1", "       Pin P2|Lathe  1   .|M2     .   1")]
    [InlineData("Pin P2;1   .;. 1", "Pin P2|1   .|.   1")]
    [InlineData("Lathe 1 .;M2 . 1 # spare", "Lathe  1 .|M2     . 1  # spare")]
    [InlineData("1   0;0\t1", "1 0|0 1")]
    public void Matrices_are_aligned(string rows, string expected) => Assert.Equal(
        expected.Split('|').Select(row => "    " + row), Format($"instance a {{ matrix {{ {rows}\n}} }}").Split('\n')[2..^3]);

    [Fact]
    public void Windows_line_ends_are_kept() =>
        Assert.Equal("instance a {\r\n  part p: A\r\n}\r\n", Format("instance a {\r\npart p:A\n}"));

    [Theory]
    [InlineData("model m { cells }", "CF0103")]
    [InlineData("model m { apart A, C }", "CF0201")]
    public void A_text_with_errors_is_refused(string written, string code)
    {
        var diagnostics = new DiagnosticBag();
        Assert.Null(new Formatter(text => text.Length).Format(new("a.cell", Shop + written), diagnostics));
        Assert.Equal(code, diagnostics.ToSorted().Single().Code);
    }

    [Fact]
    public void Formatting_keeps_the_problems_and_comments_and_is_idempotent() =>
        ScenarioGen.Valid.ForSeeds(300, text => AssertFaithful(text, Format(text)));

    [Fact]
    public void So_it_does_for_any_damaged_text_that_it_accepts()
    {
        int accepted = 0;
        Mutations.Damaged.ForSeeds(1_000, text =>
        {
            if (Format(text) is { } formatted)
            {
                accepted++;
                AssertFaithful(text, formatted);
            }
        });
        Assert.True(accepted > 20);
    }

    private static void AssertFaithful(string text, string formatted)
    {
        static IEnumerable<string> Comments(string text) =>
            SyntaxTree.Parse(new("", text), new()).Tokens.Where(t => t.Kind == TokenKind.Comment).Select(c => c.Value.TrimEnd());

        Assert.Equal(formatted, Format(formatted));
        Assert.Equal(Comments(text), Comments(formatted));
        Assert.Equal(Meaning(text), Meaning(formatted));
    }

    private static string Format(string text) => new Formatter(word => word.Length).Format(new("a.cell", text), new());

    private static List<string> Meaning(string text)
    {
        var compilation = Compilation.FromText(text);
        return [.. compilation.Diagnostics.Select(d => d.Code).Order(), .. compilation.Studies.Select(Describe)];
    }

    /// <summary>Every property, however deep, but for places in the text.</summary>
    private static string Describe(object value) => value switch
    {
        null or SourceSpan => "",

        // These two are quoted from the text. Their values are compared where they are bound.
        StatedSetting { Setting: Setting.Stop or Setting.TimeLimit } stated => $"{stated.Setting} {stated.IsSwept}",
        string or IFormattable or bool => $"{value}",
        System.Collections.IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Describe))}]",
        _ => value.GetType().Name + Describe(value.GetType().GetProperties().Where(property => !property.GetMethod.IsStatic)
            .Select(property => property.GetValue(value))),
    };
}
