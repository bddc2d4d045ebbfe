using System.Text.RegularExpressions;

namespace CellFormation.Tests.Manual;

public class CellBlockTests
{
    /// <summary>A block's data files are those in <c>examples/</c>, and those that its page tells the reader to save.</summary>
    [Theory]
    [MemberData(nameof(Page.Names), MemberType = typeof(Page))]
    public void Every_cell_block_compiles_without_a_warning(string name)
    {
        using var folder = new TemporaryFolder();
        var blocks = new Page(name).Blocks.ToList();
        blocks.FindAll(block => block.SavedAs is not null).ForEach(block => folder.Write(block.SavedAs, block.Text));
        Assert.All(blocks.Where(block => block.Language == "cell"), block =>
        {
            var compilation = Compilation.FromText(block.Text, Cell.Example("block.cell"), new() { DataFolder = folder.Root });
            Assert.DoesNotContain(compilation.Diagnostics, diagnostic => diagnostic.Severity != Severity.Note);
        });
    }

    [Theory]
    [MemberData(nameof(Page.Names), MemberType = typeof(Page))]
    public void No_cell_block_escapes_that_test(string name)
    {
        var page = new Page(name);
        Assert.Equal(Regex.Count(page.Text, "```cell"), page.Blocks.Count(block => block.Language == "cell"));
    }
}
