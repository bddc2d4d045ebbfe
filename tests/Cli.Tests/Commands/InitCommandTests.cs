namespace CellFormation.Tests.Commands;

public class InitCommandTests
{
    [Theory]
    [InlineData(null)]
    [InlineData("Item;Op;Work center;Qty\nA;10;Saw;5\nA;20;Big \"mill\";5\nB;10;Lathe;7\nB;20;Drill;7\n")]
    [InlineData("part,machine,qty\nA,Saw,5\nA,Mill,4\nB,Lathe,1\n")]
    [InlineData("part,machine,demand\nA,Saw,5\nA,Mill,5\nB,Lathe,1\n")]
    [InlineData("part,route,demand\nA,1-2-3,999999999.000001\nB,3-4,1\n")]
    [InlineData("Part,Route,Op 1,Op 2\nA,1,Saw,Mill\nA,2,Lathe,Mill\nB,1,Drill,\n")]
    [InlineData("Part,M1,M2,M3,M4,Demand\nA,1,1,,,5\nB,,,1,1,6\n")]
    [InlineData("3 2\n1 1\n2 1 2\n3 2\n")]
    [InlineData("part,machine\nA,Saw\n")]
    [InlineData("part,machine,hours\nA,Saw,900\nA,Mill,900\nB,Lathe,1\nB,Drill,1\n")]
    [InlineData("part,machine,time,setup\nA,Saw,9,1\nA,Mill,9,1\nB,Lathe,1,1\nB,Drill,1,1\n")]
    [InlineData("part,machine,minutes\nA,Saw,0\nA,Mill,0\nB,Lathe,0\nB,Drill,0\n")]
    [InlineData("2 4\n0 5 1 7\n2 4 3 6\n")]
    public void The_scenario_is_formatted_and_solves_as_it_stands(string? data)
    {
        using var folder = new TemporaryFolder();
        string[] source = data is null ? [] : [folder.Write("données brutes/export 1.csv", data)];
        string path = folder.PathOf("study.cell");
        Assert.Equal(0, Cell.Run(["init", .. source, "-o", path]).ExitCode);
        Assert.Equal(0, Cell.Run("fmt", "--check", path).ExitCode);

        var outcome = Cell.Run("solve", path, "--json");
        var run = outcome.Json().GetProperty("runs")[0];
        Assert.Equal(("optimal", "exceptions"),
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

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 40)]
    [InlineData(3, 4_000)]
    public void No_cell_may_have_more_than_twice_its_share_and_a_layout_exists(int seed, int giant)
    {
        using var folder = new TemporaryFolder();
        var random = new Random(seed);
        string Rows(int part) => string.Concat(Enumerable.Range(0, 3).Select(_ => $"M{random.Next(30)}").Append("Packing")
            .Select(machine => $"P{part},{machine},{(part == 0 ? giant : 1) * random.Next(5, 15)}\n"));
        string data = folder.Write(
            "plant.csv", "Part,Machine,Total Minutes\n" + string.Concat(Enumerable.Range(0, 40).Select(Rows)));
        string path = folder.PathOf("plant.cell");
        Cell.Run("init", data, "-o", path);

        var problem = Compilation.FromFile(path).Problems.Single();
        Assert.DoesNotContain("Packing", problem.Instance.Machines);
        Assert.InRange(problem.WorkPerCell.Max * problem.Cells.Min, 1, 2);
        Assert.Equal(0, Cell.Run("solve", path, "--set", "stop when exceptions <= 1000").ExitCode);
    }

    [Theory]
    [InlineData(8, "hours \"Hours\"")]
    [InlineData(1, "'Sawing' needs 3 and has 2")]
    public void Tables_beside_the_data_are_used_if_they_name_its_machines(int hours, string expected)
    {
        using var folder = new TemporaryFolder();
        string data = folder.Write("log.csv", "Part,Resource,Total Hours\nA,Saw 1,1\nA,Mill,1\nB,Saw 2,2\nB,Drill,1\n");
        folder.Write("a.csv", "Work Center,Count\nPress,2\nMill,7\nOven,1\n");
        folder.Write("b.csv", "Resource,Work Center\nSaw 1,Sawing\nSaw 2,Sawing\nMill,Milling\nDrill,Drilling\n");
        folder.Write("c.csv", $"Work Center,Count,Hours\nSawing,2,{hours}\nMilling,1,8\nDrilling,1,8\n");
        string path = folder.PathOf("log.cell");
        Assert.Contains("Sawing count 2", Cell.Run("init", data, "-o", path).Out);

        string text = File.ReadAllText(path);
        Assert.All(["machines from \"b.csv\"", "work centers from \"c.csv\"", expected], part => Assert.Contains(part, text));
        Assert.Equal((0, 0), (Cell.Run("fmt", "--check", path).ExitCode, Cell.Run("solve", path).ExitCode));
    }

    [Fact]
    public void Init_and_check_show_the_first_parts_as_they_were_read()
    {
        using var folder = new TemporaryFolder();
        string data = folder.Write("plant.csv", "Part,Op,Machine,Demand,Lot size,Run (s),Setup (h)\n"
            + "Shaft,20,Big lathe,120,50,240,0.5\nShaft,10,Saw,120,50,30,\n");
        const string Line = "  Shaft demand 120 lot 50: Saw(30s) -> \"Big lathe\"(4min, setup 30min)\n";
        Assert.Contains(Line, Cell.Run("check", data).Out);
        Assert.Contains(Line, Cell.Run("init", data, "-o", folder.PathOf("plant.cell")).Out);
        Assert.DoesNotContain("as it was read", Cell.Run("check", data, "--json").Out);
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
