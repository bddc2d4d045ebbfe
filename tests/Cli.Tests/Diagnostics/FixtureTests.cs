namespace CellFormation.Tests.Diagnostics;

/// <summary>
/// Every code has a fixture, <c>Fixtures/CF0123.cell</c>, with its message pinned beside it. It runs as <c>cell check FILE</c>,
/// or as a first line <c># run: solve FILE --option DIR/other</c> says. Its other files start with its code too.
/// </summary>
public class FixtureTests
{
    internal static readonly string Folder = Repository.PathOf("tests/Cli.Tests/Diagnostics/Fixtures");

    public static TheoryData<string> Codes =>
        [.. CatalogCodes().Distinct().Where(code => !File.Exists(Path.Combine(Folder, $"{code}.elsewhere")))];

    [Fact]
    public void No_two_diagnostics_share_a_code() => Assert.Equal(CatalogCodes().Distinct(), CatalogCodes());

    [Theory]
    [MemberData(nameof(Codes))]
    public Task The_fixture_shows_its_diagnostic(string code)
    {
        using var folder = new TemporaryFolder();
        foreach (string path in Directory.GetFiles(Folder, $"{code}*"))
        {
            File.Copy(path, folder.PathOf(Path.GetFileName(path)));
        }

        string file = folder.PathOf($"{code}.cell"), first = File.ReadLines(file).FirstOrDefault() ?? "";
        string command = first.StartsWith("# run: ", StringComparison.Ordinal) ? first["# run: ".Length..] : "check FILE";
        string Expand(string word) => word == "FILE" ? file : word.Replace("DIR", folder.Root, StringComparison.Ordinal);
        var outcome = Cell.Run([.. command.Split(' ').Select(Expand)]);
        Assert.Contains($" {code}: ", outcome.Error);

        // The last lines are enough to pin a flood.
        string shown = string.Join('\n', Cell.Stable(outcome.Error, folder.Root).Split('\n').TakeLast(40));
        return Verify($"{shown}exit {outcome.ExitCode}").UseDirectory("Fixtures").UseFileName(code);
    }

    private static IEnumerable<string> CatalogCodes() => CatalogSource.Entries.Select(entry => entry.Code);
}
