namespace CellFormation.Tests.Commands;

public class InitCommandTests
{
    [Theory]
    [InlineData(null, "moves")]
    [InlineData("Item;Op;Work center;Qty\nA;10;Saw;5\nA;20;Big \"mill\";5\nB;10;Lathe;7\nB;20;Drill;7\n", "moves")]
    [InlineData("part,machine,qty\nA,Saw,5\nA,Mill,4\nB,Lathe,1\n", "exceptions")]
    [InlineData("part,machine,demand\nA,Saw,5\nA,Mill,5\nB,Lathe,1\n", "exceptions")]
    [InlineData("part,route,demand\nA,1-2-3,999999999.000001\nB,3-4,1\n", "exceptions")]
    [InlineData("Part,Route,Op 1,Op 2\nA,1,Saw,Mill\nA,2,Lathe,Mill\nB,1,Drill,\n", "moves")]
    [InlineData("Part,M1,M2,M3,M4,Demand\nA,1,1,,,5\nB,,,1,1,6\n", "exceptions")]
    [InlineData("3 2\n1 1\n2 1 2\n3 2\n", "exceptions")]
    [InlineData("part,machine\nA,Saw\n", "exceptions")]
    public void The_scenario_is_formatted_and_solves_as_it_stands(string? data, string objective)
    {
        using var folder = new TemporaryFolder();
        string[] source = data is null ? [] : [folder.Write("données brutes/export 1.csv", data)];
        string path = folder.PathOf("study.cell");
        Assert.Equal(0, Cell.Run(["init", .. source, "-o", path]).ExitCode);
        Assert.Equal(0, Cell.Run("fmt", "--check", path).ExitCode);

        var outcome = Cell.Run("solve", path, "--json");
        var run = outcome.Json().GetProperty("runs")[0];
        Assert.Equal(("optimal", objective),
            (run.GetProperty("status").GetString(), run.GetProperty("objective").GetProperty("name").GetString()));
        Assert.DoesNotContain("warning", outcome.Error);
        if (source is [var file])
        {
            Assert.Contains(Cell.Run("check", file).Error.Split('\n')[0].Split("CF0300")[1], outcome.Error);
        }
    }

    [Fact]
    public Task The_scenario_explains_itself()
    {
        using var folder = new TemporaryFolder();
        Cell.Run("init", folder.Write("plant.csv", PlantedPlant.Generate(30, 50, 4, 0.1, seed: 1).ToCsv()), "-o",
            folder.PathOf("plant.cell"));
        return Verify(File.ReadAllText(folder.PathOf("plant.cell")));
    }

    [Fact]
    public void No_file_is_overwritten_and_none_is_written_for_bad_data()
    {
        using var folder = new TemporaryFolder();
        string mine = folder.Write("mine.cell", "# mine");
        Assert.Equal(1, Cell.Run("init", "-o", mine).ExitCode);
        Assert.Equal(1, Cell.Run("init", folder.Write("bad.csv", "a,b\nc,d\n"), "-o", folder.PathOf("new.cell")).ExitCode);
        Assert.Equal("# mine", File.ReadAllText(mine));
        Assert.Equal(2, Directory.GetFiles(folder.Root).Length);
    }
}
