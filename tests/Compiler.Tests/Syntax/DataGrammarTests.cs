using CellFormation.Diagnostics;
using CellFormation.Formatting;
using CellFormation.Syntax;

namespace CellFormation.Tests.Syntax;

public class DataGrammarTests
{
    [Theory]
    [InlineData("time in min", "time||min")]
    [InlineData("TOTAL time in", "total time|in|")]
    [InlineData("time in in h", "time|in|h")]
    [InlineData("setup time \"Set up\" in \"Unit\"", "setup time|Set up|Unit")]
    public void A_time_has_a_column_a_unit_or_both(string statement, string parts)
    {
        var time = Parse<TimeMappingStatement>(statement);
        Assert.Equal(parts, $"{time.Keyword}|{time.Column?.Value}|{time.Unit?.Value}");
    }

    [Fact]
    public void In_quotes_a_unit_is_a_heading() => Assert.Equal(
        (60, null),
        (Parse<TimeMappingStatement>("time in MIN").UnitSeconds, Parse<TimeMappingStatement>("time in 'min'").UnitSeconds));

    [Theory]
    [InlineData("\":\"", ":")]
    [InlineData("\" \"", " ")]
    [InlineData("\"\t\"", "\t")]
    [InlineData("\"\\t\"", "\t")]
    [InlineData("tab", "\t")]
    public void A_separator_may_be_blank_and_outlasts_formatting(string written, string separator)
    {
        Assert.Equal(separator, Parse<SeparatorStatement>($"separator {written}").Text);
        string text = $"instance a from b {{\n  separator {written}\n}}\n";
        Assert.Equal(text, new Formatter(word => word.Length).Format(new("a.cell", text), new()));
    }

    [Fact]
    public void An_instance_knows_all_of_its_files() => Assert.Equal(
        ["a", "b*", "c", "d", "e", "f", "g"],
        Declare("instance x from a, 'b*' { join c on k; demand from d { join e on k }; machines from f; work centres from g }")
            .Files.Select(file => file.Value));

    [Fact]
    public void In_a_forecast_a_column_may_still_be_called_from() =>
        Assert.Equal(
            "from", ((MappingStatement)Parse<DemandFromStatement>("demand from f { demand from }").Children[0]).Value.Value);

    private static T Parse<T>(string statement) =>
        Assert.IsType<T>(Declare($"instance a from b {{ {statement} }}").Children.Single());

    private static InstanceDeclaration Declare(string text)
    {
        var bag = new DiagnosticBag();
        var tree = SyntaxTree.Parse(new("a.cell", text), bag);
        Assert.Empty(bag.ToSorted());
        return (InstanceDeclaration)tree.Statements.Single();
    }
}
