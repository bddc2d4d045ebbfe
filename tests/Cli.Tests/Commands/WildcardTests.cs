namespace CellFormation.Tests.Commands;

/// <summary>On Windows, a pattern reaches the program as it was typed.</summary>
public sealed class WildcardTests : IDisposable
{
    private const string Untidy = "instance a{part p:A,B}";

    private readonly TemporaryFolder folder = new();

    public WildcardTests() => Array.ForEach(["b.cell", "a.cell", "a.cellar"], name => folder.Write(name, Untidy));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Fmt_takes_every_match()
    {
        var outcome = Cell.Run("fmt", folder.PathOf("*.cell"));
        Assert.Equal("formatted a.cell\nformatted b.cell\n", Cell.Stable(outcome.Out, folder.Root));
        Assert.Equal(Untidy, File.ReadAllText(folder.PathOf("a.cellar")));
    }

    [Fact]
    public void A_command_for_one_file_takes_one_match_and_refuses_two()
    {
        Assert.Equal(0, Cell.Run("check", folder.PathOf("b*.cell")).ExitCode);
        var outcome = Cell.Run("check", folder.PathOf("?.cell"));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("matches 2 files", outcome.Error);
    }

    [Fact]
    public void A_pattern_that_finds_nothing_is_an_error()
    {
        var outcome = Cell.Run("fmt", "--check", folder.PathOf("x*.cell"));
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("x*.cell", outcome.Error);
    }
}
