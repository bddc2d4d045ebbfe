using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Tests.Syntax;

public class SyntaxTreeTests
{
    [Fact]
    public Task The_tree_keeps_spans_and_comments()
    {
        const string Text = Scenario.Shop + """
            instance log from "export.xlsx" { sheet "Operations"; demand from "forecast.csv" }  # two files
            model study extends base {
              sweep cells 3..2; minimise 0.7 * exceptions + 0.3 * voids
              together Saw,
                Lathe
              stop when efficacy >= 0.5
            }
            layout today { cell Front: Saw, Lathe }
            """;
        var diagnostics = new DiagnosticBag();
        var tree = SyntaxTree.Parse(new("shop.cell", Text), diagnostics);
        Assert.Empty(diagnostics.ToSorted());

        static IEnumerable<string> Lines(Statement statement, string indent) => statement.Children
            .SelectMany(child => Lines(child, indent + "  "))
            .Prepend($"{indent}{statement.GetType().Name} {statement.Span.Line}:{statement.Span.Column} "
                + $"{statement.Span.Text.Split('\n')[0]}");
        var comments = tree.Tokens.Where(t => t.Kind == TokenKind.Comment).Select(c => $"Comment {c.Span} {c.Span.Text}");
        return Verify(string.Join('\n', tree.Statements.SelectMany(s => Lines(s, "")).Concat(comments)));
    }

    [Theory]
    [InlineData("part cells: model -> part -> CNC-2 -> 4711", "model|part|CNC-2|4711")]
    [InlineData("PART x: Fräse->旋盤->op.10", "Fräse|旋盤|op.10")]
    [InlineData("part x: “Paint booth” ->\r\n  \"a # b\" -> \"PAINT BOOTH\"", "Paint booth|a # b")]
    public void Names_may_be_keywords_numbers_or_any_script(string part, string machines) =>
        Assert.Equal(machines.Split('|'), Scenario.FromText($"instance shop {{ {part} }}").Instance.Machines);

    [Fact]
    public void One_run_reports_every_error()
    {
        var compilation = Compilation.FromText(
            Scenario.Shop + "model a {\n cels 2\n machines per cell 5..2\n minimize\n formulation qq\n}\nmodle b { }");
        Assert.Equal([12, 13, 14, 15, 17], compilation.Diagnostics.Select(diagnostic => diagnostic.Span.Line));
    }
}
