using CellFormation.Cli.Output;

namespace CellFormation.Tests.Output;

public class TextTableTests
{
    [Theory]
    [InlineData(120, 1)]
    [InlineData(70, 2)]
    [InlineData(50, 5)]
    public void A_narrow_screen_gets_several_tables_with_every_word_whole(int width, int tables)
    {
        string[] headers = ["model", "machines per cell", "status", "exceptions", "efficacy", "time", "formulation"];
        string[] row = ["旋盤 [b]", "2..4", "infeasible", "1,234,567", "0.5185", "0.68 s", ""];
        using var output = new StringWriter();
        TextTable.Write(new(output, width: width), headers, [row], isNumeric: column => column > 2, labels: 2);
        string[] lines = output.ToString().TrimEnd().Split('\n');
        Assert.Equal(5 * tables, lines.Length);
        Assert.Equal(tables, lines.Count(line => line.StartsWith("│ 旋盤 [b] │ 2..4 ", StringComparison.Ordinal)));
        Assert.All(lines, line => Assert.InRange(TerminalText.Width(line), 0, width));
        Assert.All(headers.Concat(row), text => Assert.Contains(text, output.ToString()));
    }
}
