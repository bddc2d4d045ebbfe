namespace CellFormation.Tests.Export;

/// <summary>The two ways that <c>docs/snapshot-testing.md</c> shows to pin the model of a scenario.</summary>
public class PinnedModelTests
{
    [Fact]
    public Task Through_the_library()
    {
        var problem = Compilation.FromFile(Cell.Example("export.cell")).Problems.Single();
        return Verify(SolverModel.Formulate(problem).ToText());
    }

    [Fact]
    public void Through_cell_export()
    {
        using var folder = new TemporaryFolder();
        Assert.Equal(0, Cell.Run("export", Cell.Example("export.cell"), "-o", folder.PathOf("pumps.txt")).ExitCode);
        Assert.Equal(
            File.ReadAllText(Repository.PathOf("tests/Cli.Tests/Export/PinnedModelTests.Through_the_library.verified.txt")),
            File.ReadAllText(folder.PathOf("pumps.txt")));
    }
}
