using System.Text;

namespace CellFormation.Tests.Commands;

public sealed class FormatCommandTests : IDisposable
{
    private const string Untidy = "instance a{part p:Fräse,B}", Tidy = "instance a {\n  part p: Fräse, B\n}\n";

    private readonly TemporaryFolder folder = new();

    [Fact]
    public void Check_only_tells_and_fmt_mends()
    {
        string file = folder.Write("a b.cell", Untidy);
        Assert.Equal(1, Cell.Run("fmt", "--check", file).ExitCode);
        Assert.Equal(Untidy, File.ReadAllText(file));
        Assert.Equal(new(0, $"formatted {file}\n", ""), Cell.Run("fmt", file));
        Assert.Equal(Tidy, File.ReadAllText(file));
        Assert.Equal(new(0, "", ""), Cell.Run("fmt", "--check", file));
        Assert.Equal(new(0, "", ""), Cell.Run("fmt", file));
        Assert.Equal([file], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void Every_example_is_in_the_style()
    {
        string[] examples = Directory.GetFiles(Repository.PathOf("examples"), "*.cell", SearchOption.AllDirectories);
        Assert.Equal(new(0, "", ""), Cell.Run(["fmt", "--check", .. examples]));
    }

    [Fact]
    public void Faulty_files_are_untouched_and_do_not_stop_the_others()
    {
        string broken = folder.Write("broken.cell", Untidy + " model {"), data = folder.Write("data.txt", Untidy);
        string sound = folder.Write("sound.cell", Untidy);
        var outcome = Cell.Run("fmt", broken, data, folder.PathOf("missing.cell"), sound);
        Assert.Equal(1, outcome.ExitCode);
        Assert.All(["CF0103", "CF0740", "CF0001"], code => Assert.Contains(code, outcome.Error));
        Assert.Equal([Untidy + " model {", Untidy, Tidy], new[] { broken, data, sound }.Select(File.ReadAllText));
    }

    [Fact]
    public void Data_files_need_not_be_at_hand()
    {
        string file = folder.Write("a.cell", "instance a from 'elsewhere.csv' \n model m{apart X,Y}");
        Assert.Equal(0, Cell.Run("fmt", file).ExitCode);
        Assert.Equal("instance a from \"elsewhere.csv\"\n\nmodel m {\n  apart X, Y\n}\n", File.ReadAllText(file));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_byte_order_mark_and_its_encoding_are_kept(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        string file = folder.Write("a.cell", [.. encoding.Preamble, .. encoding.GetBytes(Untidy)]);
        Cell.Run("fmt", file);
        Assert.Equal([.. encoding.Preamble, .. encoding.GetBytes(Tidy)], File.ReadAllBytes(file));
    }

    [Fact]
    public void Wide_letters_take_two_columns()
    {
        string file = folder.Write("a.cell", "instance a { matrix { 旋盤 1 0; Saw 0 1 } }");
        Cell.Run("fmt", file);
        Assert.Contains("    旋盤  1 0\n    Saw   0 1\n", File.ReadAllText(file));
    }

    public void Dispose() => folder.Dispose();
}
