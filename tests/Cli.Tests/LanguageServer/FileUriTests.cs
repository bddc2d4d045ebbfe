using CellFormation.Cli.LanguageServer;

namespace CellFormation.Tests.LanguageServer;

public class FileUriTests
{
    [Theory]
    [InlineData("/plant/Büro #1/a%20\\b.csv", false, "file:///plant/B%C3%BCro%20%231/a%2520%5Cb.csv")]
    [InlineData(@"C:\plant\Büro #1\a.csv", true, "file:///C:/plant/B%C3%BCro%20%231/a.csv")]
    [InlineData(@"\\server\share\a b.csv", true, "file://server/share/a%20b.csv")]
    public void A_path_and_its_URI_lead_to_each_other(string path, bool onWindows, string uri) =>
        Assert.Equal((uri, path), (FileUri.Of(path, onWindows), FileUri.PathOf(uri, onWindows)));

    [Theory]
    [InlineData(@"\\?\C:\a.csv", "file:///C:/a.csv")]
    [InlineData(@"\\?\UNC\server\share\a.csv", "file://server/share/a.csv")]
    public void A_long_Windows_path_loses_its_prefix(string path, string uri) => Assert.Equal(uri, FileUri.Of(path, true));

    [Theory]
    [InlineData("file:///c%3A/a.cell", true, @"c:\a.cell")]
    [InlineData("file://///server/share/a.cell", true, @"\\server\share\a.cell")]
    [InlineData("file://localhost/plant/a.cell", false, "/plant/a.cell")]
    [InlineData("file:/plant/a.cell", false, "/plant/a.cell")]
    public void Other_spellings_of_editors_are_understood(string uri, bool onWindows, string path) =>
        Assert.Equal(path, FileUri.PathOf(uri, onWindows));

    [Fact]
    public void A_text_that_was_never_saved_has_no_path() => Assert.Null(FileUri.PathOf("untitled:1", onWindows: false));
}
