using CellFormation.Diagnostics;
using CellFormation.Syntax;

namespace CellFormation.Tests.Syntax;

public class SyntaxHintTests
{
    [Theory]
    [InlineData("instance a { part P: Paint booth }", "a name with spaces")]
    [InlineData("instance a { part P: Saw% }", "a name with '%'")]
    [InlineData("instance a { part P: Saw(4,5min) }", "Lathe(2.5min")]
    [InlineData("instance a { work center Paint booth }", "work center \"Paint booth\"")]
    [InlineData("instance a from b { machines Resource }", "write 'machine'")]
    [InlineData("layout a { cell A: 3 Lathe }", "3 * Lathe")]
    [InlineData("model a { work per cell 35-65% }", "20%..45%")]
    [InlineData("model a { relocation limit 0..8 }", "put 'sweep' first")]
    [InlineData("model a { sweep budget 0..40000 }", "list the values")]
    [InlineData("model a { budget 40,000 }", "without commas")]
    public void A_likely_slip_is_shown_the_right_form(string text, string hint)
    {
        var bag = new DiagnosticBag();
        SyntaxTree.Parse(new("a.cell", text), bag);
        Assert.Contains(hint, Assert.Single(bag.ToSorted()).Hint);
    }
}
