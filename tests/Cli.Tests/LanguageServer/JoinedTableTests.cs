using static CellFormation.Tests.LanguageServer.EditingTests;

namespace CellFormation.Tests.LanguageServer;

public sealed class JoinedTableTests : IClassFixture<RunningServer>, IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly EditorClient editor;

    public JoinedTableTests(RunningServer server)
    {
        editor = server.Editor;
        folder.Write("route_1.csv", "Item,Step,Code\nPin,10,a\nPin,20,b\nCap,10,b\nCap,20,a\n");
        folder.Write("codes.csv", "Code,Work Center\na,Saw\nb,Mill\nc,Oven\n");
        folder.Write("forecast.csv", "Item,Quantity\nPin,120\nCap,4\n");
    }

    [Theory]
    [InlineData("part ", "Item|Step|Code")]
    [InlineData("sheet ", "")]
    [InlineData("join \"codes.csv\" on ", "Item|Step|Code|Work Center")]
    [InlineData("join \"codes.csv\" on Code; where \"W", "Item|Step|Code|Work Center")]
    [InlineData("join \"codes.csv\" on Code { where ", "Code|Work Center")]
    [InlineData("demand from \"forecast.csv\" { demand ", "Item|Quantity")]
    public void Completion_offers_the_columns_of_the_block(string typed, string expected)
    {
        editor.Open(folder.PathOf("a.cell"), $"instance a from \"route_*.csv\" {{ {typed}");
        Assert.Equal(expected, string.Join('|', Labels(editor.Feature("completion", typed))));
    }

    [Fact]
    public void A_new_file_of_a_wildcard_and_a_changed_joined_table_are_read()
    {
        const string Text = """
            instance a from "route_*.csv" { join "codes.csv" on Code; part Item; sequence Step; machine "Work Center" }
            model m { apart Saw, Oven }
            """;
        Assert.Equal(["CF0201"], Codes(editor.Open(folder.PathOf("a.cell"), Text)));
        folder.Write("route_2.csv", "Item,Step,Code\nLid,10,c\nLid,20,a\n");
        Assert.Empty(editor.ReplaceAll(Text));
        folder.Write("codes.csv", "Code,Work Center\na,Shear\nb,Mill\nc,Oven\n");
        Assert.Equal("Saw", editor.TextAt(editor.ReplaceAll(Text).Single()["range"]));
    }

    public void Dispose()
    {
        editor.Close();
        folder.Dispose();
    }
}
